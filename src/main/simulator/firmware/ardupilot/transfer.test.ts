import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { create } from '../../../link/messages'
import { itemMessage } from '../../protocol/wire-items'
import { action, at, HOME, land, ORIGIN, squareFence, takeoff, waypoint } from '../../testing/items'
import { Scene } from '../../testing/scene'

const { MavCmd, MavMissionResult: Result } = common
const [FENCE, RALLY] = [1, 2]
const line = (count: number, altM = 30) => Array.from({ length: count }, (_, index) => waypoint(0, 20 * index, altM))

describe("ArduPilot's mission transfer", () => {
  it('replaces item 0 with home', () => {
    const { uav } = new Scene()
    uav.upload([waypoint(500, 500, 77), takeoff(20)])
    expect(uav.download()[0]).toMatchObject({ ...ORIGIN, frame: 0, command: MavCmd.NAV_WAYPOINT })
  })

  it("holds as many items as the profile's board", () => {
    const { uav, ugv } = new Scene({ ugv: { ...UGV_PRESETS.rover, missionCapacity: 655 } })
    expect([uav.upload(line(650)), uav.upload(line(651))]).toEqual([Result.ACCEPTED, Result.NO_SPACE])
    expect([ugv.upload(line(655)), ugv.upload(line(656))]).toEqual([Result.ACCEPTED, Result.NO_SPACE])
  })

  it('holds 46 rally points and 70 fence items', () => {
    const { uav } = new Scene()
    const upload = (command, count, list) => uav.upload(Array(count).fill(at(command, 0, 0, 30, 9)), list)
    expect([46, 47].map((count) => upload(MavCmd.NAV_RALLY_POINT, count, RALLY))).toEqual([0, Result.NO_SPACE])
    expect([70, 71].map((count) => upload(MavCmd.NAV_FENCE_CIRCLE_EXCLUSION, count, FENCE))).toEqual([
      0,
      Result.NO_SPACE,
    ])
  })

  it('asks with the legacy request, again each second, and gives up after 8 s with the missions mixed', () => {
    const scene = new Scene()
    const { uav } = scene
    uav.upload(line(5, 30))
    uav.upload(line(5, 60), 0, 3)
    scene.run(7.9)
    expect(uav.all(common.MissionRequest).filter(({ seq }) => seq === 3)).toHaveLength(1 + 8)
    expect(uav.all(common.MissionRequestInt)).toEqual([])
    expect(uav.send(create(common.MissionRequestList))).toMatchObject([{ type: Result.DENIED }])
    scene.run(0.2)
    expect(uav.last(common.MissionAck).type).toBe(Result.OPERATION_CANCELLED)
    expect(uav.download().map(({ altM }) => altM)).toEqual([ORIGIN.altM, 60, 60, 30, 30])
  })

  it('answers a duplicate with INVALID_SEQUENCE, and carries on', () => {
    const { uav } = new Scene()
    const items = line(3)
    uav.upload(items, 0, 2)
    expect(uav.send(itemMessage(items[1], true, { seq: 1 }))).toMatchObject([{ type: Result.INVALID_SEQUENCE }])
    uav.send(itemMessage(items[2], true, { seq: 2 }))
    expect(uav.last(common.MissionAck).type).toBe(Result.ACCEPTED)
  })

  it('reads back less than it was given', () => {
    const { uav } = new Scene()
    uav.upload([
      HOME,
      { ...at(MavCmd.NAV_WAYPOINT, 0, 50, 30.129, 2.7, 3, 4, 90), frame: 6, autocontinue: false },
      { ...waypoint(0, 90, 250), frame: 5 },
      action(MavCmd.DO_CHANGE_SPEED, 1, 7.5, -1),
      at(MavCmd.NAV_LAND, 0, 0, 0, 0, 2),
    ])
    expect(uav.download().slice(1)).toMatchObject([
      { frame: 3, altM: Math.fround(30.12), params: [2, 0, 0, 0], autocontinue: true },
      { frame: 0, altM: 250 },
      { frame: 0, params: [1, 7.5, -1, 0] },
      { params: [0, 0, 0, 1] },
    ])
  })

  it("keeps a Plane waypoint's radius, and no hold time", () => {
    const { uav } = new Scene({ uav: UAV_PRESETS.vtol })
    uav.upload([HOME, at(MavCmd.NAV_WAYPOINT, 0, 50, 30, 5, 2.5)])
    expect(uav.download()[1].params).toEqual([0, 2, 0, 0])
  })

  it("refuses NaN in DO_CHANGE_SPEED's fourth parameter, but not in a waypoint's", () => {
    const { uav } = new Scene()
    expect(uav.upload([HOME, action(MavCmd.DO_CHANGE_SPEED, 1, 5, -1, NaN)])).toBe(Result.INVALID_PARAM4)
    expect(uav.upload([HOME, at(MavCmd.NAV_WAYPOINT, 0, 0, 30, 0, 0, 0, NaN)])).toBe(Result.ACCEPTED)
  })

  it("refuses NaN for a hold's yaw, a request past the end, and clearing every list at once", () => {
    const { uav } = new Scene()
    expect(uav.upload([HOME, at(MavCmd.NAV_LOITER_TIME, 0, 0, 30, 1, 0, 0, NaN)])).toBe(Result.INVALID_PARAM4)
    expect(uav.send(create(common.MissionRequestInt, { seq: 9 }))).toMatchObject([{ type: Result.ERROR }])
    expect(uav.send(create(common.MissionClearAll, { missionType: 255 }))).toMatchObject([{ type: Result.UNSUPPORTED }])
  })

  it('refuses a fence with a vertex missing, and keeps the old one', () => {
    const { uav } = new Scene()
    uav.upload(squareFence(100), FENCE)
    expect(uav.upload(squareFence(50).slice(1), FENCE)).toBe(Result.ERROR)
    expect(uav.download(FENCE)).toHaveLength(4)
  })

  it('serves a station that uses the float messages', () => {
    const { uav } = new Scene()
    uav.send(create(common.MissionCount, { count: 2 }))
    line(2).forEach((item, seq) => uav.send(itemMessage(item, false, { seq })))
    const [answer] = uav.send(create(common.MissionRequest, { seq: 1 }))
    expect(answer).toBeInstanceOf(common.MissionItem)
    expect(answer).toMatchObject({ x: Math.fround(line(2)[1].lat), z: 30 })
  })

  describe('in flight', () => {
    function cruising() {
      const scene = new Scene()
      scene.launch([takeoff(20), waypoint(0, 50, 20), waypoint(0, 900, 20), land(0, 900)])
      scene.runUntil(() => scene.uav.body.position.y > 100)
      return scene
    }

    it('acts on an upload at once, from the same index', () => {
      const scene = cruising()
      scene.uav.upload([HOME, takeoff(20), waypoint(-300, 0, 20), waypoint(200, 100, 20), land(200, 100)])
      scene.runUntil(() => scene.uav.reached.includes(3), 40)
      expect(scene.uav.body.position.x).toBeCloseTo(200, 0)
    })

    it('hovers when the new mission is shorter than its index', () => {
      const scene = cruising()
      scene.uav.upload([HOME, takeoff(20), land(0, 0)])
      scene.run(60)
      expect(scene.uav.body).toMatchObject({ airborne: true, airspeedMps: expect.closeTo(0) })
      expect(scene.uav.body.position.y).toBeLessThan(130)
    })

    it('refuses to clear the mission', () => {
      const { uav, ugv } = cruising()
      expect(uav.send(create(common.MissionClearAll))).toMatchObject([{ type: Result.ERROR }])
      expect(ugv.send(create(common.MissionClearAll))).toMatchObject([{ type: Result.ACCEPTED }])
    })
  })
})
