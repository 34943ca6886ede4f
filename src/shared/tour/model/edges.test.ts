import { describe, expect, it } from 'vitest'
import { arrivalTimes, EDGE_NAMES } from '../testing/brute-force'
import { oddInstance, scatter } from '../testing/generate'
import { edgesOf, edgeTime } from './edges'
import { LevelModel } from './level-model'

describe('edges', () => {
  it('number 18 where nothing forbids any', () => {
    const model = new LevelModel(scatter(2, 1, { range: 1000 }))
    expect(new Set(edgesOf(model, model.leg(0, 2)).map(({ name }) => name))).toEqual(new Set(EDGE_NAMES))
    expect(EDGE_NAMES).toHaveLength(18)
  })

  it('cost what trying every edge with every charge costs', () => {
    let flyable = 0
    for (let seed = 0; seed < 150; seed++) {
      const instance = oddInstance(2, seed)
      const model = new LevelModel(instance)
      const [from, to, level] = [seed & 1, 2 + ((seed >> 1) & 1), instance.levels - (seed % (instance.levels + 1))]
      const edges = edgesOf(model, model.leg(from, to))
      const times = arrivalTimes(instance, from, to, level)
      times.forEach((_, wanted) => {
        const least = Math.min(...edges.map((edge) => edgeTime(model, edge, level, wanted)))
        expect(least, `seed ${seed}`).toBeCloseTo(Math.min(...times.slice(wanted)), 7)
        if (least < Infinity) flyable++
      })
    }
    expect(flyable).toBeGreaterThan(300)
  })
})
