import { ardupilotmega, common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { FENCE, landingPlace, outbound, RALLY, rally } from '../../testing/flights'
import { at, ORIGIN, squareFence, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene } from '../../testing/scene'

const { MavCmd, MavResult } = common

describe("ArduPilot's failsafes", () => {
  it('does nothing about a low battery by default', () => {
    expect(landingPlace(outbound({ parameters: { BATT_LOW_MAH: 9000 } }))).toEqual(near(0, 3000))
  })

  it('returns to the arming point, not to the deck that has moved, and will not arm until the battery is reset', () => {
    const scene = outbound({ parameters: { BATT_LOW_MAH: 9000, BATT_FS_LOW_ACT: 2 } })
    const { uav, world } = scene
    scene.drive([waypoint(184, 0)])
    expect(landingPlace(scene)).toEqual(near(0, 0))
    expect(world.decks.carrier).toBeUndefined()
    scene.runUntil(() => !uav.armed)
    uav.setMode('GUIDED')
    expect(uav.arm()).toBe(MavResult.FAILED)
    uav.command(ardupilotmega.MavCmd.BATTERY_RESET, 1, 100)
    expect(uav.request(common.SysStatus).batteryRemaining).toBe(100)
    expect(uav.body.battery.fraction).toBeLessThan(0.9)
    expect(uav.arm()).toBe(MavResult.ACCEPTED)
  })

  it.each([
    ['the rally point, when it is nearer', {}, 300, 300],
    ['home, when it is nearer', {}, 480, 0],
    ['a further rally point, with RALLY_INCL_HOME=0', { RALLY_INCL_HOME: 0 }, 480, 480],
    ['home, when the rally point is beyond 300 m', { RALLY_INCL_HOME: 0 }, 600, 0],
    ['a distant rally point, with RALLY_LIMIT_KM=0', { RALLY_INCL_HOME: 0, RALLY_LIMIT_KM: 0 }, 600, 600],
  ])('returns to %s', (_, parameters, rallyY, landingY) => {
    const scene = outbound({ parameters })
    expect(scene.uav.upload([rally(0, rallyY)], RALLY)).toBe(0)
    scene.uav.setMode('RTL')
    expect(landingPlace(scene)).toEqual(near(0, landingY))
  })

  it('fixes the target when the return begins', () => {
    const scene = outbound()
    scene.uav.setMode('RTL')
    scene.uav.upload([rally(0, 220)], RALLY)
    expect(landingPlace(scene)).toEqual(near(0, 0))
  })

  it("keeps a station's home across armings, and measures relative heights from it", () => {
    const scene = new Scene()
    const { uav } = scene
    uav.order({ ...at(MavCmd.DO_SET_HOME, 50, 0, ORIGIN.altM + 15), frame: 0 })
    scene.launch([takeoff(10), waypoint(0, 100, 20)])
    scene.runUntil(() => uav.reached.includes(2))
    expect(uav.body.heightM).toBeCloseTo(35, 0)
    uav.setMode('RTL')
    expect(landingPlace(scene)).toEqual(near(50, 0))
  })

  it.each([
    [0, 3000],
    [1, 0],
  ])('with FENCE_ENABLE=%i, lands %i m north after meeting the fence', (FENCE_ENABLE, landingY) => {
    const scene = outbound()
    scene.uav.set({ FENCE_ENABLE, FENCE_TYPE: 4 })
    scene.uav.upload(squareFence(400), FENCE)
    expect(landingPlace(scene)).toEqual(near(0, landingY))
  })

  it('will neither arm inside an exclusion zone nor be sent into one', () => {
    const { uav } = new Scene()
    uav.set({ FENCE_ENABLE: 1 })
    uav.upload([at(MavCmd.NAV_FENCE_CIRCLE_EXCLUSION, 10, 0, 0, 20)], FENCE)
    expect(uav.arm()).toBe(MavResult.FAILED)
    expect(uav.order(at(MavCmd.DO_REPOSITION, 15, 0, 20, -1, 1))).toBe(MavResult.DENIED)
  })

  it('returns when the station falls silent, if FS_GCS_ENABLE says so', () => {
    const scene = outbound({ parameters: { FS_GCS_ENABLE: 1 } })
    scene.uav.beat()
    expect(scene.runUntil(() => scene.uav.mode === 'RTL')).toBeCloseTo(5, -0.5)
  })

  it('lands downwind when GPS is lost, while the reported position stands still', () => {
    const scene = outbound({ wind: { speedMps: 3, fromDeg: 270 } })
    scene.world.inject({ vehicle: 'uav', gpsLost: true })
    expect(landingPlace(scene).x).toBeGreaterThan(50)
    expect(scene.uav.mode).toBe('LAND')
    expect(scene.uav.request(common.GpsRawInt).fixType).toBe(common.GpsFixType.NO_FIX)
    expect(scene.uav.request(common.GlobalPositionInt).lon).toBeCloseTo(ORIGIN.lon * 1e7, -2)
  })
})
