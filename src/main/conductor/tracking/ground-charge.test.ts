import { describe, expect, it } from 'vitest'
import { GroundCharge } from './ground-charge'

const COUNTING = { followsVoltage: false, tolerance: 0.02 }
const HALF = { low: 0.4, high: 0.65 }
const LIFTED = { low: 0.4, high: 1 }
const FULL = { low: 0.95, high: 1 }

/** The belief after these readings, a second apart, of a pack that has just landed with 55%. */
function after(...readings) {
  const ground = new GroundCharge(COUNTING, 2 / 3600, { charge: 0.55, gaugeError: 0 })
  return readings
    .map(([gauge, range, hasRestarted = false], timeS) => ground.read({ timeS, gauge, range, hasRestarted }))
    .at(-1)
}

describe.each([
  ['at its own voltage', HALF],
  ['lifted by a charger', LIFTED],
  ['with no voltage', null],
])('a gauge that restarts at full just after a landing, %s,', (_, range) => {
  it.each([
    ['with the clock', [0.55, range], [1, range, true]],
    ['before the clock', [0.55, range], [1, range], [1, range, true]],
    ['before the clock and any reading at rest', [1, range], [1, range, true]],
    ['unseen by the clock', [0.55, range], [1, range]],
  ])('is not believed when that shows %s', (_, ...readings) => {
    expect(after(...readings)).toEqual({ charge: expect.closeTo(0.55), doubt: 'reads-high' })
  })
})

it.each([true, false])('a gauge that leaps with the voltage is a new pack (restart seen: %s)', (hasRestarted) => {
  expect(after([0.55, HALF], [1, FULL, hasRestarted])).toEqual({ charge: 1, doubt: null })
})
