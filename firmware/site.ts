import type { LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import type { Point } from '@shared/geo/point'
import type { TerrainGrid } from '@shared/geo/terrain'

/** The suite works in metres east and north of the first take-off. */
export const frame = new LocalFrame({ lat: 48, lon: 11 })

export const START_AMSL_M = 400

/** ArduPilot keeps terrain on a 100 m grid, so a deck has to stand that far from the slope. */
const SLOPE = { fromX: 110, toX: 260 }
export const PLATEAU_X = SLOPE.toX + 110

export function at(x: number, y: number): LatLon {
  return frame.toLatLon({ x, y })
}

/** The true ground: level at the start, then a slope up or down to a plateau in the east. */
export class Ground {
  constructor(readonly riseM: number) {}

  amslM({ x }: Point): number {
    const share = (x - SLOPE.fromX) / (SLOPE.toX - SLOPE.fromX)
    return START_AMSL_M + this.riseM * Math.min(Math.max(share, 0), 1)
  }

  /** About 5 km square. */
  toGrid(): TerrainGrid {
    const [count, latStep, lonStep] = [151, 0.0003, 0.00045]
    const north = frame.origin.lat + (latStep * (count - 1)) / 2
    const west = frame.origin.lon - (lonStep * (count - 1)) / 2
    const heightsM = Array.from({ length: count * count }, (_, node) => {
      const place = { lat: north - Math.floor(node / count) * latStep, lon: west + (node % count) * lonStep }
      return this.amslM(frame.toLocal(place))
    })
    return { name: 'Terrain', north, west, latStep, lonStep, rows: count, columns: count, heightsM }
  }
}
