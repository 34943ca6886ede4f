import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { common } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { parseAddress } from '../link/address'
import { decodeMessage, encodeFrame } from '../link/frame'
import { FrameSplitter } from '../link/frame-splitter'
import { FakeClock } from '../link/testing/fake-clock'
import { FakeRadio } from '../link/testing/fake-radio'
import { findDifference } from './missions/compare'
import { VehicleLink } from './vehicle-link'

const DATA = process.env.OXTURN_TEST_DATA
if (!DATA) console.warn("SKIPPED: the tests against ArduPilot's recordings need OXTURN_TEST_DATA.")

function load(name) {
  const read = (file) => readFileSync(join(DATA, 'data', 'ardupilot-sitl', file))
  const bytes = read(name)
  // To the splitter the timestamps are noise between frames, so this also proves that it resynchronises.
  const frames = new FrameSplitter().push(bytes)
  const timeMs = (frame) => Number(bytes.readBigUInt64BE(frame.bytes.byteOffset - bytes.byteOffset - 8)) / 1000
  return { facts: JSON.parse(read('facts.json'))[name], frames, timeMs }
}

describe.skipIf(!DATA).each([
  ['copter.tlog', 'multirotor', 'copter'],
  ['quadplane.tlog', 'vtol', 'plane'],
  ['rover.tlog', 'rover', 'rover'],
])("ArduPilot's %s", (name, kind, firmware) => {
  it('splits into the frames that pymavlink counts', () => {
    const { facts, frames } = load(name)
    const bySource = {}
    const byName = {}
    for (const frame of frames) {
      const source = `${frame.systemId}/${frame.componentId}`
      const { MSG_NAME } = decodeMessage(frame).constructor
      bySource[source] = (bySource[source] ?? 0) + 1
      byName[MSG_NAME] = (byName[MSG_NAME] ?? 0) + 1
    }
    expect(bySource).toEqual(facts.by_source)
    expect(byName).toMatchObject(facts.top10)
  })

  it('has its commands and mission items encoded again byte for byte', () => {
    const ids = [common.CommandLong, common.MissionCount, common.MissionItemInt].map(({ MSG_ID }) => MSG_ID)
    const frames = load(name).frames.filter(({ messageId }) => ids.includes(messageId))
    expect(frames.length).toBeGreaterThan(10)
    for (const frame of frames) expect(encodeFrame(decodeMessage(frame), frame)).toEqual(frame.bytes)
  })

  it('reads back as equal to what was uploaded', () => {
    const { facts, frames } = load(name)
    const items = frames.filter(({ messageId }) => messageId === common.MissionItemInt.MSG_ID)
    const firstMission = (fromStation) =>
      items
        .filter(({ systemId }) => (systemId === 255) === fromStation)
        .map(decodeMessage)
        .slice(1, facts.mission_uploads[0].count)
    expect(firstMission(false)).toHaveLength(facts.mission_uploads[0].count - 1)
    expect(findDifference(firstMission(true), firstMission(false), firmware)).toBeNull()
  })

  it('plays back as one vehicle, with the true arming times and last position', async () => {
    const { facts, frames, timeMs } = load(name)
    const clock = new FakeClock()
    const radio = new FakeRadio(clock)
    const address = parseAddress('serial:radio')
    const { vehicles } = new VehicleLink({
      id: 1,
      address,
      clock,
      transportFor: () => radio.open,
      recordingFolder: null,
    })
    const armings = []
    for (const frame of frames) {
      const atMs = timeMs(frame) - timeMs(frames[0])
      if (atMs - clock.nowMs() > 200) await clock.advance(atMs - clock.nowMs())
      radio.station.received(frame.bytes, '')
      for (const { state, continuity } of vehicles.values()) {
        const { armed, position } = state.telemetry
        if (armed !== (armings.at(-1)?.armed ?? false)) armings.push({ armed, t_s: expect.closeTo(atMs / 1000, 2) })
        if (continuity.hasTwin || position?.lat > -35) throw new Error(`A twin or a stray position at ${atMs} ms`)
      }
    }
    const [{ state, contact }, ...others] = vehicles.values()
    const { lat, lon, alt_m: altM } = facts.last_position
    expect([state.kind, state.telemetry.position, contact.loss, others]).toEqual([kind, { lat, lon, altM }, 0, []])
    expect(facts.arm_events).toEqual(armings)
  })
})
