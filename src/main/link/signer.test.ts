import { inspect } from 'node:util'
import { minimal, MavLinkPacketSignature } from 'node-mavlink'
import { expect, it } from 'vitest'
import { encodeFrame } from './frame'
import { FrameSplitter } from './frame-splitter'
import { create } from './messages'
import { Signer } from './signer'
import { FakeClock } from './testing/fake-clock'

const clock = new FakeClock()
const signer = (secret = 'open sesame', time = clock) => new Signer(secret, 1, time)

function frameFrom(sender, systemId = 1) {
  const bytes = encodeFrame(create(minimal.Heartbeat), {
    version: 2,
    sequence: 0,
    systemId,
    componentId: 1,
    signed: !!sender,
  })
  sender?.sign(bytes)
  return new FrameSplitter().push(bytes)[0]
}

it('signs as node-mavlink does, from a passphrase or from the key in hex', () => {
  const key = MavLinkPacketSignature.key('open sesame')
  const frame = frameFrom(signer())
  expect(new MavLinkPacketSignature(frame.bytes).matches(key)).toBe(true)
  expect(signer(key.toString('hex')).accepts(frame)).toBe(true)
})

it('rejects frames that are unsigned, signed with another key, or altered', () => {
  const altered = frameFrom(signer())
  altered.bytes[altered.bytes.length - 8]++
  expect([frameFrom(null), frameFrom(signer('other')), altered].map((frame) => signer().accepts(frame))).toEqual([
    false,
    false,
    false,
  ])
})

it('accepts frames of one millisecond once each, and no replay', () => {
  const [sender, receiver] = [signer(), signer()]
  const [first, second] = [frameFrom(sender), frameFrom(sender)]
  expect([first, second, second, first].map((frame) => receiver.accepts(frame))).toEqual([true, true, false, false])
})

it('rejects a recording from over a minute ago, but not a second vehicle that is a little behind', () => {
  const behind = (lagMs) => signer('open sesame', { unixMs: () => clock.unixMs() - lagMs })
  const receiver = signer()
  expect(receiver.accepts(frameFrom(signer()))).toBe(true)
  expect(receiver.accepts(frameFrom(behind(61_000), 2))).toBe(false)
  expect(receiver.accepts(frameFrom(behind(30_000), 2))).toBe(true)
})

it('shows no key when printed', () => {
  expect(inspect(signer(), { showHidden: true, depth: 1 })).not.toMatch(/sesame|Buffer/)
})
