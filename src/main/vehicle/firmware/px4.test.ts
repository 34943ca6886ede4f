import { common, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { stopCamera, transitionTo, triggerCamera } from '@shared/mission/items'
import { HOME, itemAt, LABEL, missionFor } from '../testing/missions'
import { loaded, underway } from '../testing/orders'

const { MavCmd: Cmd, MavResult: Result } = common

const SURVEY = {
  ...missionFor('px4', 0),
  items: [
    itemAt(0),
    triggerCamera(20),
    itemAt(1),
    itemAt(2),
    triggerCamera(0),
    itemAt(3, { command: Cmd.NAV_LAND, altM: 0 }),
  ],
}

function recordItemChanges(autopilot, isLost = () => false) {
  const seqs = []
  autopilot.intercept = (message) => message instanceof common.MissionSetCurrent && isLost(seqs.push(message.seq))
  return seqs
}

describe("PX4's current item", () => {
  it('is changed by message, which is repeated until the vehicle reports the new item', async () => {
    const { order, report, autopilot, vehicle, steps } = await underway('px4')
    await report({ currentSeq: 3 })
    recordItemChanges(autopilot, (count) => count <= 3)
    expect(await order('skipTo', { item: 2 })).toMatchObject({ outcome: 'accepted' })
    expect([autopilot.currentSeq, vehicle.state.telemetry.currentItem, steps()]).toEqual([2, 2, []])
  })

  it('is not confirmed by the number that stands for none', async () => {
    const { order, report, autopilot, vehicle } = await underway('px4')
    recordItemChanges(autopilot, () => true)
    const answer = order('skipTo', { item: 2 })
    autopilot.currentSeq = 0xffff
    expect(await answer).toMatchObject({ outcome: 'unanswered' })
    await report({})
    expect(vehicle.state.telemetry.currentItem).toBeNull()
  })

  it('is confirmed when the vehicle has already gone past it', async () => {
    const { order, autopilot } = await underway('px4')
    autopilot.intercept = (message) => message instanceof common.MissionSetCurrent && (autopilot.currentSeq = 3) > 0
    expect(await order('skipTo', { item: 2 })).toMatchObject({ outcome: 'accepted' })
  })

  it('is marked in an upload', async () => {
    const { autopilot } = await loaded('px4')
    expect(autopilot.store.lists[0].map(({ current }) => current)).toEqual([1, 0, 0, 0])
  })
})

describe('starting PX4', () => {
  it('waits for it to check a new mission', async () => {
    const { order, autopilot, clock } = await loaded('px4')
    autopilot.refusals.set(Cmd.MISSION_START, 'Mission start denied! No valid mission')
    clock.after(2500, () => autopilot.refusals.clear())
    expect(await order('start')).toMatchObject({ outcome: 'accepted' })
  })

  it('gives the whole of a reason that comes in chunks, and disarms', async () => {
    const { order, autopilot } = await loaded('px4')
    const reason = 'Mission rejected: Add Landing item or remove Takeoff.\t'
    autopilot.intercept = ({ command }) => {
      if (command !== Cmd.MISSION_START) return false
      autopilot.send(common.CommandAck, { command, result: Result.DENIED })
      for (const chunkSeq of [0, 1]) {
        const text = reason.slice(50 * chunkSeq, 50 * (chunkSeq + 1))
        autopilot.send(common.StatusText, { severity: 2, id: 7, chunkSeq, text })
      }
      return true
    }
    expect((await order('start')).text).toBe(
      'The vehicle refused to start the mission: Mission rejected: Add Landing item or remove Takeoff.',
    )
    expect(autopilot.armed).toBe(false)
  })
})

describe('resuming PX4', () => {
  it.each([
    ['outside a pass', 0, []],
    ["on a pass's first leg", 2, [1]],
    ['further along a pass', 3, [1, 3]],
  ])('%s keeps it from flying a strip again', async (_, currentSeq, expected) => {
    const { order, report, autopilot } = await underway('px4', SURVEY)
    await report({ currentSeq })
    await order('pause')
    const seqs = recordItemChanges(autopilot)
    expect(await order('resume')).toEqual({ outcome: 'accepted', text: 'The mission has resumed.' })
    expect([...new Set(seqs)]).toEqual(expected)
  })
})

it.each([
  ['MC', 'MISSION_START 2'],
  ['FW', 'MISSION_START 0'],
])('begins a diversion of a PX4 VTOL in state %s with no needless transition', async (name, step) => {
  const items = [stopCamera(), transitionTo('multirotor'), itemAt(0)]
  const { clock, vehicle, order, report, steps } = await underway('px4')
  await report({ type: minimal.MavType.VTOL_FIXEDROTOR, vtolState: common.MavVtolState[name] })
  await order('pause')
  await clock.until(vehicle.upload({ items, fence: [], rally: [] }, LABEL, { inFlight: true }))
  await order('divert')
  expect(steps().at(-1)).toBe(step)
})

describe("a PX4 VTOL's Return", () => {
  async function flying(vtolState, mission = SURVEY) {
    const bench = await underway('px4', mission)
    bench.autopilot.send(common.HomePosition, {
      latitude: HOME.lat * 1e7,
      longitude: HOME.lon * 1e7,
      altitude: 403_000,
    })
    await bench.report({ type: minimal.MavType.VTOL_FIXEDROTOR, vtolState })
    return bench
  }

  it('on its rotors moves home to the landing at the same height, and puts it back after the flight', async () => {
    const { order, report, steps, autopilot } = await flying(common.MavVtolState.MC)
    await order('return')
    expect(autopilot.commands[0]).toMatchObject({ _param5: Math.round(SURVEY.items[5].lat * 1e7), _param7: 403 })
    await report({})
    expect(steps()).toEqual(['DO_SET_HOME 0', 'mode 4.5'])
    await report({ armed: false, airborne: false })
    await report({})
    await report({})
    expect(steps().slice(2)).toEqual(['DO_SET_HOME 1'])
  })

  it('goes ahead if home cannot be moved', async () => {
    const { order, autopilot, vehicle } = await flying(common.MavVtolState.MC)
    autopilot.refusals.set(Cmd.DO_SET_HOME, 'Denied')
    expect([(await order('return')).outcome, vehicle.state.isHomeMoved]).toEqual(['accepted', false])
  })

  it('is made ready by a pause, in case the link is then lost', async () => {
    const { order, steps } = await flying(common.MavVtolState.MC)
    await order('pause')
    expect(steps()).toEqual(['mode 4.3', 'DO_SET_HOME 0'])
  })

  it.each([
    [1, ['DO_SET_HOME 0', 'mode 4.5']],
    [9, ['mode 4.5']],
  ])('moves home to a higher deck only from overhead (%i steps away)', async (index, expected) => {
    const items = [itemAt(0), itemAt(index, { command: Cmd.NAV_LAND, altM: 30 })]
    const { order, steps } = await flying(common.MavVtolState.MC, { ...SURVEY, items })
    await order('return')
    expect(steps()).toEqual(expected)
  })

  it('on the wing leaves home alone', async () => {
    const { order, steps } = await flying(common.MavVtolState.FW)
    await order('return')
    expect(steps()).toEqual(['mode 4.5'])
  })
})
