import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { decodeMessage } from '../../link/frame'
import { HOME, itemAt, LABEL, missionFor } from '../testing/missions'
import { loaded, underway } from '../testing/orders'

const { MavCmd: Cmd } = common

const circle = (index, radiusM, command = Cmd.NAV_FENCE_CIRCLE_INCLUSION) =>
  itemAt(index, { command, params: [radiusM, 0, 0, 0] })
const rallyAt = (index) => itemAt(index, { command: Cmd.NAV_RALLY_POINT })
const LISTS = { fence: [circle(0, 100)], rally: [rallyAt(1)] }
const fenced = (firmware, lists = LISTS) => ({ ...missionFor(firmware, 3), ...lists })

/** Uploads a mission, and gives the answer with the name and length of each list that was offered. */
async function upload({ clock, vehicle, radio }, mission, options) {
  radio.sent.length = 0
  const answer = await clock.until(vehicle.upload(mission, LABEL, options))
  const counts = radio.sent.map(decodeMessage).filter((message) => message instanceof common.MissionCount)
  return {
    ...answer,
    offered: counts.map(({ missionType, count }) => `${['items', 'fence', 'rally'][missionType]} ${count}`),
  }
}

describe('a fence for PX4', () => {
  const reportHome = ({ autopilot }, lat) =>
    autopilot.send(common.HomePosition, { latitude: Math.round(lat * 1e7), longitude: HOME.lon * 1e7 })

  it('is cleared first, so that the same one takes effect again', async () => {
    expect((await upload(await loaded('px4'), fenced('px4'))).offered).toEqual([
      'fence 0',
      'fence 1',
      'rally 1',
      'items 3',
    ])
  })

  it.each([
    ['lies elsewhere', [circle(20, 100)]],
    ['has a zone over the vehicle', [circle(0, 100), circle(0, 5, Cmd.NAV_FENCE_CIRCLE_EXCLUSION)]],
  ])('is refused if it %s, and the mission that was there stays verified', async (_, fence) => {
    const bench = await loaded('px4')
    expect(await upload(bench, fenced('px4', { fence }))).toEqual({
      outcome: 'blocked',
      text: expect.stringContaining('PX4 would ignore it'),
      offered: [],
    })
    expect(bench.vehicle.mission.status).toMatchObject({ status: 'verified', items: 4 })
  })

  it('waits for home to catch up after a ride', async () => {
    const bench = await loaded('px4')
    reportHome(bench, HOME.lat + 0.01)
    await bench.report({})
    expect((await upload(bench, fenced('px4'))).text).toContain("excludes the vehicle's home")
    bench.clock.after(2000, () => reportHome(bench, HOME.lat))
    expect(await upload(bench, fenced('px4'))).toMatchObject({ outcome: 'accepted' })
  })
})

describe.each(['copter', 'px4'])('an upload to %s in the air', (firmware) => {
  const items = firmware === 'px4' ? 'items 3' : 'items 4'
  async function paused() {
    const bench = await underway(firmware, fenced(firmware))
    await bench.order('pause')
    return { ...bench, divert: (lists) => upload(bench, fenced(firmware, lists), { inFlight: true }) }
  }

  it('sends only the lists that have changed', async () => {
    const { divert } = await paused()
    const rally = [rallyAt(2)]
    expect((await divert({ rally })).offered).toEqual(['rally 1', items])
    expect((await divert({ ...LISTS, rally })).offered).toEqual([items])
  })

  it('sends them all if the link was lost meanwhile', async () => {
    const { divert, radio, clock } = await paused()
    radio.loss = 1
    await clock.advance(7000)
    radio.loss = 0
    await clock.advance(1000)
    expect((await divert(LISTS)).offered).toEqual(['fence 1', 'rally 1', items])
  })
})

it('takes a landed QuadPlane out of AUTO, where arming would launch it, and back to its first item', async () => {
  const bench = await loaded('plane')
  await bench.report({ mode: 10 })
  await upload(bench, missionFor('plane', 3))
  expect(bench.steps()).toEqual(['mode 19.0', 'DO_SET_MISSION_CURRENT 1'])
})

describe.each(['copter', 'px4'])("%s's fence and rally points", (firmware) => {
  it('are read, cleared and put back, and its mission is left alone', async () => {
    const { clock, vehicle, autopilot } = await loaded(firmware, fenced(firmware))
    const { transfers } = vehicle
    const found = await clock.until(transfers.readFenceAndRally())
    expect(found).toEqual(LISTS)
    await clock.until(transfers.writeFenceAndRally({ fence: [], rally: [] }))
    expect(autopilot.store.lists.map(({ length }) => length > 0)).toEqual([true, false, false])
    await clock.until(transfers.writeFenceAndRally(found))
    expect(await clock.until(transfers.readFenceAndRally())).toEqual(LISTS)
  })

  it('are not called cleared while the vehicle still holds them', async () => {
    const { clock, vehicle, autopilot } = await loaded(firmware, fenced(firmware))
    autopilot.intercept = (message) =>
      message instanceof common.MissionCount && !autopilot.send(common.MissionAck, { missionType: message.missionType })
    const clearing = vehicle.transfers.writeFenceAndRally({ fence: [], rally: [] }).catch(({ message }) => message)
    expect(await clock.until(clearing)).toContain('1 items, not 0')
  })

  it('are not cleared in the air', async () => {
    const { vehicle } = await underway(firmware)
    await expect(vehicle.transfers.writeFenceAndRally({ fence: [], rally: [] })).rejects.toThrow('is flying')
  })
})
