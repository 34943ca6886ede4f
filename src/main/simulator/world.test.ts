import fc from 'fast-check'
import { common, minimal, standard } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { create } from '../link/messages'
import { action, at, HOME, land, ORIGIN, squareFence, takeoff, waypoint } from './testing/items'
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

describe('faults', () => {
  const heartbeats = (scene: Scene, seconds: number) => {
    scene.uav.heard.length = 0
    scene.run(seconds)
    return scene.uav.all(minimal.Heartbeat).length
  }

  it('loses frames each way, the same ones for the same seed', () => {
    const answered = (seed: number) => {
      const { uav } = new Scene({ seed, faults: [{ loss: 0.3 }] })
      return Array.from({ length: 1000 }, () => uav.send(create(common.TimeSync, { tc1: 0n, ts1: 5n })).length)
    }
    expect(answered(1).filter(Boolean).length / 1000).toBeCloseTo(0.7 * 0.7, 1)
    expect(answered(1)).toEqual(answered(1))
    expect(answered(1)).not.toEqual(answered(2))
  })

  it('delays frames each way', () => {
    const scene = new Scene({ faults: [{ delayMs: 300 }] })
    scene.uav.send(create(common.TimeSync, { tc1: 0n, ts1: 5n }))
    expect(scene.runUntil(() => scene.uav.last(common.TimeSync)?.ts1 === 5n)).toBeCloseTo(0.62, 1)
  })

  it('cuts one link for a time', () => {
    const scene = new Scene()
    scene.world.inject({ vehicle: 'uav', linkCut: true, afterS: 10, forS: 30 })
    expect([9, 2, 28, 2, 10].map((seconds) => heartbeats(scene, seconds))).toEqual([9, 1, 0, 1, 10])
    expect(scene.ugv.all(minimal.Heartbeat).length).toBeGreaterThan(50)
  })

  it('drains a weak battery faster', () => {
    const [sound, weak] = [1, 1.2].map((drainFactor) => {
      const scene = new Scene({ faults: [{ drainFactor }] })
      scene.fly(OUT_AND_BACK)
      return usedWh(scene)
    })
    expect(weak / sound).toBeCloseTo(1.2)
  })

  it('stalls a UGV, which drives on when it is freed', () => {
    const driveS = (faults) => new Scene({ faults }).drive([waypoint(0, 100)])
    expect(driveS([{ vehicle: 2, stalled: true, afterS: 20, forS: 60 }]) - driveS([])).toBeCloseTo(60, 0)
  })

  it('refuses arming until the fault is cleared', () => {
    const { world, uav } = new Scene({ faults: [{ armingRefused: true }] })
    expect(uav.arm()).toBe(MavResult.FAILED)
    world.inject({ armingRefused: false })
    expect(uav.arm()).toBe(MavResult.ACCEPTED)
  })

  it.each([{ loss: 2 }, { vehicle: 9 }, { los: 0.1 }])('is an input error for %o', (fault) => {
    expect(() => new Scene().world.inject(fault)).toThrow(InputError)
  })

  it('keeps the mission and parameters through a reboot, and drops an upload', () => {
    const scene = new Scene()
    const { uav } = scene
    uav.set({ RTL_ALT: 4000.7 })
    uav.upload([HOME, ...OUT_AND_BACK], 0, 3)
    expect(uav.command(MavCmd.PREFLIGHT_REBOOT_SHUTDOWN, 1)).toBe(MavResult.ACCEPTED)
    const heard = uav.heard.length
    scene.run(3)
    expect([uav.heard.length, uav.send(create(common.MissionRequestList))]).toEqual([heard, []])
    scene.run(1.5)
    expect(uav.request(common.Attitude).timeBootMs).toBeLessThan(1000)
    expect([uav.download().length, uav.vehicle.autopilot.parameter('RTL_ALT')]).toEqual([3, 4000])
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

describe('at 100 times real time', () => {
  it('flies exactly the same flight', () => {
    const [slow, fast] = [1, 100].map((speedup) => {
      const scene = new Scene()
      scene.launch(OUT_AND_BACK)
      scene.world.setSpeedup(speedup)
      scene.run(200 / speedup)
      return [scene.uav.body.position, usedWh(scene)]
    })
    expect(fast).toEqual(slow)
  })

  it('streams no message more than 50 times a second', () => {
    const scene = new Scene({ speedup: 100 })
    scene.uav.command(MavCmd.SET_MESSAGE_INTERVAL, common.Attitude.MSG_ID, 500_000)
    scene.run(5)
    expect(scene.uav.all(common.Attitude).length).toBeLessThanOrEqual(5 * 50)
    expect(scene.uav.all(common.Attitude).length).toBeGreaterThanOrEqual(5 * 20)
  })

  it('still reports where a pass begins and ends', () => {
    const scene = new Scene()
    const { uav } = scene
    const camera = (spacingM: number) => action(MavCmd.DO_SET_CAM_TRIGG_DIST, spacingM)
    uav.send(create(common.RequestDataStream, { reqMessageRate: 1, startStop: 1 }))
    scene.launch([takeoff(30), waypoint(0, 130, 30), camera(20), waypoint(0, 470, 30), camera(0), land(0, 900)])
    scene.world.setSpeedup(100)
    scene.run(2)
    const northOnReaching = (item: number) => {
      const from = uav.heard.findIndex((message) => message instanceof common.MissionCurrent && message.seq === item)
      const { lat, lon } = uav.heard.slice(from).find((message) => message instanceof common.GlobalPositionInt)
      return scene.world.environment.frame.toLocal({ lat: lat / 1e7, lon: lon / 1e7 }).y
    }
    expect([4, 6].map(northOnReaching)).toEqual([expect.closeTo(130, -1), expect.closeTo(470, -1)])
  })

  it('waits for a station in real time', () => {
    const scene = new Scene({ speedup: 100 })
    const { uav } = scene
    uav.set({ FS_GCS_ENABLE: 1 })
    uav.beat()
    uav.arm()
    uav.upload([HOME, ...OUT_AND_BACK], 0, 2)
    scene.run(4)
    expect([uav.armed, uav.mode, uav.all(common.MissionAck)]).toEqual([true, 'STABILIZE', []])
  })

  it('is reached by setting SIM_SPEEDUP, and is the limit', () => {
    const scene = new Scene()
    scene.ugv.set({ SIM_SPEEDUP: 500 })
    scene.run(1)
    expect(scene.world.timeS).toBeCloseTo(101)
    expect(() => scene.world.setSpeedup(101)).toThrow(InputError)
  })
})

describe.each([
  ['Copter', UAV_PRESETS.multirotor],
  ['QuadPlane', UAV_PRESETS.vtol],
  ['PX4', { ...UAV_PRESETS.vtol, autopilot: 'px4' }],
])('%s, given nonsense', (_, uav) => {
  const number = fc.oneof(
    fc.integer({ min: -2, max: 22 }),
    fc.constantFrom(NaN, Infinity, 1e-30, 3e38, -3e38),
    fc.float(),
  )
  const command = fc.constantFrom(
    16,
    17,
    19,
    20,
    21,
    22,
    84,
    85,
    93,
    176,
    177,
    178,
    179,
    192,
    206,
    224,
    246,
    300,
    400,
    511,
    3000,
    42651,
  )
  const metres = fc.integer({ min: -200, max: 200 })
  const item = fc
    .tuple(command, fc.boolean(), metres, metres, number, fc.array(number, { minLength: 4, maxLength: 4 }))
    .map(([id, located, x, y, altM, params]) => (located ? at(id, x, y, altM, ...params) : action(id, ...params)))
  const step = fc.oneof(
    item.map((order) => (station) => station.order(order)),
    fc.array(item, { maxLength: 3 }).map((items) => (station) => station.upload([HOME, takeoff(5), ...items])),
    fc.tuple(fc.nat(), number).map(([index, paramValue]) => (station) => {
      const { parameters } = station.vehicle.autopilot.hardware.memory
      const paramId = Object.keys(parameters)[index % (Object.keys(parameters).length - 1)]
      station.send(create(common.ParamSet, { paramId, paramValue, paramType: parameters[paramId].type }))
    }),
  )

  it('neither throws nor loses its place', () => {
    const property = fc.property(fc.array(step, { minLength: 8, maxLength: 16 }), (steps) => {
      const scene = new Scene({ uav, ugv: { ...UGV_PRESETS.rover, autopilot: uav.autopilot }, speedup: 100 })
      const stations = [scene.uav, scene.ugv]
      for (const station of stations) {
        station.send(create(common.RequestDataStream, { reqMessageRate: 5, startStop: 1 }))
        station.upload([HOME, takeoff(10), waypoint(0, 900, 10)].slice(uav.autopilot === 'px4' ? 1 : 0))
        station.arm()
        station.command(MavCmd.MISSION_START)
      }
      for (const act of steps) {
        stations.forEach(act)
        scene.run(0.05)
      }
      for (const { body } of stations) expect(body.position.x + body.altM + body.battery.fraction).not.toBeNaN()
    })
    fc.assert(property, { seed: 1, numRuns: 15 })
  })
})
