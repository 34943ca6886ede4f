import { common, standard } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { create } from '../link/messages'
import { at, land, ORIGIN, squareFence, takeoff, waypoint } from './testing/items'
import { near } from './testing/near'
import { Scene, SLOPE } from './testing/scene'

const { MavCmd, MavResult } = common
const OUT_AND_BACK = [takeoff(30), waypoint(0, 1000, 30), land(0, 0)]
const usedWh = ({ uav }: Scene) => uav.body.battery.capacityWh * (1 - uav.body.battery.fraction)

describe('the deck', () => {
  it('carries and charges an aircraft that landed on it', () => {
    const scene = new Scene()
    scene.fly(OUT_AND_BACK)
    const beforeWh = usedWh(scene)
    const rideS = scene.drive([waypoint(100, 0), waypoint(100, 100)])
    expect(scene.uav.body.position).toEqual(near(100, 100))
    expect(beforeWh - usedWh(scene)).toBeCloseTo((450 * rideS) / 3600, 1)
  })

  it('does neither for one that landed beside it, even if it then drives under it', () => {
    const scene = new Scene()
    scene.fly([takeoff(10), land(3, 0)])
    const beforeWh = usedWh(scene)
    scene.drive([waypoint(3, 0, 0, 30), waypoint(50, 0)])
    expect([scene.uav.body.position, usedWh(scene)]).toEqual([near(3, 0), beforeWh])
  })

  it('leaves behind an aircraft that slips off', () => {
    const scene = new Scene({ faults: [{ slipsOff: true, afterS: 21 }] })
    scene.drive([waypoint(0, 100)])
    expect([scene.uav.body.position.y, scene.uav.request(common.GlobalPositionInt).vx]).toEqual([
      expect.closeTo(38, -1),
      0,
    ])
  })

  it('carries an aircraft whose estimator is frozen, which reports no move and will not arm until 30 s after', () => {
    const scene = new Scene({ uav: { ...UAV_PRESETS.multirotor, autopilot: 'px4' } })
    const { uav, world } = scene
    const before = uav.request(common.GlobalPositionInt).lat
    world.inject({ vehicle: 'uav', estimatorFrozen: true })
    scene.drive([waypoint(0, 30)])
    world.inject({ estimatorFrozen: false })
    expect([uav.request(common.GlobalPositionInt).lat, uav.request(common.GpsRawInt).lat > before]).toEqual([
      before,
      true,
    ])
    expect(scene.runUntil(() => !uav.vehicle.autopilot.armingProblem())).toBeCloseTo(30, 0)
  })

  it('swaps the battery after the time that it takes', () => {
    const scene = new Scene({ uav: { ...UAV_PRESETS.multirotor, recharge: { kind: 'swap', seconds: 90 } } })
    scene.fly(OUT_AND_BACK)
    expect(scene.runUntil(() => usedWh(scene) === 0)).toBeCloseTo(90, 0)
  })

  it('may be that of another UGV', () => {
    const scene = new Scene({ ugvStarts: [ORIGIN, { ...waypoint(80, 0), altM: ORIGIN.altM }] })
    scene.fly([takeoff(10), land(80, 0)])
    expect(scene.world.decks.carrier).toBe(scene.world.ugvs[1].body)
    expect(scene.world.vehicles.map(({ systemId }) => systemId)).toEqual([1, 2, 3])
  })

  it('never moves, on a base', () => {
    const scene = new Scene({ ugv: UGV_PRESETS.base })
    scene.launch([waypoint(50, 0)], scene.ugv)
    scene.run(30)
    expect(scene.ugv.body.position).toEqual(near(0, 0))
  })
})

describe('flight', () => {
  it('costs more against the wind than with it, at one ground speed', () => {
    const [against, still, along] = [0, undefined, 180].map((fromDeg) => {
      const scene = new Scene({ wind: { speedMps: fromDeg === undefined ? 0 : 6, fromDeg: fromDeg ?? 0 } })
      scene.fly([takeoff(10), land(0, 2000)])
      return usedWh(scene)
    })
    expect(against).toBeGreaterThan(1.2 * still)
    expect(along).toBeLessThan(still)
  })

  it('lands on the terrain, and crashes into it', () => {
    const [high, low] = [70, 20].map((altM) => {
      const scene = new Scene({ terrain: [SLOPE] })
      scene.launch([takeoff(altM), land(0, 500)])
      scene.runUntil(() => scene.uav.body.airborne)
      scene.runUntil(() => !scene.uav.body.airborne)
      return scene.uav.body
    })
    expect(high).toMatchObject({ crashed: false, altM: expect.closeTo(265, 0) })
    expect(low).toMatchObject({ crashed: true, altM: expect.closeTo(240, 0) })
  })

  it('ends in a fall when the battery is empty', () => {
    const scene = new Scene({ uav: { ...UAV_PRESETS.multirotor, batteryWh: 10 } })
    scene.launch(OUT_AND_BACK)
    scene.runUntil(() => scene.uav.body.crashed, 100)
    expect(scene.uav.body.battery.fraction).toBe(0)
  })
})

