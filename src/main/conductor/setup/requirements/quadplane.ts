import { arduPilotAircraft, measured } from './ardupilot'
import { arduPilotBattery } from './ardupilot-battery'
import { slowingHeightOf } from './limits'
import {
  HARD_LANDING,
  HOVERS_ON,
  LEAVES_ROUTE,
  LONGEST_LINK_TIMEOUT_S,
  OFF_HEIGHT,
  SLOW_TO_NOTICE,
  UNSEEN_PRECISION_LANDING,
  WAITS_UNTIL_EMPTY,
} from './reasons'
import { between, oneOf, type Requirement, type Requirements, type Situation } from './requirement'

/**
 * With `carryOn`, a lost link leaves AUTO alone and returns from LOITER, but leaves GUIDED hovering. With `return` it
 * returns from all three. So it is `return` for just as long as the aircraft is in GUIDED.
 */
export const LONG_FAILSAFE = { name: 'FS_LONG_ACTN', carryOn: 0, return: 1 }

export function quadPlane(situation: Situation): Requirements {
  const { name, perMetre } = measured('Q_WP_SPEED', situation)
  const speed = Math.round(100 * situation.settings.uav.speedMps) / (100 / perMetre)
  return [
    ...arduPilotBattery(situation, { return: 1, land: 4 }),
    ...linkLoss(situation),
    ...returning(situation),
    ...landing(situation),
    ...arduPilotAircraft(situation),
    {
      check: 'Flight',
      name: 'Q_GUIDED_MODE',
      verdict: 'fail',
      why: 'It could not be paused or diverted in a hover.',
      to: 1,
    },
    {
      check: 'Flight',
      name,
      verdict: 'warn',
      why: 'On its rotors it would not fly at the planned speed.',
      ...between(0.9 * speed, 1.1 * speed, speed),
    },
    { check: 'Precision landing', text: UNSEEN_PRECISION_LANDING },
  ]
}

function linkLoss({ isFlying }: Situation): Requirement[] {
  const check = 'Link failsafes'
  const { name, carryOn } = LONG_FAILSAFE
  const [noChangeInAuto, disabled] = [0, 3]
  const [byHeartbeat, byHeartbeatAndRadio] = [1, 2]
  return [
    { check, name, verdict: 'fail', why: LEAVES_ROUTE, ...oneOf(carryOn, isFlying ? LONG_FAILSAFE.return : carryOn) },
    { check, name: 'FS_SHORT_ACTN', verdict: 'fail', why: LEAVES_ROUTE, ...oneOf(noChangeInAuto, disabled) },
    {
      check,
      name: 'FS_GCS_ENABL',
      verdict: 'fail',
      why: WAITS_UNTIL_EMPTY,
      ...oneOf(byHeartbeat, byHeartbeatAndRadio),
    },
    {
      check,
      name: 'FS_LONG_TIMEOUT',
      verdict: 'warn',
      why: SLOW_TO_NOTICE,
      accepts: (seconds) => seconds <= LONGEST_LINK_TIMEOUT_S,
    },
  ]
}

function returning({ has, valueOf }: Situation): Requirement[] {
  const check = 'Return'
  const [switchToRotors, alwaysQrtl] = [1, 3]
  const keepAltitude = -1
  // Before 4.5 it has another name, and is in centimetres.
  const [name, perMetre] = has('RTL_ALTITUDE') ? ['RTL_ALTITUDE', 1] : ['ALT_HOLD_RTL', 100]
  const highest = valueOf('Q_RTL_ALT') * perMetre
  return [
    {
      check,
      name: 'Q_RTL_MODE',
      verdict: 'fail',
      why: valueOf('Q_RTL_MODE') > 0 ? OFF_HEIGHT : HOVERS_ON,
      ...oneOf(switchToRotors, alwaysQrtl),
    },
    // QRTL adds its excess over Q_RTL_ALT to the rally point's height.
    { check, name, verdict: 'fail', why: OFF_HEIGHT, ...between(keepAltitude, highest, keepAltitude) },
    { check, name: 'RTL_AUTOLAND', verdict: 'warn', why: 'A return could join the mission again.', to: 0 },
    ...(has('TERRAIN_FOLLOW')
      ? [{ check, name: 'TERRAIN_FOLLOW', verdict: 'warn', why: OFF_HEIGHT, to: 0 } as const]
      : []),
  ]
}

/** A mission's landing gives its own height, but QRTL takes home's. */
function landing({ needs }: Situation): Requirement[] {
  const height = slowingHeightOf(needs, 6)
  if (!height) return []
  const demand = between(height.least, Infinity, height.offered)
  return [{ check: 'Return', name: 'Q_LAND_FINAL_ALT', verdict: 'warn', why: HARD_LANDING, ...demand }]
}
