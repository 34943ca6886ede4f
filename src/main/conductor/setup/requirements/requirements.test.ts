import { describe, expect, it } from 'vitest'
import { chargeAt, packOf, restingVoltsAt } from '@shared/project/battery-pack'
import { newProject } from '@shared/project/project'
import { CHEMISTRIES } from '@shared/project/vehicles'
import { STATION } from '../../../link/link'
import { levelsFor } from '../levels'
import { review } from '../review'
import { requirementsOf } from './requirements-of'

const NEEDS = {
  sorties: 3,
  rallyDistanceM: 1200,
  farthestM: 1500,
  highestM: 130,
  riseM: 0,
  returnHeightM: 60,
  toReturn: 0.07,
  toLand: 0.04,
}

/** How a vehicle with only these parameters is judged. */
function judged(firmware, values, { uav = {}, needs = {}, restingV = 25.2, kind = 'multirotor' } = {}) {
  const { settings } = newProject('', [])
  Object.assign(settings.uav, uav)
  const allNeeds = { ...NEEDS, ...needs }
  const requirements = requirementsOf(
    { firmware, kind },
    {
      settings,
      needs: allNeeds,
      levels: levelsFor(settings.uav.reserve, allNeeds),
      pack: packOf(settings.uav, restingV),
      isFlying: false,
      valueOf: (name) => values[name] ?? NaN,
      has: (name) => name in values,
    },
  )
  const { offers, findings } = review('UAV', requirements, (name) => values[name])
  const found = findings.flatMap(({ finding }) => finding || [])
  return {
    offers: Object.fromEntries(offers.map(({ name, to }) => [name, to])),
    verdictOn: (words) => found.find(({ text }) => text.includes(words))?.verdict,
  }
}

it.each([
  [3300, 'warn'],
  [10_000, undefined],
  [40_000, 'warn'],
])('a BATT_CAPACITY of %i is held against a profile of 222 Wh', (BATT_CAPACITY, verdict) => {
  expect(judged('copter', { BATT_CAPACITY }).verdictOn('the plan is for 222 Wh')).toBe(verdict)
})

describe("ArduPilot's voltage failsafes", () => {
  const DEFAULTS = { BATT_LOW_VOLT: 10.5, BATT_CRT_VOLT: 0, BATT_FS_VOLTSRC: 0 }

  it.each(CHEMISTRIES)(
    'for %s go by the voltage under load, and lie between a sound landing and empty',
    (chemistry) => {
      const pack = { cells: 6, chemistry, isGuessed: false }
      const { offers } = judged(
        'copter',
        { ...DEFAULTS, BATT_FS_VOLTSRC: 1 },
        { uav: { cells: 6, chemistry }, restingV: restingVoltsAt(pack, 1) },
      )
      const sagV = 6 * 0.18
      expect(offers.BATT_FS_VOLTSRC).toBe(0)
      expect(offers.BATT_LOW_VOLT).toBeLessThan(restingVoltsAt(pack, 0.2) - sagV)
      expect(offers.BATT_CRT_VOLT).toBeLessThan(offers.BATT_LOW_VOLT)
      expect(chargeAt(pack, offers.BATT_CRT_VOLT + sagV)).toBeGreaterThan(0.03)
    },
  )

  it.each([
    ['lipo', 3.3],
    ['li-ion', 2.9],
  ])('for a small %s pack are no lower than %f V a cell', (chemistry, leastV) => {
    const { offers } = judged('copter', DEFAULTS, { uav: { cells: 6, chemistry, batteryWh: 30 } })
    expect(offers.BATT_LOW_VOLT / 6).toBeGreaterThan(leastV)
  })

  it('for an unstated chemistry would not end a Li-ion sortie, and come with a warning', () => {
    const { offers, verdictOn } = judged('copter', DEFAULTS)
    expect(chargeAt({ cells: 6, chemistry: 'li-ion' }, offers.BATT_LOW_VOLT + 6 * 0.25)).toBeLessThan(0.16)
    expect(verdictOn('cells and chemistry')).toBe('warn')
  })

  it("stay the pilot's own unless the chemistry is stated", () => {
    const own = { ...DEFAULTS, BATT_LOW_VOLT: 21.6 }
    expect(judged('copter', own).offers).toEqual({})
    expect(judged('copter', own, { uav: { chemistry: 'li-ion' } }).offers).toHaveProperty('BATT_LOW_VOLT')
  })
})

