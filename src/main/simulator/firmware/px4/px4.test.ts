import { common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import { create } from '../../../link/messages'
import { itemMessage } from '../../protocol/wire-items'
import { action, at, land, squareFence, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene } from '../../testing/scene'

const { MavCmd, MavResult, MavMissionResult: Result, MavParamType } = common
const SORTIE = [takeoff(20), waypoint(0, 600, 20), land(0, 600)]

const px4 = (uav = UAV_PRESETS.multirotor) =>
  new Scene({ uav: { ...uav, autopilot: 'px4' }, ugv: { ...UGV_PRESETS.rover, autopilot: 'px4' } })

function outbound(items = SORTIE, scene = px4()) {
  scene.launchPx4(items)
  scene.runUntil(() => scene.uav.body.position.y > 200)
  return scene
}

describe("PX4's mission transfer", () => {
  it('keeps item 0, and asks with MISSION_REQUEST_INT', () => {
    const { uav } = px4()
    uav.upload(SORTIE)
    expect(uav.all(common.MissionRequestInt)).toHaveLength(3)
    expect(uav.download()[0]).toMatchObject({ command: MavCmd.NAV_TAKEOFF, frame: 6, altM: 20 })
  })

  it('keeps the old mission whole when an upload breaks off, and is busy until it gives up', () => {
    const scene = px4()
    const { uav } = scene
    uav.upload(SORTIE)
    const before = uav.download()
    uav.upload([takeoff(50), land(9, 9)], 0, 1)
    expect(uav.upload(SORTIE)).toBe(Result.ERROR)
    scene.run(5.1)
    expect(uav.download()).toEqual(before)
  })

  it.each([MavCmd.DO_CHANGE_SPEED, MavCmd.DO_SET_CAM_TRIGG_DIST, MavCmd.DO_VTOL_TRANSITION])(
    'takes command %i only in frame 2',
    (command) => {
      const { uav } = px4()
      expect([3, 2].map((frame) => uav.upload([{ ...action(command), frame }]))).toEqual([Result.UNSUPPORTED, 0])
    },
  )

  it("keeps a landing's precision mode", () => {
    const { uav } = px4()
    uav.upload([at(MavCmd.NAV_LAND, 0, 0, 0, 0, 1, 0, NaN)])
    expect(uav.download()[0].params).toEqual([0, 1, 0, NaN])
  })

  it('ignores an item out of turn, and repeats the final ack for the last item again', () => {
    const { uav } = px4()
    const send = (seq: number) => uav.send(itemMessage(SORTIE[seq], true, { seq }))
    uav.upload(SORTIE, 0, 2)
    expect(send(0)).toEqual([])
    expect([send(2), send(2)]).toMatchObject([[{ type: Result.ACCEPTED }], [{ type: Result.ACCEPTED }]])
  })

  it('takes MISSION_SET_CURRENT and shows it in MISSION_CURRENT, but not during a transfer', () => {
    const scene = px4()
    const { uav } = scene
    const seqAfter = (seq: number) => {
      uav.send(create(common.MissionSetCurrent, { seq }))
      scene.run(1)
      return uav.last(common.MissionCurrent).seq
    }
    uav.upload(SORTIE)
    expect([seqAfter(2), seqAfter(3)]).toEqual([2, 2])
    uav.send(create(common.MissionRequestList))
    expect(seqAfter(1)).toBe(2)
  })

  it('ends a download that skips an item', () => {
    const { uav } = px4()
    uav.upload(SORTIE)
    uav.send(create(common.MissionRequestList))
    expect(uav.send(create(common.MissionRequestInt, { seq: 1 }))).toMatchObject([{ type: Result.ERROR }])
  })
})

describe('PX4', () => {
  it('sends integer parameters bytewise, and takes them so', () => {
    const { uav } = px4()
    const floatOf = (bits: number) => new Float32Array(Int32Array.of(bits).buffer)[0]
    const paramId = 'COM_DL_LOSS_T'
    expect(uav.send(create(common.ParamRequestRead, { paramId, paramIndex: -1 }))).toMatchObject([
      { paramValue: floatOf(10), paramType: MavParamType.INT32 },
    ])
    uav.send(create(common.ParamSet, { paramId, paramValue: floatOf(25), paramType: MavParamType.INT32 }))
    expect(uav.vehicle.autopilot.parameter(paramId)).toBe(25)
  })

  it('arms on MISSION_START, reports photos and the landing, and flies again after an upload', () => {
    const scene = outbound([takeoff(20), action(MavCmd.DO_SET_CAM_TRIGG_DIST, 70), ...SORTIE.slice(1)])
    const { uav } = scene
    expect(uav.last(minimal.Heartbeat)).toMatchObject({ autopilot: 12, customMode: 0x04040000, baseMode: 157 })
    scene.runUntil(() => !uav.armed)
    expect(uav.reached).toEqual([0, 2, 3])
    expect(uav.all(common.CameraImageCaptured).map(({ imageIndex }) => imageIndex)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8])
    uav.upload([takeoff(10), land(0, 0)])
    uav.command(MavCmd.MISSION_START)
    scene.runUntil(() => !uav.armed)
    expect(uav.body.position).toEqual(near(0, 0))
  })

  it('pauses on a DO_REPOSITION with no position, and resumes in Mission', () => {
    const scene = outbound()
    const { uav } = scene
    expect(uav.command(MavCmd.DO_REPOSITION, -1, 1, 0, NaN, NaN, NaN, NaN)).toBe(MavResult.ACCEPTED)
    scene.run(60)
    expect([uav.mode, uav.body.position.y]).toEqual(['Hold', expect.closeTo(220, -1)])
    uav.setMode('Mission')
    scene.runUntil(() => !uav.armed)
    expect(uav.body.position).toEqual(near(0, 600))
  })

  it("takes a rally point's altitude as that of the ground", () => {
    const scene = outbound()
    const { uav } = scene
    uav.upload([at(MavCmd.NAV_RALLY_POINT, 100, 250, 5)], 2)
    uav.command(MavCmd.NAV_RETURN_TO_LAUNCH)
    scene.runUntil(() => uav.body.position.x > 50)
    expect(uav.body.heightM).toBeCloseTo(5 + 30, -0.5)
  })

  it('holds at its fence, which is on by default', () => {
    const scene = outbound()
    scene.uav.upload(squareFence(300), 1)
    scene.run(100)
    expect([scene.uav.mode, scene.uav.body.position.y]).toEqual(['Hold', expect.closeTo(322, -1.2)])
  })

  it('lets no breach of its fence hold an aircraft that is landing for its battery', () => {
    const scene = outbound()
    scene.world.uav.autopilot.hardware.memory.parameters.COM_LOW_BAT_ACT.value = 2
    scene.uav.set({ BAT_CRIT_THR: 0.995 })
    scene.run(1)
    scene.uav.upload(squareFence(100), 1)
    scene.runUntil(() => !scene.uav.armed)
    expect(scene.uav.body.battery.fraction).toBeGreaterThan(0.8)
  })

  it('flies a VTOL on its rotors until it is told otherwise', () => {
    const items = [takeoff(30), waypoint(0, 250, 30), action(MavCmd.DO_VTOL_TRANSITION, 4), waypoint(0, 900, 30)]
    const scene = outbound([...items, land(0, 1200)], px4(UAV_PRESETS.vtol))
    const { uav } = scene
    expect(uav.body.form).toBe('rotor')
    scene.runUntil(() => uav.body.form === 'wing')
    scene.runUntil(() => !uav.armed)
    expect(uav.body).toMatchObject({ crashed: false, position: near(0, 1200) })
  })

  it('drives a rover', () => {
    const scene = px4()
    scene.launchPx4([waypoint(30, 0), waypoint(30, 30)], scene.ugv)
    scene.run(60)
    expect([scene.ugv.body.position, scene.ugv.reached]).toEqual([near(30, 30), [0, 1]])
  })
})
