import { wrapLongitude, type LatLon } from './earth'
import { heightAtNodes, type TerrainGrid } from './terrain'

/** Less than a degree of latitude is anywhere, so a square is never too small. */
const METRES_PER_DEGREE = 110_500

export interface GroundRange {
  lowM: number
  highM: number
}

/**
 * The lowest and highest known ground within `halfM` to the north, south, east and west. It is exact: between grid
 * lines the ground has no peak or pit of its own. Where nothing is known, the low is infinitely high and the high low.
 */
export function groundRange(grids: readonly TerrainGrid[], { lat, lon }: LatLon, halfM: number): GroundRange {
  const range = { lowM: Infinity, highM: -Infinity }
  const halfLat = halfM / METRES_PER_DEGREE
  const halfLon = halfLat / Math.cos((lat * Math.PI) / 180)
  for (const grid of grids) {
    const [x, halfX] = [wrapLongitude(lon - grid.west) / grid.lonStep, halfLon / grid.lonStep]
    const [y, halfY] = [(grid.north - lat) / grid.latStep, halfLat / grid.latStep]
    let isWhole = x >= halfX && y >= halfY && x + halfX <= grid.columns - 1 && y + halfY <= grid.rows - 1
    const columns = gridLines(x, halfX, grid.columns)
    for (const row of gridLines(y, halfY, grid.rows)) {
      for (const column of columns) {
        const heightM = heightAtNodes(grid, column, row)
        if (heightM === undefined) isWhole = false
        else {
          range.lowM = Math.min(range.lowM, heightM)
          range.highM = Math.max(range.highM, heightM)
        }
      }
    }
    if (isWhole) break
  }
  return range
}

/** The ends of a span, as far as the grid goes, and the grid lines between them. */
function gridLines(middle: number, half: number, count: number): number[] {
  const [first, last] = [Math.max(0, middle - half), Math.min(count - 1, middle + half)]
  if (first > last) return []
  const lines = [first, last]
  for (let line = Math.floor(first) + 1; line < last; line++) lines.push(line)
  return lines
}
