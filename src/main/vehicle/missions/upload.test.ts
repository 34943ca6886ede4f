import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { Random } from '@shared/random'
import { decodeMessage } from '../../link/frame'
import { FakeAutopilot } from '../testing/fake-autopilot'
import { itemAt, LABEL, missionFor } from '../testing/missions'
import { rig } from '../testing/rig'

const { MavCmd: Cmd, MavMissionResult: Result } = common

const upload = ({ clock, vehicle }, mission) => clock.until(vehicle.upload(mission, LABEL))
const countSent = ({ radio }, type) => radio.sent.filter(({ messageId }) => messageId === type.MSG_ID).length
const places = (items) => items.map(({ lat, altM }) => [Math.round(lat * 1e7), altM])
const heldPlaces = ({ autopilot, vehicle }) =>
  autopilot.store.lists[0].slice(vehicle.state.firstSeq).map(({ x, z }) => [x, z])
const fence = [0, 1, 2].map((index) => itemAt(index, { command: 5001, params: [3, 0, 0, 0] }))
const rally = [itemAt(9, { command: 5100 })]

function atItem({ autopilot }, seq, action) {
  autopilot.intercept = (message) => {
    if (!(message instanceof common.MissionItemInt) || message.seq !== seq) return false
    autopilot.intercept = () => false
    action()
    return true
  }
}

describe.each(['copter', 'px4'])('an upload to %s', (firmware) => {
  it('carries mission, fence and rally points, and downloads as it was sent', async () => {
    const bench = await rig(firmware)
    const mission = { ...missionFor(firmware, 5), fence, rally }
    expect(await upload(bench, mission)).toMatchObject({ outcome: 'accepted' })
    expect(bench.autopilot.store.lists.map((list) => list.length)).toEqual([firmware === 'px4' ? 5 : 6, 3, 1])
    expect(bench.vehicle.mission.status).toEqual({ status: 'verified', label: LABEL, items: 5, started: false })
    expect(await bench.clock.until(bench.vehicle.transfers.download())).toMatchObject({
      items: mission.items,
      fence,
      rally,
    })
  })

  it.each([1, 2, 3])('gets 152 items through 30 percent loss each way (seed %i)', async (seed) => {
    const bench = await rig(firmware, { loss: 0.3 }, seed)
    const mission = missionFor(firmware, 152)
    expect(await upload(bench, mission)).toMatchObject({ outcome: 'accepted' })
    expect(heldPlaces(bench)).toEqual(places(mission.items))
  })

  it.each([40, 160])('sends each of %i items about once over a 600 ms round trip', async (count) => {
    const bench = await rig(firmware, { delayMs: 300 })
    expect(await upload(bench, missionFor(firmware, count))).toMatchObject({ outcome: 'accepted' })
    expect(countSent(bench, common.MissionItemInt)).toBeLessThanOrEqual(count + 3)
    expect(countSent(bench, common.MissionRequestInt)).toBeLessThanOrEqual(count + 3)
  })

  it('keeps traffic linear when the round trip grows without warning', async () => {
    const bench = await rig(firmware)
    bench.radio.drop = ({ messageId }) => messageId === common.TimeSync.MSG_ID
    bench.radio.delayMs = 300
    expect(await upload(bench, missionFor(firmware, 100))).toMatchObject({ outcome: 'accepted' })
    expect(countSent(bench, common.MissionItemInt)).toBeLessThan(400)
  })

  it('settles a lost final ack by reading back', async () => {
    const bench = await rig(firmware, { drop: ({ messageId }) => messageId === common.MissionAck.MSG_ID })
    expect(await upload(bench, missionFor(firmware, 5))).toMatchObject({ outcome: 'accepted' })
    expect(countSent(bench, common.MissionRequestInt)).toBeGreaterThanOrEqual(5)
  })

  it('never calls a wrong mission verified, through loss, late duplicates and reboots', async () => {
    const outcomes = []
    for (let seed = 1; seed <= 25; seed++) {
      const random = new Random(seed)
      const bench = await rig(firmware, { loss: random.between(0, 0.3), duplicates: random.between(0, 0.4) }, seed)
      if (seed % 2 === 0) bench.clock.after(random.between(0, 8000), () => bench.autopilot.reboot())
      for (const altM of [30, 40, 30]) {
        const mission = missionFor(firmware, 8 + random.below(3), altM)
        const { outcome } = await upload(bench, mission)
        outcomes.push(outcome)
        if (outcome === 'accepted') expect(heldPlaces(bench), `seed ${seed}`).toEqual(places(mission.items))
        else if (outcome !== 'blocked') expect(bench.vehicle.mission.status.status).toBe('unknown')
      }
    }
    expect(outcomes.filter((outcome) => outcome === 'accepted').length).toBeGreaterThan(55)
  })

  it('gets through when a fifth of all frames come again late', async () => {
    const bench = await rig(firmware, { duplicates: 0.2 })
    const mission = missionFor(firmware, 152)
    expect(await upload(bench, mission)).toMatchObject({ outcome: 'accepted' })
    expect(heldPlaces(bench)).toEqual(places(mission.items))
  })
})

