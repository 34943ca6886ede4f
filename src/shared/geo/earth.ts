import geographiclib from 'geographiclib-geodesic'
import { z } from 'zod'

const { WGS84 } = geographiclib.Geodesic

/** Degrees on WGS 84. */
export const latLonSchema = z.object({ lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) })
export type LatLon = z.infer<typeof latLonSchema>

/** `altM` is above mean sea level. */
export const positionSchema = latLonSchema.extend({ altM: z.number() })
export type Position = z.infer<typeof positionSchema>

export interface Course {
  distanceM: number
  /** Clockwise from true north, at the start. */
  bearingDeg: number
}

export function courseBetween(from: LatLon, to: LatLon): Course {
  const { s12 = NaN, azi1 = NaN } = WGS84.Inverse(from.lat, from.lon, to.lat, to.lon)
  return { distanceM: s12, bearingDeg: azi1 }
}

export function destination(from: LatLon, { distanceM, bearingDeg }: Course): LatLon {
  const { lat2 = NaN, lon2 = NaN } = WGS84.Direct(from.lat, from.lon, bearingDeg, distanceM)
  return { lat: lat2, lon: lon2 }
}

export function lineLengthM(line: readonly LatLon[]): number {
  return line.slice(1).reduce((sum, point, index) => sum + courseBetween(line[index], point).distanceM, 0)
}

export function ringAreaM2(ring: readonly LatLon[]): number {
  const polygon = WGS84.Polygon(false)
  for (const { lat, lon } of ring) polygon.AddPoint(lat, lon)
  return Math.abs(polygon.Compute(false, true).area ?? NaN)
}

/** A longitude, or a difference of two, brought into [-180, 180). */
export function wrapLongitude(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360)
}

export function formatLatLon({ lat, lon }: LatLon): string {
  return `${lat.toFixed(6)}, ${lon.toFixed(6)}`
}

export function samePlace(a: LatLon, b: LatLon): boolean {
  return a.lat === b.lat && a.lon === b.lon
}
