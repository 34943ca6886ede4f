import fc from 'fast-check'
import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { create } from '../link/messages'
import { action, at, HOME, takeoff, waypoint } from './testing/items'
import { Scene } from './testing/scene'

const { MavCmd } = common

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
