import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { expect, test } from 'vitest'
import { describeBound, describeRival, describeSaving, photoCount, waitS } from './totals'

test.each([
  [1000, 1000, 'optimal'],
  [1000.01, 1000, 'within 0.1% of the best possible'],
  [1051.2, 1000, 'within 5.2% of the best possible'],
  [1000, 0, undefined],
  [900, 1000, undefined],
])('%d s against a bound of %d s reads %s', (durationS, lowerBoundS, text) => {
  expect(describeBound({ durationS, lowerBoundS })).toBe(text)
})

test('a baseline’s lag is rounded down, and its lead up', () => {
  expect([1100, 1099, 1005, 1000, 999].map((rivalS) => describeRival(rivalS, 1000))).toEqual([
    '10% longer',
    '9% longer',
    'the same',
    'the same',
    '1% shorter',
  ])
})

test('a saving is told only where there is one', () => {
  expect([null, 900, 1005, 1600].map((baselineS) => describeSaving({ durationS: 1000, baselineS }))).toEqual([
    undefined,
    undefined,
    undefined,
    'Saves 10 min (37%) over the strips in order',
  ])
})

test('photos are counted on passes alone', () => {
  const { sketch, flights } = multirotorSite()
  // Four passes of 400 m: at 0, 30, … 390 and 400 m.
  expect(photoCount(sketch.plan(flights), 30)).toBe(4 * 15)
})

test('waits in the air and on the ground add up', () => {
  const { sketch, flights } = multirotorSite()
  const plan = sketch.plan([{ ...flights[0], waitS: 25 }, flights[1]])
  plan.stops[0].waitS = 10
  expect(waitS(plan)).toBeCloseTo(35)
})