describe('a failed upload', () => {
  async function expectGrounded(bench) {
    expect(bench.vehicle.mission.status.status).toBe('unknown')
    bench.radio.loss = 0
    await bench.clock.advance(20_000)
    expect(await bench.vehicle.command({ kind: 'start' })).toEqual({
      outcome: 'blocked',
      text: expect.stringContaining('did not finish'),
    })
    expect(bench.autopilot.commands).toEqual([])
  }

  it.each([
    ['the link is cut', 'unanswered', (bench) => (bench.radio.loss = 1)],
    ['the operator cancels', 'cancelled', (bench) => bench.vehicle.transfers.cancel()],
    [
      'the vehicle refuses an item',
      'refused',
      (bench) => bench.autopilot.send(common.MissionAck, { type: Result.UNSUPPORTED }),
    ],
    [
      'the vehicle reboots',
      'unanswered',
      ({ autopilot, clock }) => {
        autopilot.reboot()
        autopilot.intercept = () => clock.nowMs() - autopilot.bootedAtMs < 3000
      },
    ],
  ])('grounds a vehicle that held a good mission, when %s midway', async (_, outcome, mishap) => {
    const bench = await rig()
    await upload(bench, missionFor('copter', 20))
    atItem(bench, 10, () => mishap(bench))
    expect(await upload(bench, missionFor('copter', 20, 50))).toMatchObject({ outcome })
    await expectGrounded(bench)
  })

  it('is found out when the vehicle acknowledges what it did not store', async () => {
    const bench = await rig()
    bench.autopilot.store.keep = (item) => ({ ...item, z: item.seq === 3 ? 3 : item.z })
    expect(await upload(bench, missionFor('copter', 5))).toEqual({
      outcome: 'refused',
      text: "The vehicle's copy of the mission differs: item 3 has another altitude.",
    })
    await expectGrounded(bench)
  })

  it('says when the vehicle has no room', async () => {
    const bench = await rig()
    bench.autopilot.store.capacity = 4
    expect((await upload(bench, missionFor('copter', 5))).text).toBe('The vehicle has no room for 6 items.')
  })

  it('ends when the vehicle asks round in circles', async () => {
    const bench = await rig()
    bench.autopilot.intercept = (message) => {
      if (message instanceof common.MissionItemInt)
        bench.autopilot.send(common.MissionRequest, { seq: 1 - message.seq })
      return message instanceof common.MissionItemInt
    }
    expect(await upload(bench, missionFor('copter', 5))).toMatchObject({ outcome: 'refused' })
  })
})

