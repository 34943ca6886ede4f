import { common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { create } from '../link/messages'
import { HOME, land, takeoff, waypoint } from './testing/items'
import { Scene } from './testing/scene'

const { MavCmd, MavResult } = common
const OUT_AND_BACK = [takeoff(30), waypoint(0, 1000, 30), land(0, 0)]
const usedWh = ({ uav }: Scene) => uav.body.battery.capacityWh * (1 - uav.body.battery.fraction)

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
