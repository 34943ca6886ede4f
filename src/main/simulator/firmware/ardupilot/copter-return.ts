import { distance } from '@shared/geo/point'
import type { Autopilot } from '../../autopilot/autopilot'
import { climbTo, landAndDisarm, type Landing } from '../../autopilot/flight'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { forSeconds, type Manoeuvre, type Waypoint } from '../../guidance/pilot'
import { FENCE, hasFence } from './hazards'

/** Climbs where it is, and then flies level in a straight line, whatever zones or hills lie on it. */
export function* returnStraightTo(copter: Autopilot<AircraftPilot>, to: Waypoint, landing: Landing): Manoeuvre {
  const { body, pilot, home } = copter
  if (body.airborne) {
    yield* climbTo(copter, home.place.altM + returnHeightM(copter, to))
    const above = { ...to, altM: body.altM }
    pilot.speedMps = copter.parameter('RTL_SPEED') / 100 || pilot.speedMps
    yield* copter.travelTo(above)
    yield* forSeconds(copter.parameter('RTL_LOIT_TIME') / 1000, pilot.hold(above))
    const finalM = copter.parameter('RTL_ALT_FINAL') / 100
    if (finalM > 0) yield* pilot.hold({ ...to, altM: home.place.altM + finalM })
  }
  yield* landAndDisarm(copter, to, landing)
}

/** Above home: the higher of RTL_ALT and the rally point, but less close to it, and under an altitude fence. */
function returnHeightM(copter: Autopilot, to: Waypoint): number {
  const { body, home } = copter
  const leastM = body.altM - home.place.altM + copter.parameter('RTL_CLIMB_MIN') / 100
  const wantedM = Math.max(to.altM - home.place.altM, copter.parameter('RTL_ALT') / 100)
  const slope = copter.parameter('RTL_CONE_SLOPE')
  const coneM = slope > 0 ? slope * distance(body.position, to) : Infinity
  const fenceM = copter.parameter('FENCE_ALT_MAX') - copter.parameter('FENCE_MARGIN')
  return Math.min(Math.max(leastM, Math.min(wantedM, coneM)), hasFence(copter, FENCE.ceiling) ? fenceM : Infinity)
}