describe('an upload', () => {
  it('resends the count when unanswered, and tells the vehicle when it is cancelled', async () => {
    const bench = await rig()
    bench.autopilot.intercept = () => true
    const answer = bench.vehicle.upload(missionFor('copter', 5), LABEL)
    await bench.clock.advance(600)
    expect(countSent(bench, common.MissionCount)).toBe(3)
    bench.vehicle.transfers.cancel()
    expect(await answer).toMatchObject({ outcome: 'cancelled' })
    expect(decodeMessage(bench.radio.sent.at(-1))).toMatchObject({ type: Result.OPERATION_CANCELLED })
  })

  it('shows rising progress, and holds off a second transfer', async () => {
    const bench = await rig()
    const seen = []
    bench.clock.every(20, () => bench.vehicle.transfers.progress && seen.push(bench.vehicle.transfers.progress))
    const first = upload(bench, { ...missionFor('copter', 40), fence })
    expect(await bench.vehicle.upload(missionFor('copter', 2), LABEL)).toMatchObject({ outcome: 'blocked' })
    expect(await first).toMatchObject({ outcome: 'accepted' })
    const fractions = seen.map(({ fraction }) => fraction)
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b))
    expect(seen.at(-1)).toEqual({ stage: 'Reading the mission back', fraction: expect.closeTo(1, 0.7) })
    expect(bench.vehicle.transfers.progress).toBeNull()
  })

  it('keeps apart two missions that cross on one radio', async () => {
    const bench = await rig('copter', { loss: 0.1 })
    const rover = new FakeAutopilot(bench.clock, bench.radio, 'rover', 2)
    await bench.clock.advance(5000)
    const answers = Promise.all([
      bench.vehicle.upload(missionFor('copter', 30, 40), LABEL),
      bench.link.vehicles.get(2).upload(missionFor('rover', 30, 0), LABEL),
    ])
    expect(await bench.clock.until(answers)).toMatchObject([{ outcome: 'accepted' }, { outcome: 'accepted' }])
    const heights = ({ store }) => new Set(store.lists[0].slice(1).map(({ z }) => z))
    expect([heights(bench.autopilot), heights(rover)]).toEqual([new Set([40]), new Set([0])])
  })

  it("leaves the vehicle's own fence when the mission has none", async () => {
    const bench = await rig()
    await upload(bench, { ...missionFor('copter', 2), fence })
    await upload(bench, missionFor('copter', 3))
    expect(bench.autopilot.store.lists[1]).toHaveLength(3)
  })

  it('works in MAVLink 1, where a fence would overwrite the mission and is therefore not sent', async () => {
    const bench = await rig()
    bench.autopilot.version = 1
    await bench.clock.advance(2000)
    expect(await upload(bench, missionFor('copter', 5))).toMatchObject({ outcome: 'accepted' })
    expect((await upload(bench, { ...missionFor('copter', 5), fence })).text).toContain('MAVLink 1')
  })

  it('stops a rover that is waiting in AUTO before changing its mission', async () => {
    const bench = await rig('rover')
    Object.assign(bench.autopilot, { armed: true, mode: 10 })
    await bench.clock.advance(2000)
    let modeAtFirstItem
    atItem(bench, 0, () => (modeAtFirstItem = bench.autopilot.mode))
    expect(await upload(bench, missionFor('rover', 3))).toMatchObject({ outcome: 'accepted' })
    expect(modeAtFirstItem).toBe(4)
  })

  const untyped = (...items) => ({ items, fence: [], rally: [] })
  it.each([
    ['copter', missionFor('rover', 3), {}, 'is for a rover'],
    ['rover', missionFor('copter', 3), {}, 'is for a multirotor'],
    ['plane', missionFor('copter', 3), {}, 'is a VTOL aircraft'],
    ['px4', missionFor('copter', 3), {}, 'is for ArduPilot'],
    ['rover', untyped(itemAt(0, { command: Cmd.NAV_TAKEOFF })), {}, 'is for a multirotor'],
    ['copter', untyped(itemAt(0, { altM: 0 })), {}, 'is for a rover'],
    ['copter', untyped(itemAt(0, { lat: 300 })), {}, 'cannot carry'],
    ['copter', untyped(), {}, 'empty'],
    ['copter', missionFor('copter', 3), { armed: true, airborne: true }, 'is flying'],
    ['rover', missionFor('rover', 3), { armed: true, mode: 10, speedMps: 3 }, 'Pause it first'],
  ])('is blocked before anything is sent (%s, case %#)', async (firmware, mission, state, reason) => {
    const bench = await rig(firmware)
    Object.assign(bench.autopilot, state)
    await bench.clock.advance(2000)
    expect(await upload(bench, mission)).toEqual({ outcome: 'blocked', text: expect.stringContaining(reason) })
    expect(countSent(bench, common.MissionCount)).toBe(0)
  })
})
