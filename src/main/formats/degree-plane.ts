import { isPositive, type Path64 } from 'clipper2-ts'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'

/** Clipper works in integers. A unit is about a millimetre. */
export const UNITS_PER_DEGREE = 1e8

/** Longitude and latitude as x and y, with x running on past ±180° so that it stays near `nearLon`. */
export function toDegreePlane(path: readonly LatLon[], nearLon: number): Path64 {
  return path.map(({ lat, lon }) => ({
    x: Math.round(unwrapLongitude(lon, nearLon) * UNITS_PER_DEGREE),
    y: Math.round(lat * UNITS_PER_DEGREE),
  }))
}

export function isAnticlockwise(ring: readonly LatLon[]): boolean {
  return isPositive(toDegreePlane(ring, ring[0].lon))
}

export function unwrapLongitude(lon: number, nearLon: number): number {
  return Math.abs(lon - nearLon) <= 180 ? lon : nearLon + wrapLongitude(lon - nearLon)
}
