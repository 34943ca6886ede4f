import { describe, expect, it } from 'vitest'
import { distance } from '../../geo/point'
import { Random } from '../../random'
import { cellOf, entryOf, exitOf, NO_PASS } from '../pass'
import { searchOrder } from './search'

/** Strips 10 m apart, shuffled, in a wind that makes northward transits dearer. */
function windyField(count) {
  const random = new Random(count)
  const rows = Array.from({ length: count }, (_, row) => ({ y: 10 * row, key: random.next() }))
  const cells = rows.sort((p, q) => p.key - q.key).map(({ y }) => ({ a: { x: 0, y }, b: { x: 200, y } }))
  const estimate = (from, to) => {
    if (from === NO_PASS || to === NO_PASS) return 0
    const [exit, entry] = [exitOf(cells, from), entryOf(cells, to)]
    return distance(exit, entry) * (entry.y > exit.y ? 1.5 : 1)
  }
  const price = (order) => order.reduce((sum, pass, at) => sum + estimate(pass, order[at + 1] ?? NO_PASS), 0)
  return { cells, estimate, price }
}

const budget = { iterations: 1_000_000 }

describe('the search', () => {
  it.each([0, 1, 2, 3, 25])('sweeps %i strips downwind', (count) => {
    const field = windyField(count)
    const { order, cost } = searchOrder(field, { seed: 1, budget })
    expect(new Set(order.map(cellOf)).size).toBe(count)
    expect(cost).toBeCloseTo(10 * Math.max(0, count - 1))
    expect(field.price(order)).toBeCloseTo(cost)
  })

  it('repeats for a seed and a number of iterations', () => {
    const run = () => searchOrder(windyField(60), { seed: 7, budget: { iterations: 20_000 } })
    expect(run()).toEqual(run())
  })

  it('reports ever better orders at their true price, and returns the last', () => {
    const field = windyField(30)
    const seen = []
    const start = Int32Array.from(field.cells, (_, cell) => 2 * cell)
    const best = searchOrder(field, { seed: 1, budget, start, onImprovement: (found) => seen.push(found) })
    expect(seen[0].order).toEqual(start)
    expect(seen.at(-1)).toEqual(best)
    expect(seen.map(({ order }) => field.price(order))).toEqual(seen.map(({ cost }) => cost).sort((p, q) => q - p))
  })

  it('tells a pricer truly which positions changed', () => {
    const field = windyField(20)
    const kept = new Int32Array(20)
    let untold = 0
    const price = (order, first, last) => {
      untold += order.filter((pass, at) => (at < first || at > last) && pass !== kept[at]).length
      return field.price(order)
    }
    searchOrder({ ...field, price, keep: (order) => kept.set(order) }, { seed: 1, budget })
    expect(untold).toBe(0)
  })

  it('stops on time when each price is slow', () => {
    const field = windyField(30)
    let clockMs = 0
    const price = (order) => ((clockMs += 30), field.price(order))
    searchOrder({ ...field, price }, { seed: 1, budget: { milliseconds: 1000, now: () => (clockMs += 0.1) } })
    expect(clockMs).toBeLessThan(1100)
  })

  it('keeps clear of links that the estimate rules out', () => {
    const field = windyField(20)
    const isBarred = (from, to) =>
      from !== NO_PASS && to !== NO_PASS && entryOf(field.cells, to).y < exitOf(field.cells, from).y
    const estimate = (from, to) => (isBarred(from, to) ? Infinity : field.estimate(from, to))
    const price = (order) => order.reduce((sum, pass, at) => sum + estimate(pass, order[at + 1] ?? NO_PASS), 0)
    expect(searchOrder({ ...field, estimate, price }, { seed: 1, budget }).cost).toBeCloseTo(15 * 19)
  })

  it('never reports a softened price', () => {
    const field = windyField(20)
    let discount = 0
    const soften = (strictness) => (discount = 100 / strictness)
    const pricer = { ...field, soften, price: (order) => field.price(order) - discount, keep() {} }
    const best = searchOrder(pricer, { seed: 1, budget: { iterations: 50_000 } })
    expect(best.cost).toBe(field.price(best.order))
  })

  it('costs Infinity when no order can be flown', () => {
    expect(searchOrder({ ...windyField(5), price: () => Infinity }, { seed: 1, budget }).cost).toBe(Infinity)
  })
})
