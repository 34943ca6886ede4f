import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { UAV_PRESETS } from '@shared/project/presets'
import { action, at, HOME, squareFence, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene } from '../../testing/scene'

const { MavCmd, MavResult, MavVtolState } = common
const TAKEOFF = at(MavCmd.NAV_VTOL_TAKEOFF, 0, 0, 40)
const landing = (x: number, y: number) => at(MavCmd.NAV_VTOL_LAND, x, y)
const CIRCUIT = [TAKEOFF, waypoint(0, 600, 40), waypoint(300, 600, 40), landing(300, 0)]
const quadPlane = (options = {}) => new Scene({ uav: UAV_PRESETS.vtol, ...options })

describe('QuadPlane', () => {
  it('launches as soon as it is armed in AUTO, and takes about 10 s to get on to the wing by itself', () => {
    const scene = quadPlane()
    const { uav } = scene
    const isIn = (state) => () => uav.request(common.ExtendedSysState).vtolState === state
    uav.upload([HOME, ...CIRCUIT])
    uav.setMode('AUTO')
    uav.arm()
    scene.runUntil(isIn(MavVtolState.TRANSITION_TO_FW), 25)
    expect(scene.runUntil(isIn(MavVtolState.FW))).toBeCloseTo(10, 0)
    expect(uav.body.airspeedMps).toBeCloseTo(18, 0)
  })

  it('changes form when told to, and reports the DO item in place of the waypoint before it', () => {
    const scene = quadPlane()
    const { uav } = scene
    const to = (state) => action(MavCmd.DO_VTOL_TRANSITION, state)
    const north = (y: number) => waypoint(0, y, 40)
    scene.launch([TAKEOFF, to(3), north(100), to(4), north(600), to(3), north(900), landing(0, 1100)])
    const formAt = (y: number) => (scene.runUntil(() => uav.body.position.y > y), uav.body.form)
    expect([80, 500, 850].map(formAt)).toEqual(['rotor', 'wing', 'rotor'])
    expect(uav.reached).toEqual([2, 4, 6])
  })

  it('turns no tighter than its wing allows, and crabs to hold its track in a crosswind', () => {
    const scene = quadPlane({ wind: { speedMps: 6, fromDeg: 270 } })
    const { body } = scene.uav
    scene.launch(CIRCUIT)
    scene.runUntil(() => body.position.y > 400)
    expect(body.position.x).toBeCloseTo(0, 0)
    expect(body.velocity.y).toBeCloseTo(Math.sqrt(18 ** 2 - 6 ** 2), 1)
    scene.runUntil(() => body.heading < Math.PI / 2)
    expect(scene.runUntil(() => body.heading < 0.1)).toBeGreaterThan((1.4 * 50) / 18)
  })

  it.each([
    [116, MavResult.FAILED],
    [118, MavResult.ACCEPTED],
  ])('with its last waypoint %i m from the landing, answers %i to arming', (metres, result) => {
    const { uav } = quadPlane()
    uav.upload([HOME, TAKEOFF, waypoint(0, 500, 40), landing(metres, 500)])
    expect(uav.arm()).toBe(result)
    expect(uav.texts.includes('Arm: VTOL land too short, min 117m')).toBe(result === MavResult.FAILED)
  })

  it("starts a hovering hold's time on arrival at any height, and descends at 2.5 m/s meanwhile", () => {
    const scene = quadPlane()
    scene.launch([
      TAKEOFF,
      action(MavCmd.DO_VTOL_TRANSITION, MavVtolState.MC),
      at(MavCmd.NAV_LOITER_TIME, 0, 0, 5, 8),
      landing(0, 0),
    ])
    scene.runUntil(() => scene.uav.reached.includes(3))
    expect(scene.uav.body.heightM).toBeCloseTo(22, -0.7)
  })

  it.each([
    ['a hold, lands all the same and sits armed', 4, false],
    ['a waypoint, climbs again', 3, true],
  ])('sent back from its descent to %s', (_, seq, airborne) => {
    const scene = quadPlane()
    const { uav } = scene
    const hold = at(MavCmd.NAV_LOITER_TIME, 0, 0, 40, 200)
    scene.launch([TAKEOFF, action(MavCmd.DO_VTOL_TRANSITION, MavVtolState.MC), waypoint(0, 0, 40), hold, landing(0, 0)])
    scene.runUntil(() => uav.vehicle.autopilot.pilot.phase === 'landing')
    scene.run(5)
    uav.command(MavCmd.DO_SET_MISSION_CURRENT, seq)
    scene.run(100)
    expect([uav.body.airborne, uav.armed]).toEqual([airborne, true])
  })

  it('will not arm with its fence enabled and no polygon aboard', () => {
    const { uav } = quadPlane()
    uav.set({ FENCE_ENABLE: 1 })
    expect(uav.arm()).toBe(MavResult.FAILED)
    uav.upload(squareFence(500), 1)
    expect(uav.arm()).toBe(MavResult.ACCEPTED)
  })

  it('swings off the line of a pass after a turn, and ends it early for the next', () => {
    const scene = quadPlane()
    const { camera } = scene.uav.vehicle.autopilot
    const trigger = (spacingM: number) => action(MavCmd.DO_SET_CAM_TRIGG_DIST, spacingM)
    const pass = [waypoint(60, 600, 40), trigger(20), waypoint(500, 600, 40), trigger(0)]
    scene.launch([TAKEOFF, waypoint(0, 600, 40), ...pass, waypoint(700, 500, 40), landing(700, 0)])
    const { body } = scene.uav
    scene.runUntil(() => camera.isTriggering)
    let offM = 0
    scene.runUntil(() => {
      offM = Math.max(offM, Math.abs(body.position.y - 600))
      return !camera.isTriggering
    })
    for (const errorM of [offM, 500 - body.position.x]) expect(errorM).toBeCloseTo(10, -1.2)
  })

  it('stays in its landing sequence, even after an upload, until the current item is set', () => {
    const scene = quadPlane()
    const { uav } = scene
    scene.fly(CIRCUIT)
    expect(uav.body.position).toEqual(near(300, 0))
    uav.upload([HOME, ...CIRCUIT])
    expect(uav.arm()).toBe(MavResult.FAILED)
    expect(uav.texts.at(-1)).toBe('Arm: In landing sequence')
    uav.command(MavCmd.DO_SET_MISSION_CURRENT, 1)
    expect(uav.arm()).toBe(MavResult.ACCEPTED)
    scene.runUntil(() => uav.body.heightM > 39, 30)
  })

  it('moves home along while it is carried', () => {
    const scene = quadPlane()
    scene.drive([waypoint(0, 100)])
    scene.run(6)
    expect(scene.uav.last(common.HomePosition).latitude).toBeCloseTo(waypoint(0, 100).lat * 1e7, -2)
  })

  it('circles home in RTL, and lands there in QRTL', () => {
    const scene = quadPlane()
    const { uav } = scene
    scene.launch(CIRCUIT)
    scene.runUntil(() => uav.reached.includes(2))
    uav.setMode('RTL')
    scene.run(300)
    expect(uav.body).toMatchObject({ form: 'wing', heightM: expect.closeTo(100, 0) })
    expect(distance(uav.body.position, { x: 0, y: 0 })).toBeCloseTo(90, -1)
    uav.setMode('QRTL')
    scene.runUntil(() => !uav.armed)
    expect(scene.world.decks.carrier).toBe(scene.ugv.body)
  })

  it('forgets a transition to the rotors when AUTO is entered again', () => {
    const scene = quadPlane()
    const { uav } = scene
    scene.launch([TAKEOFF, action(MavCmd.DO_VTOL_TRANSITION, 3), ...CIRCUIT.slice(1)])
    scene.runUntil(() => uav.body.position.y > 50)
    uav.setMode('QLOITER')
    uav.setMode('AUTO')
    scene.run(15)
    expect(uav.body.form).toBe('wing')
  })

  it('reports a position near 0, 0 before its first fix', () => {
    const scene = quadPlane({ slowBoot: true })
    scene.run(3)
    const { lat, lon } = scene.uav.last(common.GlobalPositionInt)
    expect(Math.hypot(lat, lon)).toBeGreaterThan(0)
    expect(Math.hypot(lat, lon) / 1e7).toBeLessThan(0.001)
  })
})
