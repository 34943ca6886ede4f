import { cellOf, NO_PASS, opposite } from '../pass'
import type { EstimateCache } from './estimate-cache'
import type { Neighbours } from './neighbours'

const CHOICES = 4

/** Starts with the pass that is cheapest to reach, and always goes on to the cheapest of the nearest entries. */
export function greedyOrder(cellCount: number, estimates: EstimateCache, neighbours: Neighbours): Int32Array {
  const order = new Int32Array(cellCount)
  const flown = new Uint8Array(cellCount)
  const isOpen = (pass: number): boolean => flown[cellOf(pass)] === 0
  const everyPass = Array.from({ length: 2 * cellCount }, (_, pass) => pass)
  let from = NO_PASS
  for (let position = 0; position < cellCount; position++) {
    const choices = from === NO_PASS ? everyPass : neighbours.nearest(opposite(from), CHOICES, isOpen)
    from = choices.reduce((best, pass) => (estimates.get(from, pass) < estimates.get(from, best) ? pass : best))
    order[position] = from
    flown[cellOf(from)] = 1
  }
  return order
}
