import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { common, minimal } from 'node-mavlink'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { smallDisk } from '../storage/testing/disks'
import { parseAddress } from './address'
import { encodeFrame, readFrame } from './frame'
import { Link } from './link'
import { create } from './messages'
import { FakeClock } from './testing/fake-clock'
import { FakeRadio } from './testing/fake-radio'

const bytesOf = (type, fields, systemId = 1, version = 2) =>
  encodeFrame(create(type, fields), { version, sequence: 0, systemId, componentId: 1 })
const HEARTBEAT = bytesOf(minimal.Heartbeat)
const idsOf = (frames) => frames.map(({ messageId }) => messageId)

async function open({ address = 'serial:radio', recordingFolder = null } = {}) {
  const clock = new FakeClock()
  const [radio, other] = [new FakeRadio(clock), new FakeRadio(clock)]
  const received = []
  const link = new Link({
    id: 1,
    address: parseAddress(address),
    clock,
    recordingFolder,
    transportFor: ({ device }) => (device === 'other' ? other : radio).open,
    onFrame: (frame) => received.push(frame),
  })
  onTestFinished(() => link.close())
  await clock.advance(0)
  return { clock, radio, other, link, received, hear: (bytes) => radio.station.received(bytes, '') }
}

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Fails unless the file is whole records from end to end. */
function recordsIn(path) {
  const bytes = readFileSync(path)
  const records = []
  for (let at = 0; at < bytes.length; at += 8 + records.at(-1).bytes.length) {
    records.push({ ...readFrame(bytes, at + 8), unixMs: Number(bytes.readBigUInt64BE(at)) / 1000 })
  }
  return records
}

describe('a link', () => {
  it('announces the station to a new vehicle and every second, in version 1 too while that is spoken', async () => {
    const { clock, radio, hear } = await open()
    hear(bytesOf(minimal.Heartbeat, {}, 1, 1))
    await clock.advance(2000)
    expect(radio.sent.map(({ version, systemId, sequence }) => [version, systemId, sequence])).toEqual([
      [2, 255, 0],
      [1, 255, 1],
      [2, 255, 2],
      [2, 255, 3],
    ])
  })

  it.each([
    [1, 1 + 10],
    [10, 100 + 10],
  ])('keeps pace with a vehicle that runs at %i times real time', async (speedup, count) => {
    const { clock, radio, hear } = await open()
    for (let beat = 0; beat < 10 * speedup; beat++) {
      hear(HEARTBEAT)
      await clock.advance(1000 / speedup)
    }
    expect(radio.sent).toHaveLength(count)
  })

  it('reconnects after a failure, and does not send later what could not be sent then', async () => {
    const { clock, radio, link } = await open()
    radio.station.failed(Object.assign(new Error(), { code: 'ECONNREFUSED' }))
    link.send(create(common.CommandLong), { version: 2 })
    expect(link.status).toMatchObject({ state: 'reconnecting', problem: 'Nothing is listening there.' })
    await clock.advance(2500)
    expect(link.status).toMatchObject({ state: 'open', problem: null })
    expect(new Set(idsOf(radio.sent))).toEqual(new Set([minimal.Heartbeat.MSG_ID]))
  })

  it('replaces a TCP connection that has gone silent', async () => {
    const { clock, radio, hear } = await open({ address: 'tcp://localhost:5760' })
    const first = radio.station
    hear(HEARTBEAT)
    await clock.advance(15_000)
    expect(radio.station).toBe(first)
    await clock.advance(7000)
    expect([first, null]).not.toContain(radio.station)
  })

  it("when signed, takes only the radio's own report unsigned", async () => {
    const { link, hear, received } = await open()
    link.setSigningKey('words')
    hear(Buffer.concat([HEARTBEAT, bytesOf(common.RadioStatus, { rssi: 200 }, 51)]))
    expect(received).toEqual([])
    expect(link.status).toMatchObject({ rejectedFrames: 1, radio: { signal: 200 } })
  })

  it.each([true, false])(
    'forwards to another station, whose commands pass only if allowed (%s)',
    async (mayCommand) => {
      const { clock, radio, other, link, hear } = await open()
      link.forwardTo(parseAddress('serial:other'), mayCommand)
      await clock.advance(0)
      hear(HEARTBEAT)
      other.station.received(bytesOf(common.CommandLong, {}, 254), '')
      expect(other.sent.map(({ bytes }) => bytes)).toEqual([HEARTBEAT])
      expect(idsOf(radio.sent).includes(common.CommandLong.MSG_ID)).toBe(mayCommand)
      link.forwardTo(null, false)
      expect(other.station).toBeNull()
    },
  )
})

describe('its recording', () => {
  it('holds both directions with their times, before it is closed, and never a key', async () => {
    const folder = scratchFolder()
    const { clock, link, other, hear } = await open({ recordingFolder: folder })
    link.forwardTo(parseAddress('serial:other'), true)
    await clock.advance(1500)
    expect(readdirSync(folder)).toEqual([])

    const startMs = clock.unixMs()
    const setUpSigning = bytesOf(common.SetupSigning, { secretKey: Array(32).fill(7) }, 254)
    hear(Buffer.concat([HEARTBEAT, setUpSigning]))
    other.station.received(setUpSigning, '')
    await clock.advance(700)
    const expected = [
      { systemId: 1, messageId: 0, unixMs: startMs },
      { systemId: 255, messageId: 0, unixMs: startMs },
      { systemId: 255, messageId: 0, unixMs: startMs + 500 },
    ]
    await vi.waitFor(() => expect(recordsIn(link.recorder.path)).toMatchObject(expected), 30_000)
  })

  it('warns of a full disk, and lets the link carry on', async (context) => {
    const disk = await smallDisk(context)
    disk.fill()
    const { link, hear, received } = await open({ recordingFolder: disk.folder })
    hear(HEARTBEAT)
    await link.recorder.flush()
    hear(HEARTBEAT)
    expect([link.recorder.problem, received.length]).toEqual(['The disk is full.', 2])
  })

  it('names a folder that cannot be made', async () => {
    const file = join(scratchFolder(), 'file')
    writeFileSync(file, '')
    const { link, hear } = await open({ recordingFolder: file })
    hear(HEARTBEAT)
    await link.recorder.flush()
    expect(link.recorder.problem).toContain(file)
  })
})
