import { expect, test } from 'vitest'
import { minBy } from '../collections'
import { Random } from '../random'
import { Detours } from './detour'
import { mitre } from './mitre'
import { ahead, distance, nearestOnSegment, pathLength } from './point'
import { edgesOf } from './polygon'
import { grow, GROWTH_SHORTFALL_M, Region } from './region'
import { selfCrossing } from './self-crossing'
import { simplify } from './simplify'

const ring = (...corners) => corners.map(([x, y]) => ({ x, y }))
const box = (x, y, width, height) => ring([x, y], [x + width, y], [x + width, y + height], [x, y + height])

test('a bow tie crosses itself in the middle, and a ring that only touches itself does not', () => {
  expect(selfCrossing(ring([0, 0], [10, 10], [10, 0], [0, 10]))).toEqual({ x: 5, y: 5 })
  expect(selfCrossing(ring([0, 0], [10, 0], [10, 10], [5, 0], [0, 10]))).toBeUndefined()
})

test('a bow tie is found when it has a vertex right at the crossing', () => {
  expect(selfCrossing(ring([0, 0], [5, 5], [10, 10], [10, 0], [0, 10]))).toEqual({ x: 5, y: 5 })
  expect(selfCrossing(ring([0, 0], [5, 5], [10, 10], [10, 0], [5, 5], [0, 10]))).toEqual({ x: 5, y: 5 })
})

test.each([0.5, 15, 400])('a ring grown by %d m keeps that distance, whichever way it winds', (metres) => {
  const triangle = ring([0, 0], [10, 90], [300, 20])
  const [grown] = grow([triangle], metres)
  const gaps = edgesOf(grown).flatMap((edge) =>
    triangle.map((corner) => distance(corner, nearestOnSegment(corner, ...edge))),
  )
  expect(Math.min(...gaps)).toBeGreaterThan(metres - GROWTH_SHORTFALL_M)
  expect(Math.min(...gaps)).toBeLessThan(metres + 0.02)
})

test('a region knows its inside, its holes and what passes through it', () => {
  const region = new Region([box(0, 0, 30, 30), box(10, 10, 10, 10)])
  expect(ring([5, 5], [15, 15], [-5, 10]).map((point) => region.contains(point))).toEqual([true, false, false])
  expect(region.clears(ring([1, 1], [2, 2]))).toBe(false)
  expect(region.clears(ring([-1, -1], [-1, 40], [40, 40]))).toBe(true)
  expect(region.partsOutside(ring([-10, 15], [40, 15])).map(([from, to]) => [from.x, to.x])).toEqual([
    [-10, 0],
    [10, 20],
    [30, 40],
  ])
})

function detoursRound(rings) {
  const obstacle = new Region(grow(rings, 0.3))
  return { obstacle, detours: new Detours(obstacle, grow(rings, 0.6)) }
}

test('a detour goes round the nearer end of a wall', () => {
  const route = detoursRound([box(-5, -100, 10, 130)]).detours.route({ x: -45, y: 0 }, { x: 45, y: 0 })
  expect(pathLength(route)).toBeGreaterThan(110)
  expect(pathLength(route)).toBeLessThan(112)
})

test('there is no detour out of a walled yard', () => {
  const walls = [box(0, 0, 100, 5), box(0, 95, 100, 5), box(0, 0, 5, 100), box(95, 0, 5, 100)]
  expect(detoursRound(walls).detours.route({ x: 50, y: 50 }, { x: 200, y: 50 })).toBeUndefined()
})

test('detours among random blocks are clear, and as long one way as the other', () => {
  const random = new Random(1)
  for (let trial = 0; trial < 40; trial++) {
    const blocks = Array.from({ length: 12 }, () =>
      box(random.between(0, 400), random.between(0, 400), random.between(5, 90), random.between(5, 90)),
    )
    const { obstacle, detours } = detoursRound(blocks)
    const [from, to] = [-10, 510].map((x) => ({ x, y: random.between(0, 500) }))
    const route = detours.route(from, to)
    expect(obstacle.clears(route)).toBe(true)
    expect(pathLength(route)).toBeCloseTo(pathLength(detours.route(to, from)), 1)
  }
})

test('simplifying keeps the corners and drops the wobble', () => {
  expect(simplify(ring([0, 0], [5, 0.1], [10, 0], [10.1, 5], [10, 10]), 0.25)).toEqual(ring([0, 0], [10, 0], [10, 10]))
})

test('mitring turns a rounded corner into one vertex outside it, unless that is blocked', () => {
  const arc = [0, 1, 2, 3, 4, 5, 6].map((step) => ahead({ x: 0, y: 0 }, (step * Math.PI) / 12, 15))
  const path = [{ x: 15, y: -200 }, ...arc, { x: -200, y: 15 }]
  const mitred = mitre(path, 60, () => true)
  expect(mitred).toHaveLength(3)
  expect(distance(mitred[1], { x: 15, y: 15 })).toBeLessThan(1e-6)
  expect(mitre(path, 60, () => false)).toEqual(path)
})

test('a detour is found from a place between the obstacle and the ring that it follows', () => {
  const disc = Array.from({ length: 64 }, (_, step) => ahead({ x: 0, y: 0 }, (step * Math.PI) / 32, 20))
  const route = detoursRound([disc]).detours.route({ x: -20.4, y: 0 }, { x: 20.4, y: 0 })
  expect(pathLength(route) / (Math.PI * 20.6)).toBeCloseTo(1, 1)
})

test('detours are within 1% of the shortest way through all sight lines', () => {
  const random = new Random(2)
  for (let trial = 0; trial < 8; trial++) {
    const blocks = Array.from({ length: 14 }, () =>
      box(random.between(0, 300), random.between(0, 300), random.between(5, 120), random.between(5, 120)),
    )
    const { obstacle, detours } = detoursRound(blocks)
    const [from, to] = [-10, 440].map((x) => ({ x, y: random.between(50, 350) }))
    const left = new Map([from, to, ...grow(blocks, 0.6).flat()].map((place) => [place, place === from ? 0 : Infinity]))
    for (let nearest = from; nearest !== to; nearest = minBy(left, ([, lengthM]) => lengthM)[0]) {
      const soFarM = left.get(nearest)
      left.delete(nearest)
      for (const [next, lengthM] of left) {
        if (obstacle.clears([nearest, next])) left.set(next, Math.min(lengthM, soFarM + distance(nearest, next)))
      }
    }
    expect(pathLength(detours.route(from, to)) / left.get(to)).toBeLessThan(1.01)
  }
})
