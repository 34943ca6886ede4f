import { isDeepStrictEqual } from 'node:util'
import type { FileOptions } from '../read-options'
import { cropped, groundOrVoid, shifted, sizeOf, type Raster, type Window } from './raster'

type Samples = Pick<Raster, 'columns' | 'rows' | 'read'>

/** Zeros are judged by their edge, which may lie far from the site. So much of the raster is searched for it. */
const SEARCHED_SIDE = 4000
const LEAST_CLIFF_M = 10
/** A slope gains its height in a few even steps from the shore. A cliff is this many steps of the ground behind it. */
const LEAST_CLIFF_STEPS = 8
/** A real coast has beaches and slopes between its cliffs. */
const LEAST_CLIFF_SHARE = 0.75

const WARNING =
  'It has an area of exact zeros (0 m) with a cliff-like edge. That was taken for missing data, not for ground at sea level.'

/** Photogrammetry fills what it did not see with zeros, and seldom says so. This reads them as voids. */
export function withoutZeroFill(raster: Samples, { warn }: FileOptions): Raster['read'] {
  let last: { area: Window; heightsM: Float32Array } | undefined
  return async (window) => {
    const asStored = await raster.read(window)
    if (!asStored.includes(0)) return asStored
    const area = surroundingsOf(window, raster)
    const { columns, rows } = sizeOf(area)
    if (!last || !isDeepStrictEqual(last.area, area)) {
      last = { area, heightsM: columns * rows === asStored.length ? asStored.slice() : await raster.read(area) }
      voidZeroFill(last.heightsM, columns)
    }
    const kept = cropped(last.heightsM, columns, shifted(window, -area.left, -area.top))
    if (asStored.some((heightM, index) => heightM === 0 && kept[index] !== 0)) warn(WARNING)
    return kept
  }
}

/** The window, widened to the searched side where the raster has room. */
function surroundingsOf(window: Window, { columns, rows }: Samples): Window {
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
function voidZeroFill(heightsM: Float32Array, columns: number): void {
  const rows = heightsM.length / columns
  const heightAt = (column: number, row: number): number =>
    column >= 0 && column < columns && row >= 0 && row < rows ? heightsM[row * columns + column] : NaN
  const isSeen = new Uint8Array(heightsM.length)
  const area = new Uint32Array(heightsM.length)
  let [size, edges, cliffs] = [0, 0, 0]

  function look(column: number, row: number, right: number, down: number): void {
    const neighbourM = heightAt(column + right, row + down)
    const index = (row + down) * columns + column + right
    if (neighbourM === 0) {
      if (!isSeen[index]) area[size++] = index
      isSeen[index] = 1
    } else if (!Number.isNaN(neighbourM)) {
      // The sample at the very edge is passed over, since resampling blends it with the zeros.
      const [topM, behindM] = [2, 3].map((steps) => groundOrVoid(heightAt(column + steps * right, row + steps * down)))
      if (!topM || !behindM) return
      edges++
      if (Math.abs(topM) >= Math.max(LEAST_CLIFF_M, LEAST_CLIFF_STEPS * Math.abs(behindM - topM))) cliffs++
    }
  }

  for (let start = heightsM.indexOf(0); start >= 0; start = heightsM.indexOf(0, start + 1)) {
    if (isSeen[start]) continue
    area[0] = start
    isSeen[start] = size = 1
    edges = cliffs = 0
    for (let next = 0; next < size; next++) {
      const column = area[next] % columns
      const row = (area[next] - column) / columns
      look(column, row, 1, 0)
      look(column, row, -1, 0)
      look(column, row, 0, 1)
      look(column, row, 0, -1)
    }
    if (cliffs > LEAST_CLIFF_SHARE * edges) for (const index of area.subarray(0, size)) heightsM[index] = NaN
  }
}
