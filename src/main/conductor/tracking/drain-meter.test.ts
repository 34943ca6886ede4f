import { expect, it } from 'vitest'
import { DrainMeter } from './drain-meter'

/** The drains that a gauge in whole percents shows, as this share of a battery is flown. */
function drainsOver(share, { from, drain }) {
  const meter = new DrainMeter(1)
  return Array.from({ length: 1000 * share }, (_, step) => {
    meter.note(Math.floor(100 * (from - (drain * step) / 1000)) / 100, 1 - step / 1000)
    return meter.drain
  })
}

it.each([0.9901, 0.995, 0.9999])('takes no step of a gauge that starts at %f for a fast drain', (from) => {
  expect(new Set(drainsOver(0.3, { from, drain: 1 }))).toEqual(new Set([1]))
})

it('finds most of a drain that is 20% fast by half way', () => {
  expect(drainsOver(0.4, { from: 1, drain: 1.2 }).at(-1)).toBeGreaterThan(1.14)
})
