import { distance } from '@shared/geo/point'
import type { Autopilot } from '../../autopilot/autopilot'
import { climbTo, landAndDisarm, type Landing } from '../../autopilot/flight'
import { hasPosition } from '../../autopilot/mission-items'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { forSeconds, here, until, type Manoeuvre, type Waypoint } from '../../guidance/pilot'
import type { Destination, MissionLanding } from './destination'

const BELOW_ANY_GROUND_M = -1000
const LEVEL_WITHIN_M = 1

/** Climbs to RTL_RETURN_ALT above the destination if it is lower, and flies there in a straight line. */
export function* returnTo(px4: Autopilot<AircraftPilot>, { place, landing }: Destination, descent: Landing): Manoeuvre {
  const { body } = px4
  if (!body.airborne) return yield* landAndDisarm(px4, undefined, descent)
  // A multirotor that is all but there does not climb far.
  const isClose = body.form === 'rotor' && distance(body.position, place) <= px4.parameter('RTL_MIN_DIST')
  const altM = place.altM + (isClose ? distance(body.position, place) : px4.parameter('RTL_RETURN_ALT'))
  const mustClimb = body.altM < altM
  if (landing) px4.mission.rewind(landing.startSeq)
  // On the wing, the climb is accepted this much short, and the rest is never made up.
  yield* climbTo(px4, altM - (body.form === 'wing' ? px4.parameter('NAV_FW_ALT_RAD') : 0))
  yield* landing ? flyMissionLanding(px4, landing, mustClimb, descent) : flyDirect(px4, place, descent)
}

function* flyDirect(px4: Autopilot<AircraftPilot>, place: Waypoint, descent: Landing): Manoeuvre {
  const { body, pilot } = px4
  const low = { ...place, altM: Math.min(body.altM, place.altM + px4.parameter('RTL_DESCEND_ALT')) }
  const delayS = px4.parameter('RTL_LAND_DELAY')
  yield* px4.travelTo({ ...place, altM: body.altM })
  yield* until(() => !body.airborne || body.altM < low.altM + LEVEL_WITHIN_M, pilot.hold(low))
  yield* forSeconds(delayS < 0 ? Infinity : delayS, pilot.hold(low))
  yield* landAndDisarm(px4, place, descent)
}

/** Only the items with a position are flown, with no holds, and by a VTOL on its wing. */
function* flyMissionLanding(
  px4: Autopilot<AircraftPilot>,
  { startSeq, landSeq }: MissionLanding,
  hasClimbed: boolean,
  descent: Landing,
): Manoeuvre {
  const { body, pilot, mission } = px4
  const isVtol = body.airframe.wing !== undefined
  // A climb or a transition just before the landing item takes the place of the flight to it.
  if (startSeq === landSeq && (hasClimbed || (isVtol && !pilot.prefersWing))) {
    if (isVtol && (pilot.prefersWing || !hasClimbed)) yield* spiralDown(px4)
    return yield* landAndDisarm(px4, body.position, descent)
  }
  const { items } = mission
  pilot.prefersWing = isVtol
  for (let seq = startSeq; seq < landSeq; seq++) {
    const item = items[seq]
    if (!hasPosition(item)) continue
    mission.rewind(seq)
    const leg = { from: body.position, to: px4.locate(item), onward: [], radiusM: px4.acceptanceRadiusM(item) }
    yield* px4.travelInMission(item, leg)
  }
  mission.rewind(landSeq)
  yield* landAndDisarm(px4, px4.locate(items[landSeq]), descent)
}

/** It lands as a plane would, but with no runway. */
function spiralDown({ body, pilot }: Autopilot<AircraftPilot>): Manoeuvre {
  pilot.prefersWing = true
  return until(() => !body.airborne, pilot.hold({ ...here(body), altM: BELOW_ANY_GROUND_M }))
}
