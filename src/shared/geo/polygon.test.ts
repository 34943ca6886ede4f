import { expect, it } from 'vitest'
import { ahead } from './point'
import { isConvex } from './polygon'

const star = (corners, step) =>
  Array.from({ length: corners }, (_, index) => ahead({ x: 0, y: 0 }, (2 * Math.PI * step * index) / corners, 10))
const ring = (...points) => points.map(([x, y]) => ({ x, y }))

it.each([
  ['a pentagon', star(5, 1), true],
  ['a pentagon the other way round', star(5, -1), true],
  ['a rectangle', ring([0, 0], [4, 0], [4, 3], [0, 3]), true],
  ['a pentagram, which turns one way but twice round', star(5, 2), false],
  ['a dart', ring([0, 0], [4, 0], [1, 1], [0, 4]), false],
  ['a bow tie', ring([0, 0], [4, 3], [4, 0], [0, 3]), false],
])('tells whether %s is convex', (_, outline, expected) => {
  expect(isConvex(outline)).toBe(expected)
})
