import { wrapLongitude, type LatLon, type Position } from '../../geo/earth'
import { groundHeightM, type TerrainGrid } from '../../geo/terrain'
import { stepsAlong } from './geodesic'

/** Over this length a line that is straight in degrees keeps within 2 cm of the geodesic, up to 70° of latitude. */
const STRAIGHT_M = 500

/** A point of the flight and its height above the ground, where that is known. */
export interface Sounding extends Position {
  heightM: number | undefined
}

export function sound(terrain: readonly TerrainGrid[], place: Position): Sounding {
  const groundM = terrain.length === 0 ? 0 : groundHeightM(terrain, place)
  return {
    lat: place.lat,
    lon: place.lon,
    altM: place.altM,
    heightM: groundM === undefined ? undefined : place.altM - groundM,
  }
}

/**
 * The lowest and highest points of a segment above the ground, and one where the ground is unknown. Nothing slips
 * between samples: across one cell of a bilinear grid the height is a parabola, so its ends and vertex are all there is.
 */
export function extremesAlong(terrain: readonly TerrainGrid[], from: Position, to: Position): Sounding[] {
  if (terrain.length === 0) return [sound(terrain, from), sound(terrain, to)]
  let lowest: Sounding | undefined, highest: Sounding | undefined, unknown: Sounding | undefined
  const probe = (a: Position, b: Position, share: number): number => {
    const sounding = sound(terrain, mix(a, b, share))
    const { heightM } = sounding
    if (heightM === undefined) unknown ??= sounding
    else {
      if (heightM < (lowest?.heightM ?? Infinity)) lowest = sounding
      if (heightM > (highest?.heightM ?? -Infinity)) highest = sounding
    }
    return heightM ?? NaN
  }
  let a = from
  const steps = stepsAlong(from, to, STRAIGHT_M)
  for (const [index, { lat, lon }] of steps.entries()) {
    const b = { lat, lon, altM: from.altM + ((to.altM - from.altM) * (index + 1)) / steps.length }
    const cuts = gridCuts(terrain, a, b)
    for (let cut = 1; cut < cuts.length; cut++) {
      const middle = (cuts[cut - 1] + cuts[cut]) / 2
      // Just short of the cell's edges, beyond which there may be another grid or a void.
      const reach = (cuts[cut] - middle) * 0.9999
      const [before, centre, after] = [probe(a, b, middle - reach), probe(a, b, middle), probe(a, b, middle + reach)]
      const vertex = (before - after) / (2 * (before - 2 * centre + after))
      if (Math.abs(vertex) < 1) probe(a, b, middle + vertex * reach)
    }
    a = b
  }
  return [lowest, highest, unknown].filter((sounding) => sounding !== undefined)
}

export function mix(a: Position, b: Position, share: number): Position {
  return {
    lat: a.lat + share * (b.lat - a.lat),
    lon: wrapLongitude(a.lon + share * wrapLongitude(b.lon - a.lon)),
    altM: a.altM + share * (b.altM - a.altM),
  }
}

/** The shares of the way from a to b at which it begins, crosses a row or a column of any grid, and ends. */
function gridCuts(terrain: readonly TerrainGrid[], a: LatLon, b: LatLon): Float64Array {
  const cuts = [0, 1]
  const crossings = (start: number, change: number, lines: number): void => {
    const last = Math.min(lines - 1, Math.max(start, start + change))
    for (let line = Math.max(0, Math.floor(Math.min(start, start + change)) + 1); line <= last; line++) {
      cuts.push((line - start) / change)
    }
  }
  for (const { north, west, latStep, lonStep, rows, columns } of terrain) {
    crossings((north - a.lat) / latStep, (a.lat - b.lat) / latStep, rows)
    crossings(wrapLongitude(a.lon - west) / lonStep, wrapLongitude(b.lon - a.lon) / lonStep, columns)
  }
  return Float64Array.from(cuts).sort()
}
