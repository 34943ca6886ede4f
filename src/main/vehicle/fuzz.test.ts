import { expect, it } from 'vitest'
import { Random } from '@shared/random'
import { encodeFrame } from '../link/frame'
import { decodePayload, typeWithId } from '../link/messages'
import { LABEL, missionFor } from './testing/missions'
import { rig } from './testing/rig'

const TYPES = Array.from({ length: 400 }, (_, id) => typeWithId(id)).filter(Boolean)

function numbersIn(value) {
  if (typeof value === 'number') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : []
}

it('survives well-framed messages of every kind with random contents, and its telemetry stays finite', async () => {
  const { clock, radio, vehicle } = await rig()
  const random = new Random(1)
  const byte = () => [0, 0, 1, 255, random.below(256)][random.below(5)]
  const requests = []
  for (let round = 0; round < 45; round++) {
    requests.push(
      [
        () => vehicle.upload(missionFor('copter', 3), LABEL),
        () => vehicle.transfers.setParameter('SPEED', 1),
        () => vehicle.command({ kind: 'return' }),
      ][round % 3](),
    )
    for (const type of TYPES) {
      const message = decodePayload(type, Buffer.alloc(type.PAYLOAD_LENGTH).map(byte))
      radio.station.received(encodeFrame(message, { version: 2, sequence: byte(), systemId: 1, componentId: 1 }), '')
    }
    expect(numbersIn(vehicle.state.telemetry).every(Number.isFinite)).toBe(true)
    await clock.advance(300)
  }
  expect(await clock.until(Promise.all(requests))).toHaveLength(45)
})
