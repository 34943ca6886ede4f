import type { Point } from '@shared/geo/point'
import type { Autopilot } from '../autopilot/autopilot'
import { clamp } from '../physics/vector'
import { DEGREES_E7 } from '../protocol/wire-items'

export const DEGREES = 180 / Math.PI

// The codec throws on a value that does not fit its field, so whatever can grow is saturated.
export const int16 = (value: number): number => clamp(Math.round(value), -0x7fff, 0x7fff)
export const int32 = (value: number): number => clamp(Math.round(value), -0x7fffffff, 0x7fffffff)

export const uptimeMs = ({ estimator }: Autopilot): number => Math.round(estimator.uptimeS * 1000) % 2 ** 32
export const uptimeUs = ({ estimator }: Autopilot): bigint => BigInt(Math.round(estimator.uptimeS * 1e6))

export function coordinatesE7({ hardware }: Autopilot, point: Point | undefined): { lat: number; lon: number } {
  const { lat, lon } = point ? hardware.environment.frame.toLatLon(point) : { lat: 0, lon: 0 }
  return { lat: Math.round(lat * DEGREES_E7), lon: Math.round(lon * DEGREES_E7) }
}

/** A planar heading at the vehicle as a compass bearing, in [0, 360). */
export function bearingDeg({ hardware, body }: Autopilot, heading: number): number {
  const degrees = hardware.environment.bearing(body.position, heading) * DEGREES
  return ((degrees % 360) + 360) % 360
}
