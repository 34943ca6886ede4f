import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { destination } from '@shared/geo/earth'
import { HOME, itemAt, LABEL, missionFor } from '../testing/missions'
import { loaded, underway } from '../testing/orders'
import { rig } from '../testing/rig'

const { MavCmd: Cmd, MavResult: Result } = common
const north = (distanceM) => ({ ...HOME, ...destination(HOME, { distanceM, bearingDeg: 0 }) })

describe('starting', () => {
  it.each([
    ['copter', ['mode 4.0', 'DO_SET_MISSION_CURRENT 1', 'COMPONENT_ARM_DISARM 1', 'MISSION_START 0']],
    ['plane', ['mode 19.0', 'DO_SET_MISSION_CURRENT 1', 'COMPONENT_ARM_DISARM 1', 'mode 10.0']],
    ['rover', ['mode 4.0', 'DO_SET_MISSION_CURRENT 1', 'COMPONENT_ARM_DISARM 1', 'mode 10.0']],
    ['px4', ['mode 4.3', 'COMPONENT_ARM_DISARM 1', 'MISSION_START 0']],
  ])("follows %s's own sequence", async (firmware, expected) => {
    const { order, steps, vehicle } = await loaded(firmware)
    expect(await order('start')).toMatchObject({ outcome: 'accepted' })
    expect(steps()).toEqual(expected)
    expect(vehicle.mission.status).toMatchObject({ status: 'verified', started: true })
  })

  it('gets through 30 percent loss', async () => {
    const { order, radio } = await loaded()
    radio.loss = 0.3
    expect(await order('start')).toMatchObject({ outcome: 'accepted' })
  })

  it("gives the vehicle's reason for not arming, and goes no further", async () => {
    const { order, steps, autopilot } = await loaded()
    autopilot.refusals.set(Cmd.COMPONENT_ARM_DISARM, 'Arm: Compass not calibrated')
    expect(await order('start')).toEqual({
      outcome: 'refused',
      text: 'The vehicle refused to arm: Compass not calibrated.',
    })
    expect(steps().at(-1)).toBe('COMPONENT_ARM_DISARM 1')
  })

  it('disarms again when the mission is refused', async () => {
    const { order, autopilot } = await loaded()
    autopilot.refusals.set(Cmd.MISSION_START, 'Auto: Missing Takeoff Cmd')
    expect((await order('start')).text).toContain('Missing Takeoff Cmd')
    expect(autopilot.armed).toBe(false)
  })

  it('gives way to Land at once, and admits no upload meanwhile', async () => {
    const { clock, vehicle, order, steps } = await loaded()
    const start = vehicle.command({ kind: 'start' })
    expect(await vehicle.upload(missionFor('copter', 2), LABEL)).toMatchObject({ outcome: 'blocked' })
    expect(await order('land')).toMatchObject({ outcome: 'accepted' })
    await clock.advance(10_000)
    expect(await start).toMatchObject({ outcome: 'cancelled' })
    expect(steps()).toEqual(['mode 4.0', 'mode 9.0'])
  })

  it.each([
    [{ position: north(80) }, "80 m from the mission's start"],
    [{ fixType: 1 }, 'no GPS fix'],
    [{ armed: true, airborne: true }, 'already flying'],
  ])('is blocked by %o', async (state, reason) => {
    const { order, report, steps } = await loaded()
    await report(state)
    expect(await order('start')).toEqual({ outcome: 'blocked', text: expect.stringContaining(reason) })
    expect(steps()).toEqual([])
  })

  it('is blocked without an upload', async () => {
    const { vehicle } = await rig()
    expect((await vehicle.command({ kind: 'start' })).text).toContain('no verified mission')
  })
})

describe('a verified mission', () => {
  const mishaps = {
    'a lost link': async ({ radio, clock }) => {
      radio.loss = 1
      await clock.advance(7000)
      radio.loss = 0
    },
    'a reboot': ({ autopilot }) => autopilot.reboot(),
    "another station's upload": ({ autopilot }) => autopilot.send(common.MissionRequest, { targetSystem: 254 }),
    'an upload over another radio': ({ autopilot }) =>
      autopilot.send(common.StatusText, { text: 'Flight plan received' }),
  }

  it.each(Object.keys(mishaps))('cannot be started after %s until it has been read back again', async (name) => {
    const bench = await loaded()
    const { clock, autopilot, vehicle, order } = bench
    await clock.advance(4000)
    autopilot.intercept = (message) => message instanceof common.MissionRequestList
    await mishaps[name](bench)
    await clock.advance(3000)
    expect(vehicle.mission.status.status).toBe('unknown')
    expect(await order('start')).toMatchObject({ outcome: 'blocked' })
    autopilot.intercept = () => false
    await clock.advance(2000)
    expect(await order('start')).toMatchObject({ outcome: 'accepted' })
  })

  it('is given up when reading back finds it changed', async () => {
    const { clock, autopilot, vehicle } = await loaded()
    await clock.advance(5000)
    autopilot.store.lists[0].pop()
    await clock.advance(4000)
    expect(vehicle.mission.status).toEqual({ status: 'unknown', reason: expect.stringContaining('3 items, not 4') })
  })

  it('lets a new upload take over from its check', async () => {
    const { clock, autopilot, vehicle } = await loaded()
    autopilot.intercept = (message) => message instanceof common.MissionRequestList
    autopilot.reboot()
    await clock.advance(3000)
    autopilot.intercept = () => false
    expect(await clock.until(vehicle.upload(missionFor('copter', 9), LABEL))).toMatchObject({ outcome: 'accepted' })
    expect(vehicle.mission.status).toMatchObject({ status: 'verified', items: 9 })
  })

  it('can still be paused and resumed after a lost link in flight', async () => {
    const bench = await underway()
    await mishaps['a lost link'](bench)
    expect([await bench.order('pause'), await bench.order('resume')]).toMatchObject([
      { outcome: 'accepted' },
      { outcome: 'accepted' },
    ])
    expect(bench.vehicle.mission.status.status).toBe('verified')
  })
})

