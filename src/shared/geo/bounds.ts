import { wrapLongitude, type LatLon } from './earth'

const RADIANS = Math.PI / 180
/** No degree of latitude is shorter. */
const METRES_PER_DEGREE = 110_500

/** In degrees. Across the date line, `east` is over 180 or `west` under -180. */
export interface Bounds {
  south: number
  west: number
  north: number
  east: number
}

/** Holds the places, and the geodesics between them. */
export function boundsOf(places: readonly LatLon[]): Bounds {
  const first = places[0].lon
  let [south, west, north, east] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { lat, lon } of places) {
    const unwrapped = first + wrapLongitude(lon - first)
    south = Math.min(south, lat)
    north = Math.max(north, lat)
    west = Math.min(west, unwrapped)
    east = Math.max(east, unwrapped)
  }
  // A geodesic bows towards the pole, most of all at 45° of latitude.
  const bow = ((east - west) ** 2 * RADIANS) / 12
  return { south: south - bow, west, north: north + bow, east }
}

/** By at least this much on every side. */
export function widened({ south, west, north, east }: Bounds, metres: number): Bounds {
  const lat = metres / METRES_PER_DEGREE
  const poleward = Math.min(90, Math.max(-south, north) + lat)
  const lon = Math.min(180, lat / Math.cos(poleward * RADIANS))
  return { south: Math.max(-90, south - lat), west: west - lon, north: Math.min(90, north + lat), east: east + lon }
}

/** What two bounds share, in the longitudes of the first. */
export function overlapOf(a: Bounds, b: Bounds): Bounds | undefined {
  const shift = 360 * Math.round((a.west + a.east - b.west - b.east) / 720)
  const [south, north] = [Math.max(a.south, b.south), Math.min(a.north, b.north)]
  const [west, east] = [Math.max(a.west, b.west + shift), Math.min(a.east, b.east + shift)]
  return south <= north && west <= east ? { south, west, north, east } : undefined
}

/** The place at these shares of the way east and north. */
export function placeIn({ south, west, north, east }: Bounds, eastwards: number, northwards: number): LatLon {
  return { lat: south + northwards * (north - south), lon: wrapLongitude(west + eastwards * (east - west)) }
}

export function cornersOf(bounds: Bounds): LatLon[] {
  return [placeIn(bounds, 0, 0), placeIn(bounds, 1, 0), placeIn(bounds, 1, 1), placeIn(bounds, 0, 1)]
}
