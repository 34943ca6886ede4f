import { multirotorSite, vtolSite } from '@shared/plan/verify/testing/sites'
import { expect, test } from 'vitest'
import { uavAt } from '../state-at'
import { batteryCurve, ticksS, uavLane } from './lanes'

const { sketch, flights } = multirotorSite()
const plan = sketch.plan([{ ...flights[0], waitS: 20 }, flights[1]])

test('the aircraft’s lane has a bar for each stretch, end to end', () => {
  const bars = uavLane(plan)
  expect(bars.map(({ kind }) => kind)).toEqual(['multirotor', 'wait', 'multirotor', 'charge', 'multirotor'])
  expect([0, ...bars.map(({ endS }) => endS)]).toEqual([...bars.map(({ startS }) => startS), plan.durationS])
})

test('a VTOL’s sortie is split by mode', () => {
  const { sketch, flights } = vtolSite()
  expect(uavLane(sketch.plan(flights)).map(({ kind }) => kind)).toEqual(['multirotor', 'fixed-wing', 'multirotor'])
})

test('the battery curve agrees with the scrubbed battery', () => {
  for (const { timeS, charge } of batteryCurve(plan)) expect(charge).toBeCloseTo(uavAt(plan, timeS).batteryWh / 222)
})

test('the axis has a handful of ticks, for five minutes or a month', () => {
  for (const durationS of [300, 4000, 90_000, 2_600_000]) {
    expect(ticksS(durationS).length).toBeGreaterThan(3)
    expect(ticksS(durationS).length).toBeLessThan(12)
  }
})
