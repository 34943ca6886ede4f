import { expect, it } from 'vitest'
import { rectangle } from '../plan/testing/farm'
import { surveyedAreaM2 } from './surveyed-area'

const big = rectangle(0, 0, 400, 300)
const small = rectangle(100, 100, 100, 100)
const holed = { ...big, holes: [{ outline: rectangle(50, 50, 200, 200).outline, noFly: false }] }

it.each([
  ['no fields', [], 0],
  ['fields apart', [big, rectangle(5000, 0, 100, 100)], 130_000],
  ['overlapping fields', [big, rectangle(300, 0, 400, 300)], 210_000],
  ['a duplicate, wound the other way', [big, { ...big, outline: [...big.outline].reverse() }], 120_000],
  ['a field within another', [small, big], 120_000],
  ["a field in another's hole", [holed, small], 90_000],
])('counts the ground of %s once', (_, fields, areaM2) => {
  expect(surveyedAreaM2(fields)).toBeCloseTo(areaM2, -1)
})
