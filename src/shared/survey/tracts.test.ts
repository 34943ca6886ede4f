import { expect, test } from 'vitest'
import { sumBy } from '../collections'
import { courseBetween } from '../geo/earth'
import { makePlan } from '../plan/make-plan'
import { farm, rectangle } from '../plan/testing/farm'
import { measureCoverage } from '../plan/verify/coverage'

const big = rectangle(0, 0, 400, 300)
const swaths = (reachM) => Array.from({ length: 60 }, (_, row) => rectangle(-reachM, 4.98 * row, 400 + 2 * reachM, 6))

function survey(fields) {
  const project = farm(fields)
  const plan = makePlan(project, { iterations: 1 })
  expect(measureCoverage(project, plan)).toBeGreaterThan(0.9999)
  return { strips: plan.cells.length, lengthM: sumBy(plan.cells, ({ a, b }) => courseBetween(a, b).distanceM) }
}

test.each([
  ['a duplicate', [big, big]],
  ['a duplicate that is centimetres off', [big, rectangle(0.05, 0.03, 400, 300)]],
  ['a field within it', [big, rectangle(100, 100, 100, 100)]],
  ['a field within it that comes first', [rectangle(0, 100, 100, 100), big]],
  ['two halves that overlap', [rectangle(0, 0, 250, 300), rectangle(150, 0, 250, 300)]],
  ["a tractor's swaths", [...swaths(-1), big]],
  ['swaths that stick out', [big, ...swaths(0.1)]],
  ['swaths alone', swaths(0)],
])('a field takes no more strips with %s', (_, fields) => {
  const { strips, lengthM } = survey(fields)
  expect(strips).toBe(9)
  expect(lengthM / 3600).toBeCloseTo(1, 2)
})

test('neighbours that overlap by centimetres are swept as they are', () => {
  const neighbour = rectangle(399.95, -200, 100, 700)
  expect(survey([big, neighbour]).strips).toBe(survey([big]).strips + survey([neighbour]).strips)
})

test('arms that cross keep their own headings, and the crossing is flown once', () => {
  const { strips, lengthM } = survey([rectangle(0, 0, 900, 100), rectangle(0, 0, 100, 800)])
  expect([strips, Math.round(lengthM)]).toEqual([6, 3 * 900 + 3 * 700])
})

test("a field in another's hole is surveyed", () => {
  const holed = { ...big, holes: [{ outline: rectangle(50, 50, 300, 200).outline, noFly: false }] }
  expect(survey([holed, rectangle(150, 115, 100, 70)]).strips).toBe(survey([holed]).strips + 2)
})
