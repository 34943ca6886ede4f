import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { describe, expect, test } from 'vitest'
import { uavAt, ugvAt } from './state-at'

describe.each([
  ['in Europe', { lat: 47, lon: 8 }],
  ['across the date line', { lat: -17, lon: 179.999 }],
])('%s', (_, origin) => {
  const { sketch, flights } = multirotorSite(origin)
  const plan = sketch.plan(flights)
  const near = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) })
  const placeOf = ({ position }) => sketch.frame.toLocal(position)

  test('half way through a pass, the aircraft is half way along it', () => {
    const [from, to] = plan.sorties[0].legs.find(({ kind }) => kind === 'pass').points
    const uav = uavAt(plan, (from.timeS + to.timeS) / 2)
    expect(placeOf(uav)).toEqual(near(200, 20))
    expect(uav).toMatchObject({ activity: 'pass', sortie: 0, headingDeg: expect.closeTo(90, 1) })
    expect(uav.batteryWh).toBeCloseTo((from.batteryWh + to.batteryWh) / 2)
  })

  test('on a ride it moves with the UGV, and charges', () => {
    const ride = plan.drives.find(({ kind }) => kind === 'ride')
    const timeS = (ride.startS + ride.endS) / 2
    const uav = uavAt(plan, timeS)
    expect(placeOf(uav)).toEqual(near(0, 75))
    expect(uav.position).toEqual(ugvAt(plan, 0, timeS).position)
    expect(uav.activity).toBe('riding')
    expect(uav.batteryWh).toBeCloseTo(touchdownOf(plan.sorties[0]).batteryWh + (450 * (timeS - ride.startS)) / 3600)
    expect(uavAt(plan, ride.endS + 1).activity).toBe('charging')
  })

  test('the battery is continuous at the next take-off', () => {
    const { timeS, batteryWh } = takeoffOf(plan.sorties[1])
    expect(uavAt(plan, timeS - 1e-6).batteryWh).toBeCloseTo(batteryWh)
    expect(uavAt(plan, timeS)).toMatchObject({ activity: 'takeoff', sortie: 1, batteryWh })
  })

  test('before and after the plan, both stand together', () => {
    expect(uavAt(plan, -1)).toMatchObject({ activity: 'parked', sortie: -1, batteryWh: 222 })
    expect(placeOf(uavAt(plan, -1))).toEqual(near(0, 0))
    expect(placeOf(uavAt(plan, plan.durationS))).toEqual(near(0, 150))
    expect(ugvAt(plan, 0, plan.durationS).activity).toBe('parked')
  })
})
