import { ardupilotmega, common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { COPTER, landingPlace, modesOver, outbound, PX4_MULTIROTOR, RALLY, rally } from './testing/flights'
import { land, takeoff } from './testing/items'
import { Scene } from './testing/scene'

const { MavCmd, MavResult } = common
const PLAIN = { vehicle: 'uav', plainBattery: true } as const

const gaugeOf = ({ uav }: Scene) => uav.request(common.SysStatus).batteryRemaining
const voltsOf = ({ uav }: Scene) => uav.request(common.SysStatus).voltageBattery / 1000

/** An aircraft that has used about a third of its charge, and stands on the deck or `offsetM` beside it. */
function afterFlight(uav, offsetM = 0, faults = [PLAIN]) {
  const scene = new Scene({ uav: { ...uav, batteryWh: 25 }, faults })
  const items = [takeoff(30), land(offsetM, 0)]
  if (uav.autopilot === 'px4') {
    scene.uav.set({ COM_FLTT_LOW_ACT: 1 })
    scene.launchPx4(items)
  } else scene.launch(items)
  scene.runUntil(() => !scene.uav.armed)
  return scene
}

function reboot(scene: Scene) {
  scene.uav.command(MavCmd.PREFLIGHT_REBOOT_SHUTDOWN, 1)
  scene.run(45)
}

describe("a pack's voltage", () => {
  it.each([
    [undefined, undefined, 1, 25.2],
    [3, 'lipo', 0.5, 11.5],
    [12, 'lihv', 1, 52.2],
    [6, 'li-ion', 0.1, 20],
    [4, 'lifepo4', 0.5, 13.2],
  ])('rests, with %s cells of %s at a charge of %f, at %f V', (cells, chemistry, charge, volts) => {
    const scene = new Scene({ uav: { ...COPTER, cells, chemistry } })
    scene.uav.arm()
    scene.world.inject({ charge })
    scene.run(0.1)
    expect(voltsOf(scene)).toBeCloseTo(volts, 0.7)
  })

  it('sags under load, and recovers over some seconds', () => {
    const scene = new Scene()
    const sagV = () => scene.uav.body.battery.restingVolts - voltsOf(scene)
    scene.launch([takeoff(30), land(5, 0)])
    scene.run(30)
    expect(sagV()).toBeGreaterThan(0.7)
    scene.runUntil(() => !scene.uav.armed)
    expect(sagV()).toBeGreaterThan(0.2)
    scene.run(30)
    expect(sagV()).toBeLessThan(0.02)
  })

  it("rises on the charger, but not past a full pack's", () => {
    const scene = new Scene({ faults: [{ charge: 0.5 }] })
    scene.run(30)
    expect(voltsOf(scene) - scene.uav.body.battery.restingVolts).toBeCloseTo(0.7, 1)
    scene.world.inject({ charge: 0.97 })
    scene.run(10)
    expect(voltsOf(scene)).toBe(25.2)
  })

  it('spills into a second cell of BATTERY_STATUS above 65 V', () => {
    const { uav } = new Scene({ uav: { ...COPTER, cells: 18 } })
    expect(uav.request(common.BatteryStatus).voltages.slice(0, 3)).toEqual([65_534, 75_600 - 65_534, 65_535])
  })
})

describe.each([COPTER, PX4_MULTIROTOR])('on $autopilot', (uav) => {
  it("a smart battery's gauge follows the charger", () => {
    const scene = afterFlight(uav, 0, [])
    expect(gaugeOf(scene)).toBeLessThan(80)
    scene.run(90)
    expect(gaugeOf(scene)).toBe(100)
  })

  it('a gauge that is unknown reads -1, and trips no failsafe', () => {
    const parameters = uav === COPTER ? { BATT_LOW_MAH: 2000, BATT_FS_LOW_ACT: 2 } : { COM_LOW_BAT_ACT: 3 }
    const scene = outbound({ uav, parameters })
    scene.world.inject({ gaugeUnknown: true, forS: 20 })
    expect([gaugeOf(scene), scene.uav.request(common.BatteryStatus).batteryRemaining]).toEqual([-1, -1])
    expect(modesOver(scene, 21)).toHaveLength(1)
    expect(gaugeOf(scene)).toBeGreaterThan(90)
  })

  it.each([true, false])('a swap reboots it unless it is a hot one (%s)', (hotSwap) => {
    const scene = afterFlight({ ...uav, recharge: { kind: 'swap', seconds: 20 } }, 0, [{ ...PLAIN, hotSwap }])
    const before = gaugeOf(scene)
    scene.run(70)
    expect([scene.uav.body.battery.fraction, gaugeOf(scene)]).toEqual([1, hotSwap ? before : 100])
  })
})

describe("ArduPilot's own gauge", () => {
  it('reads 100% after a reboot, at the same voltage', () => {
    const scene = afterFlight(COPTER, 5)
    scene.run(60)
    const [gauge, volts] = [gaugeOf(scene), voltsOf(scene)]
    reboot(scene)
    expect([gauge < 80, gaugeOf(scene), voltsOf(scene)]).toEqual([true, 100, expect.closeTo(volts)])
  })

  it('reads 100% with a pack at 40%, and the aircraft falls with the gauge at 60% and no failsafe', () => {
    const scene = new Scene({ uav: { ...COPTER, batteryWh: 10 }, faults: [PLAIN] })
    scene.uav.set({ BATT_LOW_MAH: 90, BATT_FS_LOW_ACT: 2 })
    scene.world.inject({ charge: 0.4 })
    expect(gaugeOf(scene)).toBe(100)
    scene.launch([takeoff(40), land(0, 2000)])
    scene.runUntil(() => scene.uav.body.crashed)
    expect([gaugeOf(scene), scene.uav.mode]).toEqual([expect.closeTo(60, -0.5), 'AUTO'])
  })

  it('sees no charger, until BATTERY_RESET tells it', () => {
    const scene = afterFlight(COPTER)
    const before = gaugeOf(scene)
    scene.run(20)
    expect(scene.uav.request(common.BatteryStatus)).toMatchObject({ batteryRemaining: before, currentBattery: 0 })
    scene.uav.command(ardupilotmega.MavCmd.BATTERY_RESET, 1, 93)
    expect(gaugeOf(scene)).toBe(93)
  })
})

describe("PX4's own gauge", () => {
  it.each([
    ['a reboot', reboot],
    ['going by the voltage alone', (scene: Scene) => scene.uav.set({ BAT1_CAPACITY: -1 })],
  ])('stays capped by the charge drawn, at full voltage, until %s', (_, clear) => {
    const scene = afterFlight(PX4_MULTIROTOR)
    scene.run(90)
    expect([voltsOf(scene), gaugeOf(scene) < 80]).toEqual([25.2, true])
    clear(scene)
    expect(gaugeOf(scene)).toBe(100)
  })

  it('is linear in the voltage, so it flatters a low pack', () => {
    const scene = afterFlight(PX4_MULTIROTOR, 5)
    scene.world.inject({ charge: 0.1 })
    expect(gaugeOf(scene)).toBe(17)
  })
})

describe("ArduPilot's voltage failsafes", () => {
  const modesAt20Percent = (parameters, seconds = 11) => {
    const scene = outbound({ parameters: { BATT_FS_LOW_ACT: 2, BATT_FS_CRT_ACT: 1, ...parameters } })
    scene.world.inject({ charge: 0.2 })
    return modesOver(scene, seconds)
  }

  it.each([
    ['never fire at the default of 10.5 V, on six cells', {}, ['AUTO']],
    ['go by the sagging voltage', { BATT_LOW_VOLT: 22.2 }, ['AUTO', 'RTL']],
    ['miss a low pack if sag is compensated', { BATT_LOW_VOLT: 23, BATT_FS_VOLTSRC: 1 }, ['AUTO']],
    ['until it is far below the level', { BATT_LOW_VOLT: 24, BATT_FS_VOLTSRC: 1 }, ['AUTO', 'RTL']],
    ['wait for BATT_LOW_TIMER', { BATT_LOW_VOLT: 22.2, BATT_LOW_TIMER: 15 }, ['AUTO']],
    ['put the critical level first', { BATT_LOW_VOLT: 22.2, BATT_CRT_VOLT: 22.1 }, ['AUTO', 'LAND']],
  ])('%s', (_, parameters, modes) => {
    expect(modesAt20Percent(parameters)).toEqual(modes)
  })

  it('refuse arming while the critical level is not below the low one', () => {
    const { uav } = new Scene()
    uav.set({ BATT_CRT_VOLT: 20 })
    expect(uav.arm()).toBe(MavResult.FAILED)
  })

  it('land short of the rally point, with 4% between the low and the critical level', () => {
    const levels = { BATT_LOW_MAH: 9700, BATT_CRT_MAH: 9300, BATT_FS_LOW_ACT: 2, BATT_FS_CRT_ACT: 1 }
    const scene = outbound({ parameters: { ...levels, RALLY_INCL_HOME: 0, RALLY_LIMIT_KM: 0 } })
    scene.uav.upload([rally(0, 2000)], RALLY)
    expect(landingPlace(scene).y).toBeLessThan(1000)
    expect(scene.uav.mode).toBe('LAND')
  })
})
