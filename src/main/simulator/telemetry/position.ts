import { common, minimal } from 'node-mavlink'
import { distance, headingOf } from '@shared/geo/point'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import { hasPosition } from '../autopilot/mission-items'
import { angleOf, magnitude, wrapAngle } from '../physics/vector'
import { bearingDeg, coordinatesE7, DEGREES, int16, int32, uptimeMs, uptimeUs } from './units'

const UNKNOWN = 0xffff
/** Before its first fix, Plane reckons from 0, 0 and drifts a little way off it. */
const PLANE_BEFORE_FIX = { lat: 1141, lon: -197 }

export function globalPosition(autopilot: Autopilot): Message {
  const { body, estimator, home, traits } = autopilot
  const { position } = estimator
  const course = bearingDeg(autopilot, angleOf(body.velocity)) / DEGREES
  const speedCmS = estimator.isHealthy && !estimator.isFrozen ? magnitude(body.velocity) * 100 : 0
  const isAdrift = !position && traits.type === minimal.MavType.FIXED_WING
  return create(common.GlobalPositionInt, {
    timeBootMs: uptimeMs(autopilot),
    ...(isAdrift ? PLANE_BEFORE_FIX : coordinatesE7(autopilot, position)),
    alt: position ? int32(body.altM * 1000) : 0,
    relativeAlt: home.isSet ? int32((body.altM - home.place.altM) * 1000) : 0,
    vx: int16(speedCmS * Math.cos(course)),
    vy: int16(speedCmS * Math.sin(course)),
    vz: int16(-body.climbMps * 100),
    hdg: Math.floor(bearingDeg(autopilot, body.heading) * 100),
  })
}

export function gpsRaw(autopilot: Autopilot): Message {
  const { body, estimator } = autopilot
  if (!estimator.hasFix) {
    return create(common.GpsRawInt, { fixType: common.GpsFixType.NO_FIX, eph: UNKNOWN, epv: UNKNOWN })
  }
  return create(common.GpsRawInt, {
    timeUsec: uptimeUs(autopilot),
    fixType: common.GpsFixType.RTK_FIXED,
    ...coordinatesE7(autopilot, body.position),
    alt: int32(body.altM * 1000),
    eph: 70,
    epv: 120,
    hAcc: 30,
    vAcc: 50,
    vel: int16(magnitude(body.velocity) * 100),
    cog: Math.floor(bearingDeg(autopilot, angleOf(body.velocity)) * 100),
    satellitesVisible: 18,
  })
}

export function homePosition(autopilot: Autopilot): Message {
  const { place } = autopilot.home
  const { lat, lon } = coordinatesE7(autopilot, place)
  return create(common.HomePosition, {
    latitude: lat,
    longitude: lon,
    altitude: int32(place.altM * 1000),
    q: [NaN, NaN, NaN, NaN],
    timeUsec: uptimeUs(autopilot),
  })
}

export function attitude(autopilot: Autopilot): Message {
  const { roll, pitch, heading } = autopilot.body
  const yaw = wrapAngle(bearingDeg(autopilot, heading) / DEGREES)
  return create(common.Attitude, { timeBootMs: uptimeMs(autopilot), roll, pitch, yaw })
}

export function headUpDisplay(autopilot: Autopilot): Message {
  const { body } = autopilot
  return create(common.VfrHud, {
    airspeed: body.airspeedMps,
    groundspeed: magnitude(body.velocity),
    alt: body.altM,
    climb: body.climbMps,
    heading: Math.floor(bearingDeg(autopilot, body.heading)),
  })
}

export function navigation(autopilot: Autopilot): Message {
  const { position, altM } = autopilot.body
  const { target } = autopilot.pilot
  if (!target || !autopilot.armed) return create(common.NavControllerOutput)
  const bearing = Math.floor(bearingDeg(autopilot, headingOf(position, target)))
  return create(common.NavControllerOutput, {
    navBearing: bearing,
    targetBearing: bearing,
    wpDist: Math.min(UNKNOWN, Math.floor(distance(position, target))),
    altError: autopilot.body.airborne ? target.altM - altM : 0,
  })
}

/** It wants the ground where it is, at home, along its mission and at its rally points. */
export function terrainRequest({ terrain, estimator, home, hardware }: Autopilot): Message | undefined {
  const { position } = estimator
  const { environment, memory } = hardware
  if (!position || !home.isSet) return undefined
  return terrain?.nextRequest(() => [
    ...[position, home.place].map(environment.frame.toLatLon),
    ...memory.mission.slice(1).filter(hasPosition),
    ...memory.rally,
  ])
}
