import { describe, expect, it } from 'vitest'
import { Random } from '../random'
import { dubinsLength, dubinsPaths, dubinsPoints } from './dubins'
import { distance, headingOf, pathLength, turnBetween } from './point'

const random = new Random(1)
const pose = () => ({ x: random.between(-30, 30), y: random.between(-30, 30), heading: random.between(-7, 7) })
const pairs = Array.from({ length: 300 }, () => [pose(), pose()])
const east = { x: 0, y: 0, heading: 0 }

describe('Dubins paths', () => {
  it('have the known length in the plain cases', () => {
    expect(dubinsLength(east, east, 10)).toBe(0)
    expect(dubinsLength(east, { x: 50, y: 0, heading: 0 }, 10)).toBeCloseTo(50, 9)
    expect(dubinsLength(east, { x: 0, y: 20, heading: Math.PI }, 10)).toBeCloseTo(10 * Math.PI, 9)
    expect(dubinsLength(east, { x: 0, y: 0, heading: Math.PI }, 3)).toBeCloseTo(7 * Math.PI, 9)
    expect(dubinsLength(east, { x: 3, y: 4, heading: 2 }, 0)).toBe(5)
  })

  it('use each of the six words as the shortest', () => {
    const words = pairs.map(([from, to]) => dubinsPaths(from, to, 10)[0].segments.map(({ turn }) => 'RSL'[turn + 1]))
    expect(new Set(words.map((word) => word.join('')))).toEqual(new Set(['LSL', 'LSR', 'RSL', 'RSR', 'LRL', 'RLR']))
  })

  it('are never beaten by a detour through another pose', () => {
    for (const [from, to] of pairs) {
      const via = pose()
      const detour = dubinsLength(from, via, 10) + dubinsLength(via, to, 10)
      expect(dubinsLength(from, to, 10)).toBeLessThanOrEqual(detour + 1e-9)
      expect(dubinsPaths(from, to, 10)[0].length).toBe(dubinsLength(from, to, 10))
    }
  })

  it('are drawn from pose to pose with no corner sharper than asked', () => {
    for (const path of pairs.flatMap(([from, to]) => dubinsPaths(from, to, 10))) {
      const points = dubinsPoints(path, 0.1)
      const chords = points.slice(1).map((point, index) => headingOf(points[index], point))
      const headings = [path.from.heading, ...chords, path.to.heading]
      const corners = headings.slice(1).map((heading, index) => turnBetween(headings[index], heading))
      expect(Math.max(...corners)).toBeLessThan(0.1 + 1e-6)
      expect(distance(points.at(-1), path.to)).toBe(0)
      expect(pathLength(points) / path.length).toBeCloseTo(1, 2)
    }
  })

  it('repeat no point where a segment is empty', () => {
    expect(dubinsPoints(dubinsPaths(east, { x: 50, y: 0, heading: 0 }, 10)[0], 0.1)).toHaveLength(2)
    expect(dubinsPoints(dubinsPaths(east, east, 10)[0], 0.1)).toHaveLength(1)
  })
})
