import { describe, expect, it } from 'vitest'
import { Random } from '../../random'
import { LevelModel } from '../model/level-model'
import { bruteForcePrice, replay } from '../testing/brute-force'
import { oddInstance, scatter } from '../testing/generate'
import { tourOf } from '../tour'
import { LevelPricer } from './level-pricer'
import { OrderPricer } from './order-pricer'

const inOrder = (count) => Int32Array.from({ length: count }, (_, cell) => 2 * cell)
const freshPrice = (model, order) => new OrderPricer(model).price(order, 0, order.length - 1)

describe('the price of an order', () => {
  it('is the least over all edges and charges, and is what its tour takes', () => {
    let flyable = 0
    for (let seed = 0; seed < 150; seed++) {
      const instance = { ...oddInstance(6, seed), levels: 1 + (seed % 8) }
      const model = new LevelModel(instance)
      const least = bruteForcePrice(instance, inOrder(6))
      const tour = tourOf(model, inOrder(6))
      expect(freshPrice(model, inOrder(6)), `seed ${seed}`).toBeCloseTo(least, 7)
      expect(tour?.cost ?? Infinity, `seed ${seed}`).toBeCloseTo(least, 7)
      if (!tour) continue
      expect(replay(instance, tour.steps), `seed ${seed}`).toBeCloseTo(least, 7)
      flyable++
    }
    expect(flyable).toBeGreaterThan(50)
  })

  it('is the same from a changed range as from scratch', () => {
    const random = new Random(1)
    for (let seed = 0; seed < 150; seed++) {
      const model = new LevelModel(oddInstance(12, seed))
      const pricer = new OrderPricer(model)
      let kept = inOrder(12)
      pricer.keep(kept, 0, 11)
      for (let change = 0; change < 8; change++) {
        const [first, last] = [random.below(12), random.below(12)].sort((p, q) => p - q)
        const order = kept.map((pass, at) => (at < first || at > last ? pass : kept[first + last - at] ^ 1))
        expect(pricer.price(order, first, last), `seed ${seed}`).toBeCloseTo(freshPrice(model, order), 7)
        if (change % 2 === 0) pricer.keep((kept = order), first, last)
      }
      expect(tourOf(model, kept)?.cost ?? Infinity, `seed ${seed}`).toBeCloseTo(freshPrice(model, kept), 7)
    }
  })

  it('is no more when softened, often less, and true again afterwards', () => {
    let lessened = 0
    for (let seed = 0; seed < 30; seed++) {
      const pricer = new LevelPricer(new LevelModel(scatter(20, seed)))
      pricer.keep(inOrder(20), 0, 19)
      const [truth, soft, restored] = [Infinity, 1, Infinity].map((strictness) => {
        pricer.soften(strictness)
        return pricer.price(inOrder(20), 10, 10)
      })
      expect(soft).toBeLessThanOrEqual(truth)
      expect(restored).toBe(truth)
      if (soft < truth) lessened++
    }
    expect(lessened).toBeGreaterThan(20)
  })
})
