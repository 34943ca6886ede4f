import { MSG_ID_MAGIC_NUMBER, x25crc } from 'node-mavlink'
import { decodePayload, encodePayload, typeOf, typeWithId, type Message, type MessageType } from './messages'

const V1_START = 0xfe
const V2_START = 0xfd
const V1_HEADER_BYTES = 6
const V2_HEADER_BYTES = 10
const CHECKSUM_BYTES = 2
const SIGNED_FLAG = 1
export const SIGNATURE_BYTES = 13

export interface Header {
  version: 1 | 2
  /** Counts a sender's frames, modulo 256. */
  sequence: number
  systemId: number
  componentId: number
  /** MAVLink 2 only. */
  signed?: boolean
}

/** One frame whose checksum is right. */
export interface Frame extends Header {
  messageId: number
  payload: Buffer
  /** All of it, as on the wire. */
  bytes: Buffer
}

/** The frame's bytes. A signed frame ends in a blank signature, for a `Signer` to fill. */
export function encodeFrame(message: Message, { version, sequence, systemId, componentId, signed }: Header): Buffer {
  const type = typeOf(message)
  const id = type.MSG_ID
  if (version === 1 && (id > 0xff || signed)) throw new Error(`This ${type.MSG_NAME} needs MAVLink 2.`)
  const whole = encodePayload(message)
  const length = version === 1 ? lengthWithoutExtensions(type) : lengthWithoutTrailingZeros(whole)
  const sender = [sequence, systemId, componentId]
  const header =
    version === 1
      ? [V1_START, length, ...sender, id]
      : [V2_START, length, signed ? SIGNED_FLAG : 0, 0, ...sender, id, id >> 8, id >> 16]

  const checksumAt = header.length + length
  const bytes = Buffer.alloc(checksumAt + CHECKSUM_BYTES + (signed ? SIGNATURE_BYTES : 0))
  bytes.set(header)
  whole.copy(bytes, header.length, 0, length)
  bytes.writeUInt16LE(checksum(bytes, 0, checksumAt, type.MAGIC_NUMBER), checksumAt)
  return bytes
}

/** Undefined for a message of a dialect that we do not read. */
export function decodeMessage({ messageId, payload }: Frame): Message | undefined {
  const type = typeWithId(messageId)
  return type && decodePayload(type, payload)
}

/** The frame that starts at `start`. One with an unknown id is invalid, since its checksum cannot be checked. */
export function readFrame(data: Buffer, start: number): Frame | 'incomplete' | 'invalid' {
  if (data[start] !== V1_START && data[start] !== V2_START) return 'invalid'
  const version = data[start] === V1_START ? 1 : 2
  const payloadAt = start + (version === 1 ? V1_HEADER_BYTES : V2_HEADER_BYTES)
  if (payloadAt > data.length) return 'incomplete'

  const length = data[start + 1]
  const flags = version === 1 ? 0 : data[start + 2]
  const senderAt = start + (version === 1 ? 2 : 4)
  const messageId = data.readUIntLE(senderAt + 3, version === 1 ? 1 : 3)
  const seed: number | undefined = MSG_ID_MAGIC_NUMBER[messageId]
  if (seed === undefined || flags > SIGNED_FLAG) return 'invalid'
  if (version === 1 && !isVersion1Length(typeWithId(messageId), length)) return 'invalid'

  const signed = flags === SIGNED_FLAG
  const checksumAt = payloadAt + length
  const end = checksumAt + CHECKSUM_BYTES + (signed ? SIGNATURE_BYTES : 0)
  if (end > data.length) return 'incomplete'
  if (checksum(data, start, checksumAt, seed) !== data.readUInt16LE(checksumAt)) return 'invalid'
  return {
    version,
    sequence: data[senderAt],
    systemId: data[senderAt + 1],
    componentId: data[senderAt + 2],
    signed,
    messageId,
    payload: data.subarray(payloadAt, checksumAt),
    bytes: data.subarray(start, end),
  }
}

function checksum(data: Buffer, start: number, end: number, seed: number): number {
  return x25crc(data, start + 1, data.length - end, seed)
}

/** Version 1 headers are so short that noise often looks like one. Some senders wrongly add the extension fields. */
function isVersion1Length(type: MessageType | undefined, length: number): boolean {
  return type !== undefined && (length === lengthWithoutExtensions(type) || length === type.PAYLOAD_LENGTH)
}

function lengthWithoutExtensions(type: MessageType): number {
  return type.FIELDS.find((field) => field.extension)?.offset ?? type.PAYLOAD_LENGTH
}

function lengthWithoutTrailingZeros(payload: Buffer): number {
  let length = payload.length
  while (length > 1 && payload[length - 1] === 0) length--
  return length
}
