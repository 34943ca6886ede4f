import fc from 'fast-check'
import { common, MavLinkProtocolV1, MavLinkProtocolV2, minimal } from 'node-mavlink'
import { describe, expect, it } from 'vitest'
import { Random } from '@shared/random'
import { decodeMessage, encodeFrame } from './frame'
import { FrameSplitter } from './frame-splitter'
import { create } from './messages'

const header = { version: 2, sequence: 7, systemId: 1, componentId: 1 }
const heartbeat = create(minimal.Heartbeat, { type: 2, autopilot: 3, baseMode: 81, customMode: 4, mavlinkVersion: 3 })
const split = (bytes) => new FrameSplitter().push(bytes)

describe('encoding', () => {
  it('gives the bytes that node-mavlink gives, where that is right', () => {
    expect(encodeFrame(heartbeat, header)).toEqual(new MavLinkProtocolV2(1, 1).serialize(heartbeat, 7))
    expect(encodeFrame(heartbeat, { ...header, version: 1 })).toEqual(
      new MavLinkProtocolV1(1, 1).serialize(heartbeat, 7),
    )
  })

  it('leaves extension fields out of version 1', () => {
    const count = create(common.MissionCount, { count: 9, missionType: 2 })
    const [frame] = split(encodeFrame(count, { ...header, version: 1 }))
    expect(frame.payload).toHaveLength(4)
    expect(decodeMessage(frame)).toMatchObject({ count: 9, missionType: 0 })
  })

  it('keeps one byte of an all-zero payload', () => {
    const [frame] = split(encodeFrame(create(common.MissionCount), header))
    expect([...frame.payload]).toEqual([0])
  })

  it('refuses in version 1 what only version 2 can carry', () => {
    expect(() => encodeFrame(create(common.SetupSigning), { ...header, version: 1 })).toThrow('needs MAVLink 2')
  })
})

describe('splitting', () => {
  const frames = fc
    .record({
      version: fc.constantFrom(1, 2),
      signed: fc.boolean(),
      sequence: fc.nat(255),
      text: fc.string({ maxLength: 50 }),
    })
    .map(({ text, signed, ...rest }) =>
      encodeFrame(create(common.StatusText, { text }), { ...header, ...rest, signed: signed && rest.version === 2 }),
    )
  const noise = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0xfd, 0xfe, 0))).map((bytes) => Buffer.from(bytes))
  const torn = fc.tuple(frames, fc.nat(7)).map(([frame, length]) => frame.subarray(0, length))

  it('finds every frame among noise and torn frames, however the stream is cut', () => {
    const stream = fc.array(fc.tuple(fc.oneof(noise, torn), frames))
    fc.assert(
      fc.property(stream, fc.integer({ min: 1, max: 300 }), (parts, chunkBytes) => {
        const bytes = Buffer.concat([...parts.flat(), Buffer.alloc(280)])
        const splitter = new FrameSplitter()
        const found = []
        for (let at = 0; at < bytes.length; at += chunkBytes)
          found.push(...splitter.push(bytes.subarray(at, at + chunkBytes)))
        expect(found.map((frame) => frame.bytes.toString('hex'))).toEqual(
          parts.map(([, frame]) => frame.toString('hex')),
        )
      }),
      { seed: 1, numRuns: 500 },
    )
  })

  it('drops a frame with any one bit flipped', () => {
    const frame = encodeFrame(heartbeat, header)
    for (let bit = 0; bit < frame.length * 8; bit++) {
      const damaged = Buffer.concat([frame, Buffer.alloc(280)])
      damaged[bit >> 3] ^= 1 << (bit & 7)
      expect(split(damaged)).toEqual([])
    }
  })

  it('recovers after megabytes of noise, and holds on to none of it', () => {
    const random = new Random(1)
    const splitter = new FrameSplitter()
    for (const byte of [() => random.below(256), () => 0xfd, () => 0xfe, () => 0x55]) {
      const chunk = Buffer.alloc(2 ** 20).map(byte)
      splitter.push(chunk).forEach(decodeMessage)
      expect(splitter.pending.length).toBeLessThan(280)
    }
    expect(splitter.push(encodeFrame(heartbeat, header)).map(decodeMessage)).toMatchObject([{ customMode: 4 }])
  })
})
