import { isDeepStrictEqual } from 'node:util'
import type { FileOptions } from '../read-options'
import { blendedRim, FARTHEST_MIDDLE } from './cliff'
import { Patch } from './patch'
import { cropped, groundOrVoid, overlapOf, shifted, sizeOf, wholeOf, type Raster, type Window } from './raster'

/** Zeros are judged by their edge, which may lie far from the site. So much of the raster is searched for it. */
const SEARCHED_SIDE = 4000
/** So many voids may lie between the zeros and their cliff. */
const WIDEST_GAP = 16
const WIDEST_RIM = WIDEST_GAP + 2 * FARTHEST_MIDDLE
/** A real coast has beaches and slopes between its cliffs. */
const LEAST_CLIFF_SHARE = 0.75

const WARNING =
  'It has an area of exact zeros (0 m) with a cliff-like edge. That was taken for missing data, not for ground at sea level.'

/** Photogrammetry fills what it did not see with zeros, and seldom says so. This reads them and their rim as voids. */
export function withoutZeroFill(raster: Raster, { warn }: FileOptions): Raster['read'] {
  let last: { area: Window; heightsM: Float32Array } | undefined
  return async (window) => {
    // The window may hold the rim of zeros that lie just outside it.
    const near = overlapOf(grown(window, WIDEST_RIM), wholeOf(raster)) ?? window
    const nearM = await raster.read(near)
    const asStored = cropped(nearM, sizeOf(near).columns, shifted(window, -near.left, -near.top))
    if (!nearM.includes(0)) return asStored
    const area = surroundingsOf(near, raster)
    const { columns, rows } = sizeOf(area)
    if (!last || !isDeepStrictEqual(last.area, area)) {
      last = { area, heightsM: columns * rows === nearM.length ? nearM : await raster.read(area) }
      voidZeroFill(last.heightsM, columns, Patch.whole(raster).spacingM)
    }
    const kept = cropped(last.heightsM, columns, shifted(window, -area.left, -area.top))
    if (asStored.some((heightM, index) => !Number.isNaN(heightM) && Number.isNaN(kept[index]))) warn(WARNING)
    return kept
  }
}

function grown({ left, top, right, bottom }: Window, samples: number): Window {
  return { left: left - samples, top: top - samples, right: right + samples, bottom: bottom + samples }
}

/** The window, widened to the searched side where the raster has room. */
function surroundingsOf(window: Window, { columns, rows }: Raster): Window {
  const widened = (from: number, to: number, size: number): number[] => {
    const side = Math.min(size, Math.max(SEARCHED_SIDE, to - from))
    const start = Math.max(0, Math.min(size - side, Math.floor((from + to - side) / 2)))
    return [start, start + side]
  }
  const [[left, right], [top, bottom]] = [
    widened(window.left, window.right, columns),
    widened(window.top, window.bottom, rows),
  ]
  return { left, top, right, bottom }
}

/** Each connected area of zeros is judged by itself. */
function voidZeroFill(heightsM: Float32Array, columns: number, spacingM: number): void {
  const rows = heightsM.length / columns
  const heightAt = (column: number, row: number): number =>
    column >= 0 && column < columns && row >= 0 && row < rows ? groundOrVoid(heightsM[row * columns + column]) : NaN
  const isSeen = new Uint8Array(heightsM.length)
  const area = new Uint32Array(heightsM.length)
  let size = 0
  /** The area's samples that face ground, and the way across the rim from those that face a cliff. */
  let edges: number[] = []
  let rims: { from: number; stride: number; width: number }[] = []

  function look(column: number, row: number, right: number, down: number): void {
    if (heightAt(column + right, row + down) !== 0) return judgeEdge(column, row, right, down)
    const index = (row + down) * columns + column + right
    if (!isSeen[index]) area[size++] = index
    isSeen[index] = 1
  }

  function judgeEdge(column: number, row: number, right: number, down: number): void {
    const outwardM = (steps: number): number => heightAt(column + steps * right, row + steps * down)
    let gap = 0
    while (gap < WIDEST_GAP && Number.isNaN(outwardM(gap + 1))) gap++
    if (![1, 2, 3].every((steps) => outwardM(gap + steps))) return
    edges.push(row * columns + column)
    const rim = blendedRim((steps) => outwardM(gap + steps), spacingM)
    if (rim) rims.push({ from: row * columns + column, stride: down * columns + right, width: gap + rim })
  }

  function voidAround(index: number, reach: number): void {
    const [column, row] = [index % columns, Math.floor(index / columns)]
    const [left, right] = [Math.max(0, column - reach), Math.min(columns, column + reach + 1)]
    for (let each = Math.max(0, row - reach); each < Math.min(rows, row + reach + 1); each++)
      heightsM.fill(NaN, each * columns + left, each * columns + right)
  }

  for (let start = heightsM.indexOf(0); start >= 0; start = heightsM.indexOf(0, start + 1)) {
    if (isSeen[start]) continue
    area[0] = start
    isSeen[start] = size = 1
    edges = []
    rims = []
    for (let next = 0; next < size; next++) {
      const column = area[next] % columns
      const row = (area[next] - column) / columns
      look(column, row, 1, 0)
      look(column, row, -1, 0)
      look(column, row, 0, 1)
      look(column, row, 0, -1)
    }
    if (rims.length <= LEAST_CLIFF_SHARE * edges.length) continue
    for (const index of area.subarray(0, size)) heightsM[index] = NaN
    for (const { from, stride, width } of rims)
      for (let step = 1; step <= width; step++) heightsM[from + step * stride] = NaN
    // Corners, and edges where the cliff did not show, have the usual rim.
    const usual = rims.sort((a, b) => a.width - b.width)[rims.length >> 1]
    for (const index of edges) voidAround(index, usual.width)
  }
}