describe('commands', () => {
  it.each([
    ['copter', ['17.0', '3.0', '6.0', '9.0']],
    ['plane', ['12.0', '10.0', '21.0', '20.0']],
    ['rover', ['4.0', '10.0', '11.0']],
    ['px4', ['4.3', '4.4', '4.5', '4.6']],
  ])('pause, resume, return and land %s by its own modes', async (firmware, modes) => {
    const { order, steps, vehicle } = await underway(firmware)
    const activities = []
    for (const kind of ['pause', 'resume', 'return', 'land']) {
      if ((await order(kind)).outcome === 'accepted') activities.push(vehicle.state.telemetry.activity)
    }
    expect(steps()).toEqual(modes.map((mode) => `mode ${mode}`))
    expect(activities).toEqual(['holding', 'mission', 'returning', 'landing'].slice(0, modes.length))
  })

  it("restore the mission's speed on resuming", async () => {
    const { clock, vehicle, autopilot, order, report } = await loaded()
    const speed = (speedMps) =>
      itemAt(0, { command: Cmd.DO_CHANGE_SPEED, params: [1, speedMps, -1, 0], lat: 0, lon: 0 })
    const items = [speed(4), itemAt(0), speed(7), itemAt(1), speed(9), itemAt(2)]
    await clock.until(vehicle.upload({ ...missionFor('copter', 0), items }, LABEL))
    await order('start')
    await report({ airborne: true, currentSeq: 4 })
    await order('pause')
    await order('resume')
    expect(autopilot.commands.at(-1)).toMatchObject({ command: Cmd.DO_CHANGE_SPEED, _param2: 7 })
  })

  it('call off a start even when they cannot be sent themselves', async () => {
    const { vehicle, order, autopilot } = await loaded('plane')
    const start = vehicle.command({ kind: 'start' })
    expect([await order('return'), await start]).toMatchObject([{ outcome: 'blocked' }, { outcome: 'cancelled' }])
    expect(autopilot.armed).toBe(false)
  })

  it('never arm a QuadPlane in AUTO', async () => {
    const { order, report, steps } = await loaded('plane')
    await report({ mode: 10 })
    await order('arm')
    expect(steps()).toEqual(['mode 19.0', 'COMPONENT_ARM_DISARM 1'])
  })

  it('go to a point at the present height, or at one above home', async () => {
    const { order, report, autopilot } = await underway()
    await report({ position: { ...HOME, altM: 430 } })
    await order('goTo', { to: { lat: 46.5012345, lon: 6.5 } })
    await order('goTo', { to: HOME, heightM: 50 })
    expect(autopilot.commands).toMatchObject([{ frame: 0, _param5: 465012345, _param7: 430 }, { _param7: 450 }])
  })

  it('are not sent where they would do harm', async () => {
    const { order, report, steps } = await underway('plane')
    await report({ vtolState: common.MavVtolState.MC })
    const answers = [
      await order('disarm'),
      await order('arm'),
      await order('pause'),
      await order('goTo', { to: north(6000) }),
    ]
    expect(answers.map(({ outcome }) => outcome)).toEqual(['blocked', 'blocked', 'unanswered', 'blocked'])
    expect(steps()).toEqual([])
  })

  it('do not resume a finished drive, which would run it again', async () => {
    const { order, autopilot } = await underway('rover')
    autopilot.send(common.MissionItemReached, { seq: 4 })
    await order('pause')
    expect(await order('resume')).toMatchObject({ outcome: 'blocked' })
  })

  it('are repeated, counting up, until they are given up as unanswered', async () => {
    const { order, autopilot } = await underway()
    const confirmations = []
    autopilot.intercept = (message) =>
      message.command === Cmd.DO_SET_MODE && confirmations.push(message.confirmation) > 0
    expect(await order('land')).toMatchObject({ outcome: 'unanswered' })
    expect(confirmations.slice(0, 4)).toEqual([0, 1, 2, 3])
  })

  it('are not repeated while in progress', async () => {
    const { order, autopilot, clock } = await loaded()
    let requests = 0
    autopilot.intercept = ({ command, _param1 }) => {
      if (command !== Cmd.COMPONENT_ARM_DISARM) return false
      requests++
      for (const afterMs of [0, 4000])
        clock.after(afterMs, () => autopilot.send(common.CommandAck, { command, result: Result.IN_PROGRESS }))
      clock.after(8000, () => {
        autopilot.armed = _param1 === 1
        autopilot.send(common.CommandAck, { command })
      })
      return true
    }
    expect([(await order('arm')).outcome, requests]).toEqual(['accepted', 1])
  })

  it('are not called done on an ack alone', async () => {
    const { order, autopilot } = await underway()
    autopilot.intercept = ({ command }) =>
      command === Cmd.DO_SET_MODE && !autopilot.send(common.CommandAck, { command })
    expect(await order('return')).toEqual({
      outcome: 'unanswered',
      text: expect.stringContaining('has not been seen to'),
    })
  })
})
