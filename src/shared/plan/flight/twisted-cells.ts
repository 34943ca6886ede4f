import { pairs } from '../../collections'
import { wrapLongitude, type LatLon } from '../../geo/earth'
import type { TerrainGrid } from '../../geo/terrain'

/** A line that clips a cell's corner between two samples meets a bump of up to a 32nd of the cell's twist. */
const HARMLESS_TWIST_M = 8

export function hasTwistedCells(grid: TerrainGrid): boolean {
  return grid.heightsM.some((_, node) => isTwisted(grid, node % grid.columns, Math.floor(node / grid.columns)))
}

/** The shares of a short line at which it enters and leaves cells that are far from plane, as along a slanting cliff. */
export function twistedCellEdges(grid: TerrainGrid, from: LatLon, to: LatLon): number[] {
  const [x, dx] = [wrapLongitude(from.lon - grid.west) / grid.lonStep, wrapLongitude(to.lon - from.lon) / grid.lonStep]
  const [y, dy] = [(grid.north - from.lat) / grid.latStep, (from.lat - to.lat) / grid.latStep]
  const shares = [0, 1, ...crossings(x, dx), ...crossings(y, dy)].sort((a, b) => a - b)
  return pairs(shares)
    .filter(([enter, leave]) => {
      const middle = (enter + leave) / 2
      return isTwisted(grid, Math.floor(x + middle * dx), Math.floor(y + middle * dy))
    })
    .flat()
}

function crossings(start: number, change: number): number[] {
  const shares: number[] = []
  for (let line = Math.floor(Math.min(start, start + change)) + 1; line < Math.max(start, start + change); line++)
    shares.push((line - start) / change)
  return shares
}

function isTwisted({ columns, rows, heightsM }: TerrainGrid, column: number, row: number): boolean {
  if (column < 0 || row < 0 || column >= columns - 1 || row >= rows - 1) return false
  const node = row * columns + column
  const northRiseM = (heightsM[node + 1] ?? NaN) - (heightsM[node] ?? NaN)
  const southRiseM = (heightsM[node + columns + 1] ?? NaN) - (heightsM[node + columns] ?? NaN)
  return Math.abs(northRiseM - southRiseM) > HARMLESS_TWIST_M
}
