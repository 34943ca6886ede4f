import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { UGV_PRESETS } from '@shared/project/presets'
import { create } from '../../../link/messages'
import { FENCE, landingPlace, modesOver, outbound, PX4_MULTIROTOR, PX4_VTOL } from '../../testing/flights'
import { action, at, land, squareFence, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene } from '../../testing/scene'

const { MavCmd, MavResult } = common
const SORTIE = [takeoff(20), waypoint(0, 60, 20), land(0, 0)]
const camera = (spacingM: number) => action(MavCmd.DO_SET_CAM_TRIGG_DIST, spacingM)
const px4 = (uav = PX4_MULTIROTOR) => new Scene({ uav, ugv: { ...UGV_PRESETS.rover, autopilot: 'px4' } })
const currentOf = ({ uav }: Scene) => uav.request(common.MissionCurrent).seq

describe('a PX4 mission', () => {
  it('has no DO_SET_MISSION_CURRENT', () => {
    const { uav } = px4()
    uav.upload(SORTIE)
    expect(uav.command(MavCmd.DO_SET_MISSION_CURRENT, 1)).toBe(MavResult.UNSUPPORTED)
  })

  it("is at item 65535 just after an upload, and then at the old mission's index", () => {
    const scene = px4()
    scene.launchPx4(SORTIE)
    scene.runUntil(() => !scene.uav.armed)
    scene.uav.upload([takeoff(20), ...[1, 2, 3].map((x) => waypoint(x, 0, 20)), land(0, 0)])
    expect(currentOf(scene)).toBe(65_535)
    scene.run(1)
    expect(currentOf(scene)).toBe(2)
  })

  it('cannot be started until it has been checked', () => {
    const scene = px4()
    const { uav } = scene
    uav.upload(SORTIE)
    expect([uav.command(MavCmd.MISSION_START), uav.texts]).toEqual([
      MavResult.DENIED,
      [expect.stringContaining('No valid mission')],
    ])
    scene.run(1)
    expect(uav.command(MavCmd.MISSION_START)).toBe(MavResult.ACCEPTED)
  })

  it.each([
    ['leaves the fence', PX4_MULTIROTOR, [takeoff(20), waypoint(0, 200, 20)], 'Geofence violation for waypoint 2'],
    ['takes off late', PX4_MULTIROTOR, [waypoint(0, 50, 20), takeoff(20)], 'takeoff not first'],
    ['does not land a VTOL', PX4_VTOL, [takeoff(20)], 'Landing waypoint/pattern required.'],
  ])('is stored but not flown if it %s', (_, uav, items, reason) => {
    const scene = px4(uav)
    scene.uav.upload(squareFence(100), FENCE)
    expect(() => scene.launchPx4(items)).toThrow('No valid mission')
    expect(scene.uav.texts.join('')).toContain(reason)
  })

  it('has its long texts sent in chunks', () => {
    const scene = px4(PX4_VTOL)
    expect(() => scene.launchPx4([takeoff(20)])).toThrow()
    const [first, second] = scene.uav.all(common.StatusText)
    expect([first.text.length, first.chunkSeq, second.id, second.chunkSeq]).toEqual([50, 0, first.id, 1])
  })

  it('ends in Hold on a rover, which is still rolling', () => {
    const scene = px4()
    scene.launchPx4([waypoint(0, 30)], scene.ugv)
    scene.runUntil(() => scene.ugv.mode === 'Hold')
    expect(scene.ugv.body.speedMps).toBeGreaterThan(1)
  })

  it("fails at a hovering VTOL's transition, if the next place is right below it", () => {
    const scene = px4(PX4_VTOL)
    scene.launchPx4([takeoff(70), action(MavCmd.DO_VTOL_TRANSITION, 3), land(0, 0)])
    expect(modesOver(scene, 50)).toEqual(['Mission', 'Hold', 'Return'])
  })

  it('takes a rate of descent for a cruising speed', () => {
    const items = [takeoff(20), action(MavCmd.DO_CHANGE_SPEED, 3, 6), waypoint(0, 900, 20)]
    expect(outbound({ uav: PX4_MULTIROTOR, items }).uav.body.velocity.y).toBeCloseTo(6)
  })
})

describe('a PX4 pass', () => {
  const pass = [takeoff(20), waypoint(0, 50, 20), camera(20), waypoint(0, 400, 20), camera(0), land(0, 500)]

  function southernmostPhotoAfterPause(whilePaused?: (scene: Scene) => void) {
    const scene = outbound({ uav: PX4_MULTIROTOR, items: pass })
    const { uav } = scene
    const { camera } = uav.vehicle.autopilot
    uav.setMode('Hold')
    scene.run(10)
    whilePaused?.(scene)
    const before = camera.photos
    uav.setMode('Mission')
    scene.runUntil(() => camera.photos > before)
    return uav.body.position.y
  }

  it('is flown again from its start after a pause', () => {
    expect(southernmostPhotoAfterPause()).toBeCloseTo(50, -1)
  })

  it('is not, if the current item was changed meanwhile', () => {
    const stepBack = ({ uav }: Scene) => uav.send(create(common.MissionSetCurrent, { seq: 2 }))
    expect(southernmostPhotoAfterPause(stepBack)).toBeGreaterThan(200)
  })

  function photographedStretch(items) {
    const scene = outbound({
      uav: PX4_VTOL,
      items: [takeoff(30), action(MavCmd.DO_VTOL_TRANSITION, 4), ...items, land(0, 1200)],
    })
    return [true, false].map((state) => {
      scene.runUntil(() => scene.uav.vehicle.autopilot.camera.isTriggering === state)
      return scene.uav.body.position.y
    })
  }

  it('on the wing has its camera started and stopped 25 m early', () => {
    const items = [waypoint(0, 400, 30), camera(20), waypoint(0, 800, 30), camera(0)]
    expect(photographedStretch(items)).toEqual([expect.closeTo(375, -0.7), expect.closeTo(775, -0.7)])
  })

  it('but not behind gates', () => {
    const gate = (northM: number) => at(MavCmd.CONDITION_GATE, 0, northM, 30)
    const items = [waypoint(0, 400, 30), gate(400.5), camera(20), gate(799.5), camera(0), waypoint(0, 800, 30)]
    expect(photographedStretch(items)).toEqual([expect.closeTo(400.5, -0.5), expect.closeTo(799.5, -0.5)])
  })
})

describe('a PX4 landing', () => {
  it.each([
    [0, 0],
    [1, 10],
  ])('by a VTOL with param2 %i, and no beacon, is %i m short', (precision, shortM) => {
    const scene = outbound({ uav: PX4_VTOL, items: [takeoff(20), at(MavCmd.NAV_LAND, 0, 300, 0, 0, precision)] })
    expect(landingPlace(scene)).toEqual(near(0, 300 - shortM))
  })
})

describe('a PX4 fence', () => {
  it('that does not contain home reads back, but is dropped, even when it is sent again', () => {
    const scene = px4()
    const { uav } = scene
    const fence = [at(MavCmd.NAV_FENCE_CIRCLE_INCLUSION, 0, 60, 0, 30)]
    uav.upload(fence, FENCE)
    expect([uav.download(FENCE).length, uav.texts[0]]).toEqual([1, expect.stringContaining("doesn't contain Home")])
    scene.launchPx4([waypoint(0, 60)], scene.ugv)
    scene.run(45)
    uav.upload(fence, FENCE)
    scene.launchPx4([takeoff(10), land(0, 150)])
    scene.runUntil(() => !uav.armed)
    expect(uav.body.position).toEqual(near(0, 150))
  })
})
