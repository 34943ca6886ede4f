import { distance } from '@shared/geo/point'
import type { Autopilot } from '../../autopilot/autopilot'
import { climbTo, landAndDisarm, type Landing } from '../../autopilot/flight'
import type { AircraftPilot } from '../../guidance/aircraft-pilot'
import { until, type Manoeuvre, type Waypoint } from '../../guidance/pilot'

/** Values of Q_RTL_MODE. The others change to QRTL on arrival. */
const RETURN = { circle: 0, allInQrtl: 3 }
/** The metres that QRTL allows for each metre that it must lose. */
const GLIDE_RATIO = 6

/** RTL. */
export function* returnOnWing(plane: Autopilot<AircraftPilot>, to: Waypoint): Manoeuvre {
  const kind = plane.parameter('Q_RTL_MODE')
  if (kind !== RETURN.allInQrtl) yield* approach(plane, to)
  if (kind !== RETURN.circle) plane.setMode(plane.traits.modes.QRTL)
  yield* plane.pilot.hold(to)
}

/** QRTL. Until it is near, it flies as much above `to` as RTL_ALTITUDE is above Q_RTL_ALT. */
export function* returnAndLand(plane: Autopilot<AircraftPilot>, to: Waypoint, landing: Landing): Manoeuvre {
  const heightM = plane.parameter('Q_RTL_ALT')
  const extraM = Math.max(0, plane.parameter('RTL_ALTITUDE') - heightM)
  if (plane.body.form === 'rotor') yield* climbTo(plane, plane.home.place.altM + heightM)
  yield* approach(plane, { ...to, altM: to.altM + extraM }, GLIDE_RATIO * extraM)
  yield* approach(plane, to)
  yield* landAndDisarm(plane, to, landing)
}

/** Flies straight to `shortM` before where it must brake. It turns at once, and climbs or descends on the way. */
function* approach({ body, pilot }: Autopilot<AircraftPilot>, to: Waypoint, shortM = 0): Manoeuvre {
  const nearM = (body.airframe.wing?.transitionM ?? 0) + shortM
  const isNear = (): boolean => !body.airborne || distance(body.position, to) <= nearM
  if (!isNear()) pilot.prefersWing = true
  yield* until(isNear, pilot.travel({ from: body.position, to, onward: [], radiusM: 0, climbsAtOnce: true }))
}
