import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { landingPlace, modesOver, outbound, PX4_MULTIROTOR, PX4_VTOL, RALLY, rally } from '../../testing/flights'
import { action, at, land, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'

const { MavCmd } = common
const toWing = action(MavCmd.DO_VTOL_TRANSITION, 4)
const survey = [takeoff(25), waypoint(0, 2000, 25)]
const ending = [at(MavCmd.NAV_LOITER_TIME, 600, 600, 25, 30), land(600, 600)]
const landStart = action(MavCmd.DO_LAND_START)

function returning(uav, items, parameters = {}, rallyPoints = []) {
  const scene = outbound({ uav, items, parameters: { RTL_TYPE: 1, ...parameters } })
  scene.uav.upload(rallyPoints, RALLY)
  scene.uav.command(MavCmd.NAV_RETURN_TO_LAUNCH)
  return scene
}

describe("PX4's Return, with RTL_TYPE 1", () => {
  it("prefers the mission's landing to home, and to a rally point at the same place", () => {
    const scene = returning(PX4_MULTIROTOR, [...survey, ...ending], { RTL_RETURN_ALT: 20 }, [rally(600, 599, 0)])
    expect([landingPlace(scene), scene.uav.request(common.MissionCurrent).seq]).toEqual([near(600, 600), 3])
  })

  it('takes a rally point that is nearer', () => {
    expect(landingPlace(returning(PX4_MULTIROTOR, [...survey, ...ending], {}, [rally(50, 300, 0)]))).toEqual(
      near(50, 300),
    )
  })

  it('lands a multirotor where it is, if it must first climb and there is no DO_LAND_START', () => {
    const { x, y } = landingPlace(returning(PX4_MULTIROTOR, [...survey, ...ending]))
    expect([x, y]).toEqual([expect.closeTo(0), expect.closeTo(220, -1.3)])
  })

  it('spirals a VTOL into the ground as a plane, likewise', () => {
    const scene = returning(PX4_VTOL, [survey[0], toWing, survey[1], ...ending])
    landingPlace(scene)
    expect([scene.uav.body.crashed, scene.uav.body.touchdownMps > 15]).toEqual([true, true])
  })

  it.each([PX4_MULTIROTOR, PX4_VTOL])('lands $name at the landing, with DO_LAND_START before the hold', (uav) => {
    const scene = returning(uav, [survey[0], toWing, survey[1], landStart, ...ending])
    expect([landingPlace(scene), scene.uav.body.crashed]).toEqual([near(600, 600), false])
  })

  it('flies level to a LOITER_TO_ALT, and on a slope to a hold', () => {
    const halfwayM = (first) => {
      const scene = returning(PX4_MULTIROTOR, [...survey, landStart, ...first, ...ending], { RTL_RETURN_ALT: 85 })
      scene.runUntil(() => scene.uav.body.position.x > 300)
      return scene.uav.body.heightM
    }
    expect(halfwayM([at(MavCmd.NAV_LOITER_TO_ALT, 600, 600, 25)])).toBeCloseTo(85, -0.5)
    expect(halfwayM([])).toBeCloseTo(55, -1)
  })

  it('returns on the wing 10 m below RTL_RETURN_ALT', () => {
    const scene = returning(PX4_VTOL, [survey[0], toWing, survey[1], land(0, 3000)], { RTL_RETURN_ALT: 100 }, [
      rally(1500, 0, 0),
    ])
    scene.runUntil(() => scene.uav.body.position.x > 700)
    expect(scene.uav.body.heightM).toBeCloseTo(90, -0.5)
  })

  it('carries on with a mission that is already landing', () => {
    const scene = outbound({ uav: PX4_MULTIROTOR, items: [takeoff(10), landStart, waypoint(0, 100, 10), land(0, 400)] })
    scene.uav.command(MavCmd.NAV_RETURN_TO_LAUNCH)
    expect([landingPlace(scene), scene.uav.mode]).toEqual([near(0, 400), 'Return'])
  })

  it('takes a VTOL on its rotors to home, if that is nearer than the landing', () => {
    expect(landingPlace(returning(PX4_VTOL, [...survey, landStart, ...ending]))).toEqual(near(0, 0))
  })
})

describe("PX4's estimate of the flight time", () => {
  it.each([
    [3, ['Mission', 'Hold', 'Return']],
    [0, ['Mission', 'Hold', 'Mission']],
    [1, ['Mission']],
  ])('with COM_FLTT_LOW_ACT %i, far from home and above every battery level, goes through %j', (action, modes) => {
    const scene = outbound({ uav: { ...PX4_MULTIROTOR, batteryWh: 60 }, parameters: { COM_FLTT_LOW_ACT: action } })
    expect(modesOver(scene, 130)).toEqual(modes)
    expect([scene.uav.texts.at(-1), scene.uav.body.battery.fraction > 0.4]).toEqual(['Remaining flight time low', true])
  })
})
