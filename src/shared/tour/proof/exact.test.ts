import { describe, expect, it } from 'vitest'
import { LevelModel } from '../model/level-model'
import { dearestLevelS } from '../model/relaxed-cost'
import { OrderPricer } from '../pricing/order-pricer'
import { everyOrder } from '../testing/brute-force'
import { oddInstance, scatter } from '../testing/generate'
import { exactOrder } from './exact'

const unknown = { order: new Int32Array(0), cost: Infinity }

describe('the exact solver', () => {
  it('finds the cheapest of all orders, however tightly it prunes', () => {
    for (let seed = 0; seed < 200; seed++) {
      const count = 1 + (seed % 5)
      const model = new LevelModel(oddInstance(count, seed))
      const pricer = new OrderPricer(model)
      const least = Math.min(...everyOrder(count).map((order) => pricer.price(order, 0, count - 1)))
      for (const share of [0, 0.2, 0.7, 1]) {
        const known = { ...unknown, cost: share === 0 ? Infinity : least + 1e-4 }
        const { order, cost } = exactOrder(model, { known, levelS: share * dearestLevelS(model) })
        expect(cost, `seed ${seed}`).toBeCloseTo(least, 7)
        if (least < Infinity) expect(pricer.price(order, 0, count - 1), `seed ${seed}`).toBeCloseTo(least, 7)
      }
    }
  })

  it('gives no answer when cancelled', () => {
    expect(exactOrder(new LevelModel(scatter(8, 1)), { known: unknown, levelS: 0, cancelled: () => true })).toBeNull()
  })
})
