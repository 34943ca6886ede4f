import { expect, test } from 'vitest'
import { ahead, distance, nearestOnSegment } from '../geo/point'
import { Region } from '../geo/region'
import { CAMERA_PRESETS } from '../project/presets'
import { Random } from '../random'
import { surveyPattern } from './camera'
import { cutStrips } from './strips'

const box = (x, y, width, height) => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
]

test('a width of exactly four spacings gets four strips, centred in their bands', () => {
  const rows = cutStrips([box(0, 0, 100, 44)], { heading: 0, spacingM: 11 })
  expect(rows.map(([[a, b]]) => [a.x, b.x, a.y])).toEqual([5.5, 16.5, 27.5, 38.5].map((y) => [0, 100, y]))
})

test('strips stop at a hole that fills their band', () => {
  const rows = cutStrips([box(0, 0, 100, 30), box(20, 8, 60, 14)], { heading: 0, spacingM: 10 })
  expect(rows[1].map(([a, b]) => [a.x, b.x])).toEqual([
    [0, 20],
    [80, 100],
  ])
})

test('every point of a random concave field with a hole is within half a spacing of a strip', () => {
  const random = new Random(7)
  const star = (radiusM) =>
    Array.from({ length: 14 }, (_, index) =>
      ahead({ x: 0, y: 0 }, (index * Math.PI) / 7, radiusM * random.between(0.35, 1)),
    )
  for (let trial = 0; trial < 40; trial++) {
    const rings = [star(300), star(90)]
    const spacingM = random.between(8, 60)
    const strips = cutStrips(rings, { heading: random.between(-4, 4), spacingM }).flat()
    const field = new Region(rings)
    const points = Array.from({ length: 300 }, () => ({ x: random.between(-300, 300), y: random.between(-300, 300) }))
    const gaps = [...rings.flat(), ...points.filter((point) => field.contains(point))].map((point) =>
      Math.min(...strips.map((strip) => distance(point, nearestOnSegment(point, ...strip)))),
    )
    expect(Math.max(...gaps)).toBeLessThan(0.501 * spacingM)
  }
})

test('a camera gives spacing and trigger distance from a height, or the same from its resolution', () => {
  const camera = CAMERA_PRESETS['one-inch']
  const survey = { height: { by: 'altitude', metres: 100 }, sideOverlap: 0.7, frontOverlap: 0.8 }
  const pattern = surveyPattern({ camera, survey })
  expect(pattern.spacingM).toBeCloseTo(45)
  expect(pattern.triggerDistanceM).toBeCloseTo(20)
  expect(pattern.resolutionCmPerPixel).toBeCloseTo(2.741, 3)
  const height = { by: 'resolution', cmPerPixel: pattern.resolutionCmPerPixel }
  expect(surveyPattern({ camera, survey: { ...survey, height } }).altitudeM).toBeCloseTo(100)
})
