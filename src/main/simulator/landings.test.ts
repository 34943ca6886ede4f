import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { create } from '../link/messages'
import { COPTER, landingPlace, outbound, PX4_MULTIROTOR, QUADPLANE } from './testing/flights'
import { action, at, land, ORIGIN, takeoff, waypoint } from './testing/items'
import { Scene, SLOPE } from './testing/scene'

const { MavCmd } = common
/** The ground is 30 m above home there. */
const UPHILL_M = 333

function touchdownMps(uav, ending, parameters = {}) {
  const scene = outbound({ uav, parameters, terrain: [SLOPE], items: [takeoff(70), ...ending] })
  landingPlace(scene)
  return scene.uav.body.touchdownMps
}

function descentS(northM: number) {
  const scene = new Scene({ terrain: [SLOPE] })
  scene.launch([takeoff(20), waypoint(0, northM, 40 + 0.09 * northM), land(0, northM)])
  scene.runUntil(() => scene.uav.vehicle.autopilot.pilot.phase === 'landing')
  return scene.runUntil(() => !scene.uav.body.airborne)
}

describe('a landing 30 m above home', () => {
  const descendAt = (speedMps: number) => action(MavCmd.DO_CHANGE_SPEED, 3, speedMps)
  const [above, down] = [waypoint(0, UPHILL_M, 70), land(0, UPHILL_M)]

  it.each([
    ['Copter', 1.5, COPTER, [down], {}],
    ['Copter, with LAND_ALT_LOW raised', 0.5, COPTER, [down], { LAND_ALT_LOW: 4000 }],
    ['Copter, slowed before the landing begins', 1.5, COPTER, [above, descendAt(0.5), down], {}],
    ['Copter, slowed after it', 0.5, COPTER, [above, action(MavCmd.CONDITION_DELAY, 4), descendAt(0.5), down], {}],
    ['QuadPlane', 1.5, QUADPLANE, [at(MavCmd.NAV_VTOL_LAND, 0, UPHILL_M, 0)], {}],
    ["QuadPlane, given the ground's height", 0.5, QUADPLANE, [at(MavCmd.NAV_VTOL_LAND, 0, UPHILL_M, 30)], {}],
    ["PX4, given the ground's height", 1.5, PX4_MULTIROTOR, [at(MavCmd.NAV_LAND, 0, UPHILL_M, 30)], {}],
    ['PX4, with its slow heights raised', 0.7, PX4_MULTIROTOR, [down], { MPC_LAND_ALT1: 40, MPC_LAND_ALT2: 35 }],
  ])('by %s touches down at %f m/s', (_, speedMps, uav, ending, parameters) => {
    expect(touchdownMps(uav, ending, parameters)).toBeCloseTo(speedMps, 1)
  })
})

describe("Copter's descent", () => {
  it('from 40 m takes about 43 s at home, and 84 s to ground that is 30 m lower', () => {
    expect([descentS(0), descentS(-UPHILL_M)]).toEqual([expect.closeTo(43, -1), expect.closeTo(84, -1)])
  })

  it("to a waypoint is at DO_CHANGE_SPEED's rate", () => {
    const scene = new Scene()
    scene.launch([takeoff(30), action(MavCmd.DO_CHANGE_SPEED, 3, 0.6), waypoint(0, 0, 5)])
    scene.run(35)
    expect(scene.uav.body.climbMps).toBeCloseTo(-0.6)
  })
})

describe("Copter's terrain", () => {
  const askForRequests = ({ uav }: Scene) => uav.command(MavCmd.SET_MESSAGE_INTERVAL, common.TerrainRequest.MSG_ID, 1e6)

  /** Answers with the slope's heights, which vary only from south to north, all `biasM` too high. */
  function answer({ uav }: Scene, biasM: number) {
    const { lat, lon, gridSpacing } = uav.last(common.TerrainRequest)
    for (let gridbit = 0; gridbit < 56; gridbit++) {
      const data = Array.from({ length: 16 }, (_, index) => {
        const northM = (4 * Math.floor(gridbit / 8) + Math.floor(index / 4)) * gridSpacing
        return Math.round(ORIGIN.altM + biasM + 10_000 * (lat / 1e7 + northM / 111_319 - ORIGIN.lat))
      })
      uav.send(create(common.TerrainData, { lat, lon, gridSpacing, gridbit, data }))
    }
  }

  it('is asked for only once the request is streamed, and until its block is whole', () => {
    const scene = new Scene()
    scene.run(5)
    expect(scene.uav.all(common.TerrainRequest)).toEqual([])
    askForRequests(scene)
    scene.run(3)
    expect(scene.uav.all(common.TerrainRequest)).toMatchObject(
      Array(2).fill({ gridSpacing: 100, mask: 2n ** 56n - 1n }),
    )
    answer(scene, 0)
    scene.run(5)
    expect(scene.uav.all(common.TerrainRequest)).toHaveLength(2)
  })

  it.each([0, 25])('slows a landing above home, even when all heights are %i m too low', (errorM) => {
    const scene = new Scene({ terrain: [SLOPE] })
    askForRequests(scene)
    scene.run(1)
    answer(scene, -errorM)
    scene.fly([takeoff(70), land(0, UPHILL_M)])
    expect(scene.uav.body.touchdownMps).toBeCloseTo(0.5)
  })
})
