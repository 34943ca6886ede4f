import { minBy } from '../../collections'
import { distance, type Point } from '../../geo/point'
import type { Cell } from '../cells'
import type { Job } from '../job'

/** The order of a pilot with no planner: the nearest field next, row by row from its nearer side, to and fro. */
export function stripsInOrder({ rows, passes, ground }: Job): Int32Array {
  const indexOf = new Map(passes.cells.map((cell, index) => [cell, index]))
  const left = new Set(rows.map((field) => field.filter((row) => row.length > 0)).filter((field) => field.length > 0))
  const order: number[] = []
  let at: Point = ground.parts.start ?? passes.cells[0].a
  const gapM = (row: Cell[]): number => Math.min(distance(at, row[0].a), distance(at, row[row.length - 1].b))
  const nearestField = (): Cell[][] | undefined =>
    minBy(left, (field) => Math.min(gapM(field[0]), gapM(field[field.length - 1])))

  for (let field = nearestField(); field; field = nearestField()) {
    left.delete(field)
    for (const row of gapM(field[0]) <= gapM(field[field.length - 1]) ? field : [...field].reverse()) {
      const backwards = distance(at, row[row.length - 1].b) < distance(at, row[0].a)
      for (const cell of backwards ? [...row].reverse() : row) {
        order.push(2 * (indexOf.get(cell) ?? 0) + Number(backwards))
        at = backwards ? cell.a : cell.b
      }
    }
  }
  return Int32Array.from(order)
}
