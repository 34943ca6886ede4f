import { ardupilotmega, common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { create } from '../../../link/messages'
import { action, at, HOME, land, ORIGIN, takeoff, waypoint } from '../../testing/items'
import { near } from '../../testing/near'
import { Scene, SLOPE } from '../../testing/scene'

const { MavCmd, MavResult } = common
const HOP = [takeoff(10), land(0, 0)]

describe('Copter', () => {
  it('refuses to arm in AUTO', () => {
    const { uav } = new Scene()
    uav.upload([HOME, ...HOP])
    uav.setMode('AUTO')
    expect(uav.arm()).toBe(MavResult.FAILED)
    expect(uav.texts).toContain('Arm: AUTO mode not armable')
  })

  it('never lifts off on AUTO alone, and disarms after 10 s', () => {
    const scene = new Scene()
    const { uav } = scene
    uav.upload([HOME, ...HOP])
    expect([uav.arm(), uav.setMode('AUTO')]).toEqual([0, 0])
    expect(scene.runUntil(() => !uav.armed || uav.body.airborne)).toBeCloseTo(10, 0)
    expect(uav.body.airborne).toBe(false)
  })

  it('acknowledges MISSION_START when disarmed, and stays put', () => {
    const scene = new Scene()
    scene.uav.upload([HOME, ...HOP])
    expect(scene.uav.command(MavCmd.MISSION_START)).toBe(MavResult.ACCEPTED)
    scene.run(20)
    expect(scene.uav.body.airborne).toBe(false)
  })

  it('refuses MISSION_START with parameters', () => {
    const { uav } = new Scene()
    uav.upload([HOME, ...HOP])
    expect(uav.command(MavCmd.MISSION_START, 1, 2)).toBe(MavResult.DENIED)
  })

  it('needs FS_THR_ENABLE=0 to arm with no RC receiver', () => {
    const { uav } = new Scene({ faults: [{ rcLost: true }] })
    expect(uav.arm()).toBe(MavResult.FAILED)
    uav.set({ FS_THR_ENABLE: 0 })
    expect(uav.arm()).toBe(MavResult.ACCEPTED)
  })

  it('becomes armable 25 to 43 s after a slow boot', () => {
    const scene = new Scene({ slowBoot: true })
    const bootS = scene.runUntil(() => scene.uav.arm() === MavResult.ACCEPTED)
    expect(bootS).toBeGreaterThan(25)
    expect(bootS).toBeLessThan(43)
  })

  it('disarms 2 s after touchdown, in AUTO at item 1, without reporting the landing as reached', () => {
    const scene = new Scene()
    const { uav } = scene
    scene.launch(HOP)
    scene.runUntil(() => uav.body.airborne)
    scene.runUntil(() => !uav.body.airborne)
    expect(scene.runUntil(() => !uav.armed)).toBeCloseTo(2, 0)
    expect([uav.mode, uav.request(common.MissionCurrent).seq, uav.reached]).toEqual(['AUTO', 1, [1]])
  })

  it('resets home, altitude included, at each arming and not while it is carried', () => {
    const scene = new Scene({ terrain: [SLOPE] })
    scene.drive([waypoint(0, 100)])
    expect(scene.uav.request(common.HomePosition)).toMatchObject({ latitude: ORIGIN.lat * 1e7, altitude: 220_000 })
    scene.uav.arm()
    expect(scene.uav.last(common.HomePosition).altitude / 1000).toBeCloseTo(229, 0)
  })

  it('flies the old take-off altitude after an upload while disarmed in AUTO, unless it goes through GUIDED', () => {
    const climbM = (start: (scene: Scene) => void) => {
      const scene = new Scene()
      scene.fly(HOP)
      scene.run(1)
      start(scene)
      scene.runUntil(() => scene.uav.reached.length === 2)
      return Math.round(scene.uav.body.heightM)
    }
    const higher = [takeoff(25), land(0, 0)]
    const startInAuto = ({ uav }: Scene) => {
      uav.set({ AUTO_OPTIONS: 3 })
      uav.upload([HOME, ...higher])
      uav.arm()
    }
    expect([climbM(startInAuto), climbM((scene) => scene.launch(higher))]).toEqual([10, 25])
  })

  it.each([0, 4])('disarms during a wait on the ground inside a mission, with MIS_OPTIONS=%i', (MIS_OPTIONS) => {
    const scene = new Scene()
    scene.uav.set({ MIS_OPTIONS })
    scene.fly([...HOP, action(MavCmd.NAV_DELAY, 60), takeoff(10), land(0, 50)])
    scene.run(100)
    expect(scene.uav.body).toMatchObject({ airborne: false, position: near(0, 0) })
  })

  it('streams nothing but heartbeats until it is asked', () => {
    const scene = new Scene()
    const { uav } = scene
    const kindsIn = (seconds: number) => {
      uav.heard.length = 0
      scene.run(seconds)
      return new Set(uav.heard.map((message) => message.constructor))
    }
    expect(kindsIn(5)).toEqual(new Set([minimal.Heartbeat]))
    uav.send(create(common.RequestDataStream, { reqStreamId: 0, reqMessageRate: 2, startStop: 1 }))
    expect(kindsIn(5)).toContain(common.GlobalPositionInt)
    expect(kindsIn(5)).not.toContain(common.ExtendedSysState)
    uav.command(MavCmd.SET_MESSAGE_INTERVAL, common.ExtendedSysState.MSG_ID, 250_000)
    uav.command(MavCmd.SET_MESSAGE_INTERVAL, common.GlobalPositionInt.MSG_ID, -1)
    expect(kindsIn(5)).not.toContain(common.GlobalPositionInt)
    expect(uav.all(common.ExtendedSysState).length).toBeCloseTo(20, -0.5)
  })

  it('lands with precision landing on and no beacon', () => {
    const scene = new Scene()
    scene.uav.set({ PLND_ENABLED: 1, PLND_TYPE: 1 })
    scene.fly([takeoff(10), land(30, 0)])
    expect(scene.uav.body).toMatchObject({ crashed: false, position: near(30, 0) })
  })

  it('changes speed, and photographs by distance', () => {
    const scene = new Scene()
    const camera = (spacingM: number) => action(MavCmd.DO_SET_CAM_TRIGG_DIST, spacingM, 0, spacingM && 1)
    const slow = action(MavCmd.DO_CHANGE_SPEED, 1, 4, -1)
    scene.fly([takeoff(30), slow, camera(20), waypoint(0, 210, 30), camera(0), land(0, 300)])
    const photos = scene.uav.all(ardupilotmega.CameraFeedback)
    const northM = photos.map(
      ({ lat, lng }) => scene.world.environment.frame.toLocal({ lat: lat / 1e7, lon: lng / 1e7 }).y,
    )
    expect(northM).toEqual(Array.from({ length: 11 }, (_, index) => expect.closeTo(20 * index, 0)))
    expect(Number(photos[6].timeUsec - photos[5].timeUsec) / 1e6).toBeCloseTo(20 / 4, 0)
  })

  it.each([
    ['BRAKE and AUTO', (uav) => uav.setMode('BRAKE'), (uav) => uav.setMode('AUTO')],
    ['DO_PAUSE_CONTINUE', (uav) => uav.command(193, 0), (uav) => uav.command(193, 1)],
  ])('pauses and resumes by %s', (_, pause, resume) => {
    const scene = new Scene()
    const { uav } = scene
    scene.launch([takeoff(20), waypoint(0, 400, 20), land(0, 400)])
    scene.runUntil(() => uav.body.position.y > 100)
    pause(uav)
    scene.run(60)
    expect(uav.body.position.y).toBeCloseTo(120, -1)
    resume(uav)
    scene.runUntil(() => !uav.armed)
    expect(uav.body.position).toEqual(near(0, 400))
  })

  it('takes off, goes to a place and lands when guided, and will not disarm in the air', () => {
    const scene = new Scene()
    const { uav } = scene
    uav.setMode('GUIDED')
    uav.arm()
    expect(uav.command(MavCmd.NAV_TAKEOFF, 0, 0, 0, 0, 0, 0, 15)).toBe(MavResult.ACCEPTED)
    scene.run(20)
    expect(uav.body.heightM).toBeCloseTo(15)
    expect(uav.command(MavCmd.COMPONENT_ARM_DISARM, 0)).toBe(MavResult.FAILED)
    uav.order(at(MavCmd.DO_REPOSITION, 80, -60, 25, -1))
    scene.run(30)
    expect(uav.body.heightM).toBeCloseTo(25)
    uav.command(MavCmd.NAV_LAND)
    scene.runUntil(() => !uav.armed)
    expect(uav.body.position).toEqual(near(80, -60))
  })

  // Measured on ArduPilot 4.5.7's own simulator.
  it.each([
    [4, 2.6],
    [20, 4.4],
    [60, 6.6],
    [100, 10],
  ])('takes each of a line of %i m legs in %f s', (legM, seconds) => {
    const scene = new Scene()
    scene.launch([takeoff(10), ...[1, 2, 3, 4, 5].map((count) => waypoint(0, count * legM, 10))])
    scene.runUntil(() => scene.uav.reached.includes(3))
    expect(scene.runUntil(() => scene.uav.reached.includes(4))).toBeCloseTo(seconds, 0)
  })

  it('holds for a time, and repeats a jump as often as it is told', () => {
    const timeOf = (holdS: number, repeats: number) => {
      const scene = new Scene()
      const jump = action(MavCmd.DO_JUMP, 2, repeats)
      return scene.fly([takeoff(10), at(MavCmd.NAV_LOITER_TIME, 0, 0, 10, holdS), jump, land(0, 0)])
    }
    expect(timeOf(30, 2) - timeOf(0, 0)).toBeCloseTo(90, -0.5)
  })
})