describe.each(['ardupilot', 'px4'] as const)('%s', (autopilot) => {
  function fenced(): Scene {
    const scene = new Scene({ uav: { ...UAV_PRESETS.multirotor, autopilot } })
    scene.uav.upload(squareFence(500), 1)
    scene.uav.upload([at(MavCmd.NAV_RALLY_POINT, 50, 0, 30)], 2)
    return scene
  }
  const counts = ({ uav }: Scene) => [1, 2].map((missionType) => uav.download(missionType).length)

  it('clears the fence and the rally points one at a time, by an empty upload or by CLEAR_ALL', () => {
    for (const [first, second] of [
      [1, 2],
      [2, 1],
    ]) {
      const scene = fenced()
      expect(scene.uav.upload([], first)).toBe(0)
      expect(counts(scene)).toEqual(first === 1 ? [0, 1] : [4, 0])
      expect(scene.uav.send(create(common.MissionClearAll, { missionType: second }))).toMatchObject([{ type: 0 }])
      expect(counts(scene)).toEqual([0, 0])
    }
  })

  it('keeps the fence and the rally points through a loss of power, and is slow to become armable', () => {
    const scene = fenced()
    scene.world.inject({ vehicle: 'uav', poweredOff: true, forS: 10 })
    scene.run(15)
    expect(counts(scene)).toEqual([4, 1])
    expect(scene.runUntil(() => !scene.uav.vehicle.autopilot.armingProblem())).toBeGreaterThan(20)
  })

  it('gives its version, and an id that differs between vehicles and outlasts a reboot', () => {
    const scene = fenced()
    const [before, ugv] = [scene.uav, scene.ugv].map((station) => station.request(standard.AutopilotVersion))
    expect([before.flightSwVersion, before.uid > 0]).toEqual(
      autopilot === 'px4' ? [0x011000ff, true] : [0x040507ff, false],
    )
    expect(ugv.uid2).not.toEqual(before.uid2)
    scene.uav.vehicle.reboot()
    scene.run(5)
    expect(scene.uav.request(standard.AutopilotVersion)).toEqual(before)
  })

  it('shows in the pre-arm health bit that it is unfit to arm, while GPS and estimator look well', () => {
    const { uav, world } = fenced()
    const { PREARM_CHECK, SENSOR_GPS, AHRS } = common.MavSysStatusSensor
    const health = () => uav.request(common.SysStatus).onboardControlSensorsHealth & (PREARM_CHECK | SENSOR_GPS | AHRS)
    expect(health()).toBe(PREARM_CHECK | SENSOR_GPS | AHRS)
    world.inject({ armingRefused: true })
    expect(health()).toBe(SENSOR_GPS | AHRS)
    expect((uav.last(common.SysStatus).onboardControlSensorsPresent & PREARM_CHECK) > 0).toBe(autopilot === 'ardupilot')
  })

  it('refuses to reboot while armed', () => {
    const { uav } = fenced()
    uav.arm()
    expect(uav.command(MavCmd.PREFLIGHT_REBOOT_SHUTDOWN, 1)).not.toBe(MavResult.ACCEPTED)
    expect(uav.armed).toBe(true)
  })
})

describe('ArduPilot 4.7', () => {
  it('has other names and units for the same parameters', () => {
    const { uav } = new Scene({ uav: UAV_PRESETS.vtol, ardupilotVersion: '4.7' })
    const read = (paramId: string) => uav.send(create(common.ParamRequestRead, { paramId, paramIndex: -1 }))
    expect(['Q_WP_SPEED', 'Q_WP_SPD'].map(read)).toMatchObject([[], [{ paramValue: 8 }]])
    uav.set({ Q_WP_SPD: 6.5 })
    uav.setMode('AUTO')
    expect(uav.vehicle.autopilot.pilot.speedMps).toBe(6.5)
    expect(uav.request(standard.AutopilotVersion).flightSwVersion).toBe(0x040700ff)
  })
})
