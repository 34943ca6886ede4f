import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { create } from '../link/messages'
import { action, HOME, land, takeoff, waypoint } from './testing/items'
import { Scene } from './testing/scene'

const { MavCmd } = common
const OUT_AND_BACK = [takeoff(30), waypoint(0, 1000, 30), land(0, 0)]
const usedWh = ({ uav }: Scene) => uav.body.battery.capacityWh * (1 - uav.body.battery.fraction)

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
