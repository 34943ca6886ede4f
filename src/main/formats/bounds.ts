import type { Bounds } from '@shared/geo/bounds'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { unwrapLongitude } from './degree-plane'

/** The least, along a meridian at the equator, so that a margin is never too narrow. */
export const METRES_PER_DEGREE = 110_574

/** Of the points alone, without the lines between them. */
export function extentOf(points: readonly LatLon[], nearLon = points[0].lon): Bounds {
  const bounds = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity }
  for (const point of points) {
    const lon = unwrapLongitude(point.lon, nearLon)
    bounds.west = Math.min(bounds.west, lon)
    bounds.east = Math.max(bounds.east, lon)
    bounds.south = Math.min(bounds.south, point.lat)
    bounds.north = Math.max(bounds.north, point.lat)
  }
  return bounds
}

/** How long a degree of longitude is, against one of latitude. */
export function parallelScale(lat: number): number {
  return Math.cos((lat * Math.PI) / 180)
}

/** As GeoJSON gives a box: across the date line, west is more than east. */
export function wrapped(bounds: Bounds): Bounds {
  const wrap = (lon: number): number => (Math.abs(lon) <= 180 ? lon : wrapLongitude(lon))
  return { ...bounds, west: wrap(bounds.west), east: wrap(bounds.east) }
}