describe('ArduPilot', () => {
  it.each([
    [0, true],
    [0.3, true],
    [1.5, false],
    [50, true],
  ])('has a rally limit of %f km replaced: %s', (RALLY_LIMIT_KM, isReplaced) => {
    expect(judged('copter', { RALLY_LIMIT_KM }).offers).toEqual(isReplaced ? { RALLY_LIMIT_KM: 1.9 } : {})
  })

  it('keeps its ceiling, raised above the plan, and loses its circle and floor', () => {
    const { offers, verdictOn } = judged('copter', { FENCE_ENABLE: 1, FENCE_TYPE: 15, FENCE_ALT_MAX: 100 })
    expect(offers).toEqual({ FENCE_TYPE: 5, FENCE_ALT_MAX: 150 })
    expect(verdictOn('ceiling is too low')).toBe('fail')
    expect(judged('copter', { FENCE_TYPE: 5, FENCE_ALT_MAX: 400 }).offers).toEqual({})
  })

  it('must count this station as its own', () => {
    expect(judged('copter', { SYSID_MYGCS: 250 }).offers).toEqual({ SYSID_MYGCS: STATION.systemId })
    expect(judged('copter', { MAV_GCS_SYSID: 250, MAV_GCS_SYSID_HI: 0 }).offers).toEqual({ MAV_GCS_SYSID: 255 })
    expect(judged('copter', { MAV_GCS_SYSID: 250, MAV_GCS_SYSID_HI: 255 }).offers).toEqual({})
  })

  it('is offered centimetres before 4.7, and metres from it', () => {
    expect(judged('copter', { RTL_ALT: 9000, RTL_SPEED: 300 }).offers).toEqual({ RTL_ALT: 1500, RTL_SPEED: 1000 })
    expect(judged('copter', { RTL_ALT_M: 90, RTL_SPEED_MS: 3 }).offers).toEqual({ RTL_ALT_M: 15, RTL_SPEED_MS: 10 })
    expect(judged('plane', { Q_WP_SPEED: 500 }).offers).toEqual({ Q_WP_SPEED: 1000 })
    expect(judged('plane', { Q_WP_SPD: 5 }).offers).toEqual({ Q_WP_SPD: 10 })
  })
})

describe('PX4', () => {
  it('before 1.16 returns on any loss of the link, and may reject a far diversion', () => {
    const { offers, verdictOn } = judged('px4', { NAV_DLL_ACT: 0, MIS_DIST_1WP: 900 })
    expect(offers).toEqual({ NAV_DLL_ACT: 2, MIS_DIST_1WP: 2300 })
    expect(verdictOn('Before PX4 1.16')).toBe('warn')
  })

  it('has its gauge uncapped for a survey with a stop', () => {
    expect(judged('px4', { BAT1_CAPACITY: 5000 }).offers).toEqual({ BAT1_CAPACITY: -1 })
    expect(judged('px4', { BAT1_CAPACITY: 5000 }, { needs: { sorties: 1 } }).offers).toEqual({})
  })

  it('fails with a gauge for other cells, unless the battery reports its own charge', () => {
    const verdictWith = (BAT1_SOURCE) =>
      judged('px4', { BAT1_N_CELLS: 4, BAT1_SOURCE }, { uav: { cells: 6 } }).verdictOn('6 cells')
    expect([verdictWith(0), verdictWith(1)]).toEqual(['fail', undefined])
  })
})

it.each([
  ['px4', { MPC_LAND_ALT1: 10, MPC_LAND_ALT2: 5 }, { MPC_LAND_ALT1: 40, MPC_LAND_ALT2: 35 }],
  ['plane', { Q_LAND_FINAL_ALT: 6 }, { Q_LAND_FINAL_ALT: 36 }],
  ['copter', { LAND_ALT_LOW: 1000, TERRAIN_ENABLE: 0 }, { LAND_ALT_LOW: 4000 }],
])('%s slows down in time for a deck 30 m above the take-off', (firmware, values, offers) => {
  expect(judged(firmware, values, { needs: { riseM: 30 } }).offers).toEqual(offers)
  expect(judged(firmware, values).offers).toEqual({})
})

it.each([
  ['copter', 'CAM1_TYPE'],
  ['plane', 'CAM_TRIGG_TYPE'],
  ['px4', 'TRIG_MODE'],
])('a camera that is off on %s is a warning, and %s is never offered', (firmware, name) => {
  const { offers, verdictOn } = judged(firmware, { [name]: 0 })
  expect([offers, verdictOn(`${name} is 0`)]).toEqual([{}, 'warn'])
  expect(judged(firmware, { [name]: 1 }).verdictOn(name)).toBeUndefined()
})

it('a reserve that cannot hold a return is told what would', () => {
  expect(judged('copter', {}, { needs: { toReturn: 0.15 } }).verdictOn('A reserve of 30% would')).toBe('warn')
  expect(judged('copter', {}).verdictOn('A reserve of')).toBeUndefined()
})

it('a rover drives on without its link and its RC signal', () => {
  const rover = { kind: 'rover' }
  const arduPilot = judged('rover', { FS_GCS_ENABLE: 1, FS_THR_ENABLE: 1, FS_ACTION: 1 }, rover)
  expect(arduPilot.offers).toEqual({ FS_GCS_ENABLE: 2, FS_THR_ENABLE: 2, FS_ACTION: 2 })
  expect(judged('px4', { NAV_DLL_ACT: 2 }, rover).offers).toEqual({ NAV_DLL_ACT: 0 })
})
