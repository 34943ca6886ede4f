import { arduPilotAircraft, measured } from './ardupilot'
import { arduPilotBattery } from './ardupilot-battery'
import { slowingHeightOf } from './limits'
import {
  HARD_LANDING,
  HOVERS_ON,
  LONGEST_LINK_TIMEOUT_S,
  OFF_HEIGHT,
  SLOW_TO_NOTICE,
  WAITS_UNTIL_EMPTY,
} from './reasons'
import { between, isSet, oneOf, withBits, type Requirement, type Requirements, type Situation } from './requirement'

/** FS_OPTIONS: where a failsafe lets the aircraft carry on. BRAKE counts as a pilot's mode. */
const CARRY_ON = { rcInAuto: 1, stationInAuto: 2, rcInGuided: 4, landing: 8, stationInPilotModes: 16 }
/** A speed this much under the profile's is still within the reserve. */
const SLOWEST = 0.9

export function copter(situation: Situation): Requirements {
  const blind = 'With no precision landing, it finds the deck only as well as its GPS does.'
  const hasPrecisionLanding = situation.valueOf('PLND_ENABLED') > 0
  return [
    ...arduPilotBattery(situation, { return: 2, land: 1 }),
    ...linkLoss(situation),
    ...returning(situation),
    ...arduPilotAircraft(situation),
    ...verticalSpeeds(situation),
    ...landing(situation),
    hasPrecisionLanding
      ? { check: 'Precision landing', name: 'PLND_TYPE', verdict: 'warn', why: 'No sensor is chosen.', accepts: isSet }
      : { check: 'Precision landing', name: 'PLND_ENABLED', verdict: 'warn', why: blind, accepts: isSet },
  ]
}

function linkLoss({ valueOf }: Situation): Requirement[] {
  const check = 'Link failsafes'
  const [noReceiver, rtl] = [0, 1]
  const { rcInAuto, stationInAuto, rcInGuided, landing, stationInPilotModes } = CARRY_ON
  return [
    {
      check,
      name: 'FS_OPTIONS',
      verdict: 'fail',
      why: 'A lost link or RC signal must let a mission or a landing carry on, and end a pause.',
      ...withBits(valueOf('FS_OPTIONS'), rcInAuto | stationInAuto | rcInGuided | landing, stationInPilotModes),
    },
    { check, name: 'FS_GCS_ENABLE', verdict: 'fail', why: WAITS_UNTIL_EMPTY, to: rtl },
    {
      check,
      name: 'FS_GCS_TIMEOUT',
      verdict: 'warn',
      why: SLOW_TO_NOTICE,
      accepts: (seconds) => seconds <= LONGEST_LINK_TIMEOUT_S,
    },
    {
      check,
      name: 'FS_THR_ENABLE',
      verdict: 'warn',
      why: 'With the RC signal lost during a pause, it would not return to the rendezvous.',
      ...oneOf(rtl, noReceiver),
    },
  ]
}

/** The rally point's own height is what clears the ground, and RTL_ALT must not take it above the plan. */
function returning(situation: Situation): Requirement[] {
  const check = 'Return'
  const { settings, valueOf } = situation
  const height = measured('RTL_ALT', situation)
  const speed = measured('RTL_SPEED', situation)
  const usualSpeed = measured('WPNAV_SPEED', situation)
  const usualMps = valueOf(usualSpeed.name) / usualSpeed.perMetre
  const usualHeightM = 15
  return [
    { check, name: measured('RTL_ALT_FINAL', situation).name, verdict: 'fail', why: HOVERS_ON, to: 0 },
    { check, name: 'RTL_ALT_TYPE', verdict: 'warn', why: OFF_HEIGHT, to: 0 },
    { check, name: measured('RTL_CLIMB_MIN', situation).name, verdict: 'warn', why: OFF_HEIGHT, to: 0 },
    {
      check,
      name: 'RTL_CONE_SLOPE',
      verdict: 'fail',
      why: OFF_HEIGHT,
      to: 3,
      accepts: (slope) => slope === 0 || slope > 3,
    },
    {
      check,
      name: height.name,
      verdict: 'warn',
      why: OFF_HEIGHT,
      ...between(0, usualHeightM * height.perMetre, usualHeightM * height.perMetre),
    },
    {
      check,
      name: speed.name,
      verdict: 'warn',
      why: 'A return would be slower than was planned, and use more of the battery.',
      to: Math.round(100 * settings.uav.speedMps) / (100 / speed.perMetre),
      accepts: (value) => (value > 0 ? value / speed.perMetre : usualMps) >= SLOWEST * settings.uav.speedMps,
    },
  ]
}

/** They are part of the aircraft's tuning, so no value is offered. */
function verticalSpeeds(situation: Situation): Requirement[] {
  const { climbMps, descentMps } = situation.settings.uav
  const speeds = [
    { ...measured('WPNAV_SPEED_UP', situation), plannedMps: climbMps, verb: 'climbs' },
    { ...measured('WPNAV_SPEED_DN', situation), plannedMps: descentMps, verb: 'descends' },
  ]
  return speeds.map(({ name, perMetre, plannedMps, verb }) => ({
    check: 'Flight',
    name,
    verdict: 'warn',
    why: `It ${verb} more slowly than the ${plannedMps} m/s of its profile.`,
    accepts: (value) => value / perMetre >= SLOWEST * plannedMps,
  }))
}

/** With terrain on, Copter measures from the ground that the station sends it. */
function landing(situation: Situation): Requirement[] {
  const height = slowingHeightOf(situation.needs, 10)
  if (!height || situation.valueOf('TERRAIN_ENABLE') > 0) return []
  const { name, perMetre } = measured('LAND_ALT_LOW', situation)
  const offeredM = Math.min(height.offered, 100)
  const demand = between(height.least * perMetre, Infinity, offeredM * perMetre)
  return [{ check: 'Return', name, verdict: 'warn', why: HARD_LANDING, ...demand }]
}
