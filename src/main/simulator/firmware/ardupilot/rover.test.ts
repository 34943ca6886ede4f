import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { distance } from '@shared/geo/point'
import { action, at, HOME, ORIGIN, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene } from '../../testing/scene'

const { MavCmd, MavResult } = common

describe('Rover', () => {
  it('cuts corners by about WP_RADIUS, stops within 0.4 m, and stays armed in AUTO', () => {
    const scene = new Scene()
    const { ugv } = scene
    let closestM = Infinity
    scene.launch([waypoint(0, 30), waypoint(30, 30)], ugv)
    scene.runUntil(() => {
      closestM = Math.min(closestM, distance(ugv.body.position, { x: 0, y: 30 }))
      return ugv.reached.includes(2)
    })
    scene.run(60)
    expect(closestM).toBeGreaterThan(0.5)
    expect(closestM).toBeLessThan(2)
    expect(distance(ugv.body.position, { x: 30, y: 30 })).toBeLessThan(0.4)
    expect([ugv.armed, ugv.mode]).toEqual([true, 'AUTO'])
  })

  it('acknowledges MISSION_START for a second drive, but needs HOLD and AUTO to begin it', () => {
    const scene = new Scene()
    const { ugv } = scene
    scene.drive([waypoint(0, 20)])
    ugv.upload([HOME, waypoint(20, 20)])
    expect(ugv.command(MavCmd.MISSION_START)).toBe(MavResult.ACCEPTED)
    scene.run(30)
    expect(ugv.body.position).toEqual(near(0, 20))
    ugv.setMode('HOLD')
    ugv.setMode('AUTO')
    scene.run(30)
    expect(ugv.body.position).toEqual(near(20, 20))
  })

  it('rolls 10 m from 5 m/s in HOLD', () => {
    const scene = new Scene()
    const { ugv } = scene
    scene.launch([action(MavCmd.DO_CHANGE_SPEED, 1, 5), waypoint(0, 500)], ugv)
    scene.runUntil(() => ugv.body.position.y >= 100)
    ugv.setMode('HOLD')
    scene.run(20)
    expect(ugv.body.position.y).toBeCloseTo(110, 0)
  })

  it('obeys DO_REPOSITION, and reports its arrival as item 0', () => {
    const scene = new Scene()
    const { ugv } = scene
    ugv.arm()
    expect(ugv.order(at(MavCmd.DO_REPOSITION, -20, -20, 0, -1, 0))).toBe(MavResult.DENIED)
    expect(ugv.order(at(MavCmd.DO_REPOSITION, -20, -20, 0, -1, 1))).toBe(MavResult.ACCEPTED)
    scene.run(30)
    expect([ugv.body.position, ugv.reached]).toEqual([near(-20, -20), [0]])
  })

  it('latches its home altitude at 0, so its relative altitude is wrong', () => {
    const { ugv } = new Scene()
    ugv.arm()
    expect(ugv.request(common.GlobalPositionInt).relativeAlt).toBe(ORIGIN.altM * 1000)
  })

  it('reports a DO item in place of the waypoint before it', () => {
    const scene = new Scene()
    scene.drive([waypoint(0, 20), action(MavCmd.DO_CHANGE_SPEED, 1, 1), waypoint(0, 40)])
    expect(scene.ugv.reached).toEqual([2, 3])
  })
})
