import { wrapLongitude, type LatLon } from '../../geo/earth'
import type { TerrainGrid } from '../../geo/terrain'

/** Less than a degree of latitude is anywhere. */
const DEGREE_M = 110_000

/** No ground within the reach is higher. */
export function highestNodeNear(terrain: TerrainGrid[], centre: LatLon, reachM: number): number {
  let highestM = -Infinity
  for (const grid of terrain) {
    visitNodes(grid, centre, reachM, (row, column) => {
      highestM = Math.max(highestM, grid.heightsM[row * grid.columns + column] ?? -Infinity)
    })
  }
  return highestM
}

export function nodesNear(grid: TerrainGrid, centre: LatLon, reachM: number): LatLon[] {
  const nodes: LatLon[] = []
  visitNodes(grid, centre, reachM, (row, column) => {
    nodes.push({ lat: grid.north - row * grid.latStep, lon: wrapLongitude(grid.west + column * grid.lonStep) })
  })
  return nodes
}

/** The corners of every cell that comes within the reach. */
function visitNodes(
  grid: TerrainGrid,
  { lat, lon }: LatLon,
  reachM: number,
  visit: (row: number, column: number) => void,
): void {
  const [y, x] = [(grid.north - lat) / grid.latStep, wrapLongitude(lon - grid.west) / grid.lonStep]
  const rows = reachM / DEGREE_M / grid.latStep
  const columns = reachM / DEGREE_M / Math.cos((lat * Math.PI) / 180) / grid.lonStep
  const [lastRow, lastColumn] = [
    Math.min(grid.rows - 1, Math.ceil(y + rows)),
    Math.min(grid.columns - 1, Math.ceil(x + columns)),
  ]
  for (let row = Math.max(0, Math.floor(y - rows)); row <= lastRow; row++) {
    for (let column = Math.max(0, Math.floor(x - columns)); column <= lastColumn; column++) visit(row, column)
  }
}
