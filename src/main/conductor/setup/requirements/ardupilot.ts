import { ceilingOf, distanceLimitOf } from './limits'
import { HOME_WINS, LOW_CEILING, NO_BREACH_RETURN, NO_CAMERA, NO_FENCE } from './reasons'
import { between, isSet, withBits, type Requirement, type Requirements, type Situation } from './requirement'

/** The link's `STATION`, which a test holds this to. */
const STATION_SYSTEM_ID = 255

const FENCE = { ceiling: 1, circle: 2, polygons: 4, floor: 8 }

/** What 4.7 calls each, in metres or metres a second. The old ones are in centimetres. */
const IN_SI_UNITS = {
  LAND_ALT_LOW: 'LAND_ALT_LOW_M',
  RTL_ALT: 'RTL_ALT_M',
  RTL_ALT_FINAL: 'RTL_ALT_FINAL_M',
  RTL_CLIMB_MIN: 'RTL_CLIMB_MIN_M',
  RTL_SPEED: 'RTL_SPEED_MS',
  WPNAV_SPEED: 'WP_SPD',
  WPNAV_SPEED_UP: 'WP_SPD_UP',
  WPNAV_SPEED_DN: 'WP_SPD_DN',
  Q_WP_SPEED: 'Q_WP_SPD',
}

/** The name that this vehicle knows a length or a speed by, and its units in a metre. */
export function measured(name: keyof typeof IN_SI_UNITS, { has }: Situation): { name: string; perMetre: number } {
  return has(name) ? { name, perMetre: 100 } : { name: IN_SI_UNITS[name], perMetre: 1 }
}

/** What Copter and QuadPlane share, but for the battery. */
export function arduPilotAircraft(situation: Situation): Requirements {
  return [stationId(situation), ...rally(situation), ...fence(situation), camera(situation)]
}

function stationId({ has, valueOf }: Situation): Requirement {
  const name = has('SYSID_MYGCS') ? 'SYSID_MYGCS' : 'MAV_GCS_SYSID'
  const isInRange = (first: number): boolean =>
    name === 'MAV_GCS_SYSID' && first < STATION_SYSTEM_ID && valueOf('MAV_GCS_SYSID_HI') >= STATION_SYSTEM_ID
  return {
    check: 'Link failsafes',
    name,
    verdict: 'fail',
    why: 'It takes another system for its station, and would not notice the loss of this one.',
    to: STATION_SYSTEM_ID,
    accepts: isInRange,
  }
}

/** With no rally point within the limit, a return goes home. With no limit, it goes to one left from another site. */
function rally({ needs, valueOf }: Situation): Requirement[] {
  const { least, offered } = distanceLimitOf(needs.rallyDistanceM)
  const limitM = 1000 * valueOf('RALLY_LIMIT_KM')
  const isTooNear = limitM > 0 && limitM < least
  return [
    { check: 'Return', name: 'RALLY_INCL_HOME', verdict: 'fail', why: HOME_WINS, to: 0 },
    {
      check: 'Return',
      name: 'RALLY_LIMIT_KM',
      verdict: isTooNear ? 'fail' : 'warn',
      why: isTooNear
        ? 'A distant rendezvous would be ignored.'
        : 'At another site, a return could set off for a rendezvous of this survey.',
      ...between(least / 1000, (2 * offered) / 1000, offered / 1000),
    },
  ]
}

/** A circle and a floor are measured from the take-off point, which moves. A ceiling stays, and is raised if need be. */
function fence(situation: Situation): Requirement[] {
  const kinds = situation.valueOf('FENCE_TYPE')
  const isInTheWay = (kinds & (FENCE.circle | FENCE.floor)) !== 0
  const verdict = situation.valueOf('FENCE_ENABLE') > 0 ? 'fail' : 'warn'
  const hasCeiling = (kinds & FENCE.ceiling) !== 0
  return [
    ...(hasCeiling ? ceiling(situation, verdict) : []),
    {
      check: 'Fence',
      name: 'FENCE_TYPE',
      verdict: isInTheWay ? verdict : 'warn',
      why: isInTheWay ? "The autopilot's own circle or floor could be breached." : NO_FENCE,
      ...withBits(kinds, FENCE.polygons, FENCE.circle | FENCE.floor),
    },
    { check: 'Fence', name: 'FENCE_ACTION', verdict: 'warn', why: NO_BREACH_RETURN, to: 1 },
    { check: 'Fence', name: 'FENCE_ENABLE', verdict: 'warn', why: NO_FENCE, to: 1 },
  ]
}

function ceiling({ needs, has }: Situation, verdict: Requirement['verdict']): Requirement[] {
  const { least, offered } = ceilingOf(needs)
  const aboveHome = 1
  const height: Requirement = {
    check: 'Fence',
    name: 'FENCE_ALT_MAX',
    verdict,
    why: LOW_CEILING,
    ...between(least, Infinity, offered),
  }
  const frame: Requirement = {
    check: 'Fence',
    name: 'FENCE_ALT_MAX_TP',
    verdict: 'warn',
    why: 'Its ceiling is not measured from home, so check by hand that the plan keeps under it.',
    accepts: (value) => value === aboveHome,
  }
  const hasFrame = !has('SYSID_MYGCS') && has('FENCE_ALT_MAX_TP')
  return hasFrame ? [height, frame] : [height]
}

function camera({ has }: Situation): Requirement {
  if (has('CAM1_TYPE')) return { check: 'Camera', name: 'CAM1_TYPE', verdict: 'warn', why: NO_CAMERA, accepts: isSet }
  const why = 'The camera is left as a servo trigger, which on this firmware is also the setting for none.'
  return { check: 'Camera', name: 'CAM_TRIGG_TYPE', verdict: 'warn', why, accepts: isSet }
}
