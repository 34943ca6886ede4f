import { describe, expect, it } from 'vitest'
import { LevelModel } from '../model/level-model'
import { exactOrder } from '../proof/exact'
import { oddInstance, scatter } from '../testing/generate'
import { tourOf } from '../tour'
import { gtspLines, NO_ARC, weightScale } from './graph'
import { readGtspOrder } from './read-tour'

function parse(lines) {
  const section = (from, to) =>
    lines.slice(lines.indexOf(from) + 1, lines.indexOf(to)).map((line) => line.split(' ').map(Number))
  return {
    weights: section('EDGE_WEIGHT_SECTION', 'GTSP_SET_SECTION'),
    sets: section('GTSP_SET_SECTION', 'EOF').map((numbers) => numbers.slice(1, -1)),
  }
}

/** The lightest closed tour with one vertex of each set, from the file alone. The last set has one vertex. */
function lightestTour({ weights, sets }) {
  const [start] = sets.at(-1)
  const known = new Map()
  const finish = (vertex, open) => {
    if (open.length === 0) return { weight: weights[vertex - 1][start - 1], vertices: [vertex] }
    const key = `${vertex} ${open}`
    if (known.has(key)) return known.get(key)
    let best = { weight: Infinity }
    for (const set of open) {
      for (const next of sets[set]) {
        const rest = finish(
          next,
          open.filter((other) => other !== set),
        )
        const weight = weights[vertex - 1][next - 1] + rest.weight
        if (weight < best.weight) best = { weight, vertices: [vertex, ...rest.vertices] }
      }
    }
    known.set(key, best)
    return best
  }
  return finish(start, [...sets.keys()].slice(0, -1))
}

describe('the written graph', () => {
  it("has the exact solver's optimum, and its tour reads back as a plan of that cost", () => {
    let flyable = 0
    for (let seed = 0; seed < 100; seed++) {
      const model = new LevelModel({ ...oddInstance(1 + (seed % 4), seed), levels: 1 + (seed % 7) })
      const { cost } = exactOrder(model, { known: { order: new Int32Array(0), cost: Infinity }, levelS: 0 })
      const graph = parse([...gtspLines(model, 'test')])
      const { weight, vertices } = lightestTour(graph)
      expect(graph.weights).toHaveLength(2 * model.cellCount * model.levels + 1)
      expect(Math.max(...graph.weights.flat())).toBeLessThan(53e6)
      expect(weight < NO_ARC, `seed ${seed}`).toBe(cost < Infinity)
      if (cost === Infinity) continue
      const roundingS = model.cellCount / weightScale(model)
      expect(Math.abs(weight / weightScale(model) - cost), `seed ${seed}`).toBeLessThan(roundingS)
      expect(tourOf(model, readGtspOrder(model, vertices.join(' '))).cost - cost).toBeLessThan(roundingS)
      flyable++
    }
    expect(flyable).toBeGreaterThan(50)
  })

  it('is refused past its limit', () => {
    expect(() => gtspLines(new LevelModel(scatter(51, 1, { levels: 100 })), '')).toThrow(
      /10200 vertices.*limit is 10000/,
    )
  })
})

describe("a solver's tour", () => {
  const model = new LevelModel(scatter(3, 1, { levels: 2 }))

  it.each([
    'Problem Instance : a.gtsp\nVertices : 13\nTour Cost : 70\nTour             : [5, 13, 11, 2]\n',
    'Cost : 70\r\nTour Ordering      : [11, 2,\r\n 5, 13]\r\n',
    'NAME : a.70.tour\nDIMENSION : 4\nTOUR_SECTION\n2\n5\n13\n11\n-1\nEOF\n',
    '[13, 11, 2, 5]',
    '13 11 2 5\n',
  ])('is cut open at the depot: %j', (text) => {
    expect([...readGtspOrder(model, text)]).toEqual([5, 0, 2])
  })

  it.each([
    ['hello', /No tour found/],
    ['13 11 2 14', /vertex 14, but they run from 1 to 13/],
    ['13 11 2', /has 3 vertices/],
    ['1 11 2 5', /misses the depot/],
    ['13 11 2 3', /misses cell 1/],
  ])('is refused with the cause: %s', (text, message) => {
    expect(() => readGtspOrder(model, text)).toThrow(message)
  })
})
