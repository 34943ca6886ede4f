import { warn } from '../findings'
import { ceilingOf, distanceLimitOf, slowingHeightOf, type Limit } from './limits'
import { px4Battery } from './px4-battery'
import * as reasons from './reasons'
import { between, isSet, oneOf, withBits, type Requirement, type Requirements, type Situation } from './requirement'

/** COM_RCL_EXCEPT and COM_DLL_EXCEPT: the modes in which a lost link is ignored. */
export const IGNORED_IN = { mission: 1, hold: 2 }
/** The most that MPC_LAND_ALT1 takes. */
const HIGHEST_SLOWING_M = 122

export function px4Aircraft(situation: Situation): Requirements {
  return [
    ...px4Battery(situation),
    ...linkLoss(situation),
    ...returning(situation),
    ...landing(situation),
    ...fence(situation),
    {
      check: 'Flight',
      name: 'MIS_DIST_1WP',
      verdict: 'fail',
      why: 'It would reject a diversion that begins far from the take-off point.',
      ...unlessOff(distanceLimitOf(situation.needs.farthestM)),
    },
    { check: 'Precision landing', text: reasons.UNSEEN_PRECISION_LANDING },
    {
      check: 'Camera',
      name: 'TRIG_MODE',
      verdict: 'warn',
      why: 'Its camera trigger is off, so only a camera that speaks MAVLink will take photos.',
      accepts: isSet,
      ifAbsent: warn(reasons.NO_CAMERA),
    },
  ]
}

/** In a pause the RC signal is not needed, since the station's failsafe stands guard. */
function linkLoss({ valueOf }: Situation): Requirement[] {
  const check = 'Link failsafes'
  const { mission, hold } = IGNORED_IN
  const goBack = 2
  return [
    {
      check,
      name: 'COM_RCL_EXCEPT',
      verdict: 'fail',
      why: reasons.LEAVES_ROUTE,
      ...withBits(valueOf('COM_RCL_EXCEPT'), mission | hold),
    },
    {
      check,
      name: 'COM_DLL_EXCEPT',
      verdict: 'fail',
      why: 'A lost link must be ignored in a mission, and not in a pause.',
      ...withBits(valueOf('COM_DLL_EXCEPT'), mission, hold),
      ifAbsent: warn('Before PX4 1.16, a lost link also ends the sortie, with a straight return to the rendezvous.'),
    },
    { check, name: 'NAV_DLL_ACT', verdict: 'fail', why: reasons.WAITS_UNTIL_EMPTY, to: goBack },
    {
      check,
      name: 'COM_DL_LOSS_T',
      verdict: 'warn',
      why: reasons.SLOW_TO_NOTICE,
      accepts: (seconds) => seconds <= reasons.LONGEST_LINK_TIMEOUT_S,
    },
  ]
}

/** PX4 takes a rally point's altitude for the ground's, and returns at RTL_RETURN_ALT above it. */
function returning({ settings, needs }: Situation): Requirement[] {
  const check = 'Return'
  const notHome = 1
  const heightM = needs.returnHeightM
  const onTheWing: Requirement[] = [
    { check, name: 'NAV_FORCE_VT', verdict: 'fail', why: 'A return would land on the wing.', to: 1 },
    {
      check,
      name: 'RTL_DESCEND_ALT',
      verdict: 'fail',
      why: 'A return would circle down on the wing, over ground that has not been checked.',
      ...between(heightM, Infinity, heightM),
    },
  ]
  return [
    { check, name: 'RTL_TYPE', verdict: 'fail', why: reasons.HOME_WINS, to: notHome },
    {
      check,
      name: 'RTL_RETURN_ALT',
      verdict: 'fail',
      why: reasons.OFF_HEIGHT,
      ...between(heightM, heightM + 1, heightM),
    },
    { check, name: 'RTL_LAND_DELAY', verdict: 'fail', why: reasons.HOVERS_ON, ...between(0, 10, 0) },
    ...(settings.uav.fixedWing ? onTheWing : []),
  ]
}

/** No mission item can slow PX4's landing. It keeps the second height under the first, so the first is raised first. */
function landing({ needs }: Situation): Requirement[] {
  const common = { check: 'Flight', verdict: 'fail', why: reasons.HARD_LANDING } as const
  const [beginsToSlow, isSlow] = [slowingHeightOf(needs, 10), slowingHeightOf(needs, 5)]
  if (!beginsToSlow || !isSlow) return []
  if (beginsToSlow.offered > HIGHEST_SLOWING_M)
    return [{ ...common, name: 'MPC_Z_VEL_MAX_DN', ...between(0, 0.9, 0.9) }]
  return [
    { ...common, name: 'MPC_LAND_ALT1', ...between(beginsToSlow.least, Infinity, beginsToSlow.offered) },
    { ...common, name: 'MPC_LAND_ALT2', ...between(isSlow.least, Infinity, isSlow.offered) },
  ]
}

function fence({ needs }: Situation): Requirement[] {
  const check = 'Fence'
  const [goBack, land] = [3, 5]
  return [
    {
      check,
      name: 'GF_MAX_VER_DIST',
      verdict: 'fail',
      why: reasons.LOW_CEILING,
      ...unlessOff(ceilingOf(needs)),
    },
    {
      check,
      name: 'GF_MAX_HOR_DIST',
      verdict: 'fail',
      why: "The autopilot's own circle is too small for the plan.",
      ...unlessOff(distanceLimitOf(needs.farthestM)),
    },
    { check, name: 'GF_ACTION', verdict: 'warn', why: reasons.NO_BREACH_RETURN, ...oneOf(goBack, land) },
  ]
}

function unlessOff({ least, offered }: Limit): Pick<Requirement, 'to' | 'accepts'> {
  return { to: offered, accepts: (value) => value <= 0 || value >= least }
}
