import { common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { STALE_AFTER_MS } from '@shared/fleet'
import { destination } from '@shared/geo/earth'
import { encodeFrame } from '../../link/frame'
import { create } from '../../link/messages'
import { Signer } from '../../link/signer'
import { FakeClock } from '../../link/testing/fake-clock'
import { FakeRadio } from '../../link/testing/fake-radio'
import { FakeAutopilot } from '../../vehicle/testing/fake-autopilot'
import { HOME, itemAt, LABEL, missionFor } from '../../vehicle/testing/missions'
import { Fleet } from './fleet'

/** `shown` is what an interface holds that has only followed the events. */
function station() {
  const clock = new FakeClock()
  const radios = new Map()
  const log = { changes: [], armed: [], track: [] }
  const fleet = new Fleet({
    events: {
      fleetChanged(change) {
        log.changes.push(change)
        Object.assign(shown, JSON.parse(JSON.stringify(change)))
      },
      trackExtended: (_, points) => log.track.push(...points),
    },
    onArmedChange: (armed) => log.armed.push(armed),
    recordingFolder: null,
    clock,
    transportFor: ({ device }) => radios.get(device).open,
  })
  const shown = fleet.getFleet()
  const radio = (name) => radios.get(name) ?? radios.set(name, new FakeRadio(clock)).get(name)
  return {
    clock,
    fleet,
    log,
    shown,
    radio,
    connect: (name, key = null) => radio(name) && fleet.connect(`serial:${name}`, key),
    add: (name, firmware, systemId) => new FakeAutopilot(clock, radio(name), firmware, systemId),
    alerts: () => shown.alerts.map(({ level, text }) => `${level} ${text}`),
  }
}

async function withCopter() {
  const bench = station()
  bench.connect('a')
  const copter = bench.add('a', 'copter', 1)
  await bench.clock.advance(3000)
  return { ...bench, copter }
}

describe('finding vehicles', () => {
  it('gives the first aircraft and every rover a role, over one link or several', async () => {
    const { clock, fleet, shown, connect, add } = station()
    connect('a')
    connect('b')
    add('a', 'plane', 1)
    add('a', 'rover', 2)
    add('b', 'rover', 3)
    await clock.advance(2000)
    add('b', 'px4', 4)
    await clock.advance(2000)
    expect(shown.vehicles.map(({ name, kind, role }) => [name, kind, role])).toEqual([
      ['UAV 1', 'vtol', 'uav'],
      ['UGV 2', 'rover', 'ugv'],
      ['UGV 3', 'rover', 'ugv'],
      ['UAV 4', 'multirotor', null],
    ])
    expect(await fleet.upload('2:4', missionFor('px4', 2), LABEL)).toMatchObject({ outcome: 'blocked' })
    expect(() => fleet.setRole('1:2', 'uav')).toThrow('UGV 2 cannot be a UAV')
    fleet.setRole('2:4', 'uav')
    await clock.advance(100)
    expect(shown.vehicles.map(({ role }) => role)).toEqual([null, 'ugv', 'ugv', 'uav'])
  })

  it("takes no station, radio, tracker or camera for a vehicle, nor for its vehicle's autopilot", async () => {
    const { clock, shown, radio } = await withCopter()
    const { GCS, RADIO, ANTENNA_TRACKER, CAMERA, QUADROTOR } = minimal.MavType
    const senders = [
      [GCS, 8, 254, 1],
      [GCS, 0, 253, 1],
      [RADIO, 3, 51, 68],
      [ANTENNA_TRACKER, 3, 9, 1],
      [CAMERA, 8, 1, 100],
      [QUADROTOR, 8, 7, 191],
    ]
    for (const [type, autopilot, systemId, componentId] of senders) {
      const heartbeat = create(minimal.Heartbeat, { type, autopilot, baseMode: 128 })
      radio('a').toStation(encodeFrame(heartbeat, { version: 2, sequence: 0, systemId, componentId }))
    }
    await clock.advance(100)
    expect(shown.vehicles).toMatchObject([{ systemId: 1, telemetry: { armed: false } }])
  })

  it('warns of one system id on two links, and still tells the two apart', async () => {
    const { clock, fleet, connect, add, alerts, copter } = await withCopter()
    connect('b')
    const rover = add('b', 'rover', 1)
    await clock.advance(2000)
    expect(alerts()).toContain('warning UGV 1: another vehicle also has system id 1.')
    await clock.until(fleet.upload('2:1', missionFor('rover', 2), LABEL))
    expect([copter, rover].map(({ store }) => store.lists[0].length)).toEqual([0, 3])
  })

  it.each([
    ['kind', 'rover', {}],
    ['clock', 'copter', { bootedAtMs: -20_000 }],
    ['place', 'copter', { position: { ...HOME, lat: HOME.lat + 0.0001 } }],
    ['address', 'copter', { peer: 'another' }],
  ])('warns of, and uploads nothing to, twins on one link that differ in %s', async (_, firmware, difference) => {
    const { clock, fleet, add, alerts } = await withCopter()
    Object.assign(add('a', firmware, 1), difference)
    await clock.advance(5000)
    expect(alerts().join()).toContain('another vehicle also has system id 1')
    expect((await fleet.upload('1:1', missionFor('copter', 2), LABEL)).text).toContain('Two vehicles')
  })

  it('sees neither twin nor reboot in late duplicates', async () => {
    const { clock, shown, radio } = await withCopter()
    radio('a').duplicates = 0.5
    await clock.advance(60_000)
    expect([shown.alerts, shown.messages, shown.vehicles[0].loss]).toEqual([[], [], 0])
  })
})

describe('links', () => {
  it('measures loss and round trip', async () => {
    const { clock, shown, radio } = await withCopter()
    Object.assign(radio('a'), { loss: 0.3, delayMs: 300 })
    await clock.advance(60_000)
    expect(shown.vehicles[0].loss).toBeCloseTo(0.3, 0.7)
    expect(shown.vehicles[0].roundTripMs).toBeCloseTo(600, -1)
  })

  it('shows a wrong key as such, works with the right one, and never gives either out', async () => {
    const { clock, fleet, shown, log, connect, add, alerts } = station()
    const id = connect('a', 'wrong words')
    add('a', 'copter', 1).signer = new Signer('right words', 0, clock)
    await clock.advance(2000)
    expect([shown.vehicles, alerts()]).toEqual([[], ['warning Link 1 is rejecting messages. Check the signing key.']])
    fleet.setSigningKey(id, 'right words')
    await clock.advance(6000)
    expect(alerts()).toEqual([])
    expect(await clock.until(fleet.upload('1:1', missionFor('copter', 2), LABEL))).toMatchObject({
      outcome: 'accepted',
    })
    expect(JSON.stringify(log)).not.toContain('words')
  })

  it('refuses a second link, or forwarding, to a port that it already uses', async () => {
    const { fleet, connect } = await withCopter()
    expect(() => connect('a')).toThrow('already a link')
    expect(() => fleet.setForwarding(1, 'serial:a', false)).toThrow('own links')
  })

  it('ends a transfer, drops the vehicles and goes quiet on disconnecting', async () => {
    const { clock, fleet, shown, radio, copter } = await withCopter()
    const answer = fleet.upload('1:1', missionFor('copter', 50), LABEL)
    await clock.advance(100)
    fleet.disconnect(1)
    expect(await answer).toMatchObject({ outcome: 'cancelled' })
    expect([shown.links, shown.vehicles, radio('a').station]).toEqual([[], [], null])
    copter.stop()
    await clock.advance(10_000)
    expect(clock.timers).toEqual([])
  })
})

describe('what the interface is told', () => {
  it('is only what changed, and adds up to the whole state', async () => {
    const { clock, fleet, shown, log, copter } = await withCopter()
    log.changes.length = 0
    clock.every(2, () =>
      copter.send(common.Attitude, { timeBootMs: clock.nowMs() + 60_000, roll: clock.nowMs() / 1e4 }),
    )
    await clock.advance(1000)
    expect(log.changes).toHaveLength(20)
    expect(log.changes.some((change) => 'alerts' in change || 'messages' in change)).toBe(false)
    fleet.publish()
    expect(shown).toEqual(JSON.parse(JSON.stringify(fleet.getFleet())))
  })

  it('shows silence within 3 s, and counts the vehicle as armed until it is disconnected', async () => {
    const { clock, fleet, shown, log, radio, alerts, copter } = await withCopter()
    copter.armed = true
    await clock.advance(2000)
    radio('a').loss = 1
    await clock.advance(2900)
    expect(shown.vehicles[0].ageMs).toBeGreaterThanOrEqual(STALE_AFTER_MS)
    expect([alerts(), log.armed]).toEqual([['critical UAV 1: link lost.'], [true]])
    await fleet.close()
    expect(log.armed).toEqual([true, false])
  })

  it('ranks alerts, and withdraws each with its cause', async () => {
    const { clock, alerts, copter } = await withCopter()
    Object.assign(copter, { armed: true, batteryPercent: 15, fixType: 1 })
    copter.send(common.StatusText, { severity: 2, text: 'EKF variance' })
    await clock.advance(2000)
    expect(alerts()).toEqual([
      'critical UAV 1: GPS lost.',
      'warning UAV 1: EKF variance',
      'warning UAV 1: battery low.',
    ])
    Object.assign(copter, { batteryPercent: 5, fixType: 3 })
    await clock.advance(10_000)
    expect(alerts()).toEqual(['critical UAV 1: battery critical.'])
  })

  it('joins long messages, keeps only the latest, and drops chatter before warnings', async () => {
    const { clock, shown, copter } = await withCopter()
    copter.send(common.StatusText, { severity: 4, text: 'Vibration' })
    for (let count = 0; count < 399; count++) copter.send(common.StatusText, { severity: 6, text: 'chatter' })
    copter.send(common.StatusText, { severity: 4, id: 1, text: 'a'.repeat(50) })
    copter.send(common.StatusText, { severity: 4, id: 1, chunkSeq: 1, text: 'b' })
    copter.send(common.StatusText, { severity: 3, id: 2, text: 'c'.repeat(50) })
    await clock.advance(3000)
    expect(shown.messages).toHaveLength(300)
    expect(shown.messages[0].text).toBe('Vibration')
    expect(shown.messages.slice(-2)).toMatchObject([
      { id: 401, severity: 'warning', text: `${'a'.repeat(50)}b` },
      { id: 402, severity: 'error', text: 'c'.repeat(50) },
    ])
  })

  it('includes a track that marks where the camera ran, which a new window gets back', async () => {
    const { clock, fleet, log, copter } = await withCopter()
    const camera = (distanceM) => itemAt(0, { command: 206, params: [distanceM, 0, 0, 0], lat: 0, lon: 0, altM: 0 })
    const mission = { ...missionFor('copter', 0), items: [itemAt(0), camera(10), itemAt(1), camera(0), itemAt(2)] }
    await clock.until(fleet.upload('1:1', mission, LABEL))
    await clock.until(fleet.command('1:1', { kind: 'start' }))
    clock.every(200, () =>
      Object.assign(copter.position, destination(copter.position, { distanceM: 2, bearingDeg: 0 })),
    )
    const flags = []
    for (copter.currentSeq of [1, 3, 5]) {
      await clock.advance(5000)
      flags.push(log.track.at(-1).cameraOn)
    }
    expect(flags).toEqual([false, true, false])
    expect(fleet.getTrack('1:1')).toEqual(log.track)
  })
})
