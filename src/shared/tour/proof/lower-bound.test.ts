import { expect, it } from 'vitest'
import { LevelModel } from '../model/level-model'
import { oddInstance, scatter } from '../testing/generate'
import { exactOrder } from './exact'
import { lowerBound } from './lower-bound'

it('never exceeds the optimum, with few neighbours or with all', () => {
  let tight = 0
  for (let seed = 0; seed < 150; seed++) {
    const model = new LevelModel(seed % 5 === 0 ? scatter(8, seed) : oddInstance(1 + (seed % 7), seed))
    const { cost } = exactOrder(model, { known: { order: new Int32Array(0), cost: Infinity }, levelS: 0 })
    const bounds = [0, 3e3, 1e4, 5e4].map((iterations) => lowerBound(model, { iterations }).seconds)
    expect(Math.max(...bounds), `seed ${seed}`).toBeLessThanOrEqual(cost + 1e-7)
    if (cost < Infinity && bounds[3] > 0.8 * cost) tight++
  }
  expect(tight).toBeGreaterThan(50)
})
