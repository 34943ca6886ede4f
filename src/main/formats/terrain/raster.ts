import type { Coordinates, Crs } from '../crs/crs'

/** Samples counted from a raster's first; `right` and `bottom` lie just outside. */
export interface Window {
  left: number
  top: number
  right: number
  bottom: number
}

/** Where samples lie in a coordinate system: the centre of the first, and the steps to its two neighbours. */
export interface Lattice {
  origin: Coordinates
  columnStep: Coordinates
  rowStep: Coordinates
}

export interface Raster {
  name: string
  crs: Crs
  /** The same for rasters in the same coordinate system. */
  crsId: string
  lattice: Lattice
  columns: number
  rows: number
  /** Metres, row by row, with NaN for voids. */
  read(window: Window): Promise<Float32Array>
}

const LOWEST_GROUND_M = -500
const HIGHEST_GROUND_M = 9000

/** Many files mark voids with a value such as -9999 without saying so. */
export function groundOrVoid(heightM: number): number {
  return heightM >= LOWEST_GROUND_M && heightM <= HIGHEST_GROUND_M ? heightM : NaN
}

export function coordinatesAt({ origin, columnStep, rowStep }: Lattice, column: number, row: number): Coordinates {
  return [origin[0] + column * columnStep[0] + row * rowStep[0], origin[1] + column * columnStep[1] + row * rowStep[1]]
}

/** The column and row, with fractions. */
export function sampleAt({ origin, columnStep: [a, c], rowStep: [b, d] }: Lattice, [x, y]: Coordinates): Coordinates {
  const [dx, dy, determinant] = [x - origin[0], y - origin[1], a * d - b * c]
  return [(d * dx - b * dy) / determinant, (a * dy - c * dx) / determinant]
}

export function overlapOf(a: Window, b: Window): Window | undefined {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)]
  const [right, bottom] = [Math.min(a.right, b.right), Math.min(a.bottom, b.bottom)]
  return left < right && top < bottom ? { left, top, right, bottom } : undefined
}

export function sizeOf({ left, top, right, bottom }: Window): { columns: number; rows: number } {
  return { columns: right - left, rows: bottom - top }
}

export function wholeOf({ columns, rows }: Raster): Window {
  return { left: 0, top: 0, right: columns, bottom: rows }
}

export function shifted({ left, top, right, bottom }: Window, columns: number, rows: number): Window {
  return { left: left + columns, top: top + rows, right: right + columns, bottom: bottom + rows }
}

/** A window of samples that are stored row by row, `width` to a row. */
export function cropped(samples: Float32Array, width: number, window: Window): Float32Array {
  const { columns, rows } = sizeOf(window)
  const part = new Float32Array(columns * rows)
  for (let row = 0; row < rows; row++) {
    const start = (window.top + row) * width + window.left
    part.set(samples.subarray(start, start + columns), row * columns)
  }
  return part
}
