import { describe, expect, it } from 'vitest'
import { multirotorSite, transit } from '../plan/verify/testing/sites'
import { UAV_PRESETS } from '../project/presets'
import { exportWarnings } from './export-warnings'
import { gateOf } from './gate'
import { MAV_CMD } from './mavlink'
import { sortieMission } from './sortie-mission'

const AIRCRAFT = {
  Copter: UAV_PRESETS.multirotor,
  QuadPlane: UAV_PRESETS.vtol,
  'PX4 multirotor': { ...UAV_PRESETS.multirotor, autopilot: 'px4' },
  'PX4 VTOL': { ...UAV_PRESETS.vtol, autopilot: 'px4' },
}

function missionTo(aircraft, riseM, overheadM = 80) {
  const { sketch } = multirotorSite()
  sketch.project.settings.uav = AIRCRAFT[aircraft]
  sketch.addTerrain(({ y }) => (y > 100 ? 500 + riseM : 500))
  const plan = sketch.plan([{ from: [0, 0], steps: [transit([0, 200, overheadM])] }])
  return sortieMission(sketch.project, plan, 0, { gated: true })
}

const descentOf = (mission) => mission.items.slice(gateOf(mission).landing).filter(({ lat }) => lat !== 0)

describe.each(Object.keys(AIRCRAFT))('the descent of %s', (aircraft) => {
  it.each([30, 0, -30])('goes at the usual rate to 10 or 15 m above a deck at %i m', (riseM) => {
    const [approach, landing] = descentOf(missionTo(aircraft, riseM))
    expect(approach.altM - riseM).toBe(aircraft === 'Copter' && riseM > 0 ? 15 : 10)
    expect(landing.altM).toBe(aircraft === 'QuadPlane' ? Math.max(0, riseM) : riseM)
  })

  it('follows two holds at the full height', () => {
    const mission = missionTo(aircraft, 30)
    const { hold, lastHold } = gateOf(mission)
    const expected = { command: MAV_CMD.NAV_LOITER_TIME, altM: 110 }
    expect([mission.items[hold], mission.items[lastHold]]).toMatchObject([expected, expected])
  })

  it('never begins with a climb', () => {
    expect(Math.max(...descentOf(missionTo(aircraft, 30, 6)).map(({ altM }) => altM))).toBeLessThanOrEqual(36)
  })
})

it.each([
  ['PX4 multirotor', 30, ['MPC_LAND_ALT1 to at least 40 and MPC_LAND_ALT2 to at least 35']],
  ['PX4 multirotor', -30, []],
  ['QuadPlane', -30, ['Alt Warn set to -20']],
  ['QuadPlane', -8, []],
  ['Copter', -8, []],
  ['Copter', 30, []],
])('tells a pilot what %s needs for a deck at %i m', (aircraft, riseM, words) => {
  expect(exportWarnings(missionTo(aircraft, riseM), 'Sortie 1')).toEqual(
    words.map((part) => expect.stringContaining(part)),
  )
})
