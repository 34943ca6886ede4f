import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { FENCE, landingPlace, modesOver, outbound, QUADPLANE, RALLY, rally } from '../../testing/flights'
import { at, land, ORIGIN, squareFence, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene, SLOPE } from '../../testing/scene'

const { MavCmd } = common
const ANY_RALLY = { RALLY_INCL_HOME: 0, RALLY_LIMIT_KM: 0 }

function returningTo(point, { parameters = {}, ...flight } = {}) {
  const scene = outbound({ ...flight, parameters: { ...ANY_RALLY, ...parameters } })
  scene.uav.upload([point], RALLY)
  scene.uav.setMode('RTL')
  return scene
}

function heightAt(scene: Scene, northM: number) {
  scene.runUntil(() => scene.uav.body.position.y > northM)
  return scene.uav.body.altM - ORIGIN.altM
}

describe("Copter's return", () => {
  it.each([
    ["the rally point's height", 70, {}, 70],
    ['its own, if that is higher', 20, {}, 30],
    ['RTL_ALT, if that is higher', 20, { RTL_ALT: 5000 }, 50],
    [
      'no more than the altitude fence allows',
      20,
      { RTL_ALT: 9000, FENCE_ENABLE: 1, FENCE_TYPE: 1, FENCE_ALT_MAX: 60 },
      58,
    ],
  ])('is at %s', (_, rallyM, parameters, heightM) => {
    expect(heightAt(returningTo(rally(0, 600, rallyM), { parameters }), 300)).toBeCloseTo(heightM, -0.3)
  })

  it('runs into a hill', () => {
    const scene = returningTo(rally(0, 900, 50), { terrain: [SLOPE] })
    expect([landingPlace(scene).y, scene.uav.body.crashed]).toEqual([expect.closeTo(550, -1.3), true])
  })

  it('runs straight through an exclusion zone when the RC signal is lost', () => {
    const scene = outbound()
    scene.uav.set({ FENCE_ENABLE: 1, FENCE_TYPE: 4 })
    scene.uav.upload([at(MavCmd.NAV_FENCE_CIRCLE_EXCLUSION, 0, 100, 0, 40)], FENCE)
    scene.world.inject({ rcLost: true })
    scene.runUntil(() => scene.uav.body.position.y < 100)
    expect([scene.uav.body.position.x, scene.uav.texts.at(-1)]).toEqual([expect.closeTo(0), 'Fence breached'])
    expect(landingPlace(scene)).toEqual(near(0, 0))
  })

  it('passes over a rally point above the altitude fence', () => {
    const scene = returningTo(rally(0, 300, 120), { parameters: { FENCE_ENABLE: 1, FENCE_TYPE: 1 } })
    expect(landingPlace(scene)).toEqual(near(0, 0))
  })

  it('begins at the altitude fence', () => {
    const items = [takeoff(30), waypoint(0, 250, 30), waypoint(0, 300, 120)]
    const scene = outbound({ items, parameters: { FENCE_ENABLE: 1, FENCE_TYPE: 1 } })
    scene.runUntil(() => scene.uav.mode === 'RTL')
    expect(scene.uav.body.heightM).toBeCloseTo(101, -0.5)
  })

  it("sets off for the last survey's rally point, 5 km away, after a reboot at another site", () => {
    const scene = new Scene()
    scene.uav.set(ANY_RALLY)
    scene.uav.upload([rally(5000, 0)], RALLY)
    scene.uav.upload(squareFence(100), FENCE)
    scene.uav.vehicle.reboot()
    scene.run(45)
    scene.launch([takeoff(30), land(0, 50)])
    scene.run(15)
    scene.uav.setMode('RTL')
    scene.run(40)
    expect(scene.uav.body.position.x).toBeGreaterThan(300)
  })
})

describe("QuadPlane's return", () => {
  const flight = (parameters) => ({ uav: QUADPLANE, parameters })

  it("descends to the rally point's height on the way, and changes to QRTL to land", () => {
    const items = [takeoff(90), waypoint(0, 2800, 90), land(0, 3000)]
    const scene = returningTo(rally(0, 1200, 30), { ...flight({ Q_RTL_MODE: 1 }), items })
    expect(heightAt(scene, 700)).toBeCloseTo(60, -1)
    expect(modesOver(scene, 40)).toEqual(['RTL', 'QRTL'])
    expect(landingPlace(scene)).toEqual(near(0, 1200))
  })

  it.each([
    [100, 115],
    [-1, 30],
  ])('in QRTL, with RTL_ALTITUDE %i, flies at %i m to a rally point at 30 m', (RTL_ALTITUDE, heightM) => {
    const scene = returningTo(rally(0, 2000, 30), flight({ Q_RTL_MODE: 3, RTL_ALTITUDE }))
    expect(heightAt(scene, 1000)).toBeCloseTo(heightM, -0.5)
  })
})
