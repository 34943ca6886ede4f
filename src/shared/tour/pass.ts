import type { Point } from '../geo/point'

/*
 * A pass is a cell flown in one direction: 2 × cell when it is entered at `a`, and one more when at `b`.
 * An order is an Int32Array that holds one pass of every cell.
 */

/** Stands before the first pass of an order and after the last. */
export const NO_PASS = -1

export interface CellEnds {
  readonly a: Point
  readonly b: Point
}

export function cellOf(pass: number): number {
  return pass >> 1
}

/** The same cell, flown the other way. */
export function opposite(pass: number): number {
  return pass ^ 1
}

export function entryOf(cells: readonly CellEnds[], pass: number): Point {
  return pass & 1 ? cells[cellOf(pass)].b : cells[cellOf(pass)].a
}

export function exitOf(cells: readonly CellEnds[], pass: number): Point {
  return entryOf(cells, opposite(pass))
}
