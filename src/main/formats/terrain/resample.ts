import { sumBy } from '@shared/collections'
import type { TerrainGrid } from '@shared/geo/terrain'
import type { Coordinates } from '../crs/crs'
import type { Patch } from './patch'

export type Layout = Omit<TerrainGrid, 'name' | 'heightsM'>

interface Surface {
  columns: number
  rows: number
  heightsM: Float32Array
}

/** Projecting is slow, and over this many samples it is as good as linear. */
const EXACT_EVERY = 16
const PEAK_TOLERANCE_M = 0.05
/** Of a sample: the rounding that may push a node on the edge just outside. */
const EDGE_TOLERANCE = 1e-6

/**
 * The patch's heights on the nodes of a layout. Interpolation alone would shave peaks and ridges, so wherever the
 * result passes below a sample it is then lifted to meet it. Even slopes come through unchanged.
 */
export function resample(patch: Patch, samplesM: Float32Array, layout: Layout): Float32Array {
  const { north, west, latStep, lonStep, columns, rows } = layout
  const source: Surface = { columns: patch.columns, rows: patch.rows, heightsM: samplesM }
  const target: Surface = { columns, rows, heightsM: new Float32Array(columns * rows) }
  const toSource = (column: number, row: number): Coordinates =>
    patch.sampleAt({ lat: north - row * latStep, lon: west + column * lonStep })
  const toTarget = (column: number, row: number): Coordinates => {
    const { lat, lon } = patch.placeAt(column, row)
    return [(lon - west) / lonStep, (north - lat) / latStep]
  }
  forEachNode(target, toSource, (node, x, y) => (target.heightsM[node] = heightAt(source, x, y)))
  forEachNode(source, toTarget, (node, x, y) => {
    const shortfallM = samplesM[node] - heightAt(target, x, y)
    if (shortfallM > PEAK_TOLERANCE_M) lift(target, x, y, samplesM[node], shortfallM)
  })
  return target.heightsM
}

function forEachNode(
  { columns, rows }: Surface,
  map: (column: number, row: number) => Coordinates,
  visit: (node: number, x: number, y: number) => void,
): void {
  for (let row = 0; row < rows; row++) {
    let from = map(0, row)
    for (let start = 0; start < columns; start += EXACT_EVERY) {
      const count = Math.min(EXACT_EVERY, columns - start)
      const to = map(start + count, row)
      const [dx, dy] = [(to[0] - from[0]) / count, (to[1] - from[1]) / count]
      for (let step = 0; step < count; step++)
        visit(row * columns + start + step, from[0] + step * dx, from[1] + step * dy)
      from = to
    }
  }
}

/** Bilinear, and NaN outside the surface or beside a void. */
function heightAt({ columns, rows, heightsM }: Surface, x: number, y: number): number {
  if (!(Math.min(x, y, columns - 1 - x, rows - 1 - y) >= -EDGE_TOLERANCE)) return NaN
  const column = cellOf(x, columns)
  const row = cellOf(y, rows)
  const node = row * columns + column
  const upper = heightsM[node] + (heightsM[node + 1] - heightsM[node]) * (x - column)
  const lower = heightsM[node + columns] + (heightsM[node + columns + 1] - heightsM[node + columns]) * (x - column)
  return upper + (lower - upper) * (y - row)
}

/** Moves the four nodes round a point towards its height by a common share, so that none ends above it. */
function lift({ columns, rows, heightsM }: Surface, x: number, y: number, heightM: number, shortfallM: number): void {
  const column = cellOf(x, columns)
  const row = cellOf(y, rows)
  const corners = [0, 1, 2, 3].map((corner) => {
    const [right, down] = [corner % 2, corner >> 1]
    const node = (row + down) * columns + column + right
    const weight = (1 - Math.abs(x - column - right)) * (1 - Math.abs(y - row - down))
    return { node, weight, roomM: Math.max(0, heightM - heightsM[node]) }
  })
  const share = shortfallM / sumBy(corners, ({ weight, roomM }) => weight * roomM)
  for (const { node, roomM } of corners) heightsM[node] += share * roomM
}

function cellOf(position: number, nodes: number): number {
  return Math.max(0, Math.min(Math.floor(position), nodes - 2))
}
