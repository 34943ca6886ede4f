import { MSG_ID_MAGIC_NUMBER } from 'node-mavlink'
import { remember } from '@shared/collections'
import { decodePayload, encodePayload, typeOf, typeWithId, type Message, type MessageType } from './messages'

export const V1_START = 0xfe
const V2_START = 0xfd
const V1_HEADER_BYTES = 6
const V2_HEADER_BYTES = 10
const CHECKSUM_BYTES = 2
const SIGNED_FLAG = 1
export const SIGNATURE_BYTES = 13
export const LONGEST_FRAME_BYTES = V2_HEADER_BYTES + 255 + CHECKSUM_BYTES + SIGNATURE_BYTES
const [INVALID, INCOMPLETE] = [0, -1]

/** X.25 by table. The library's, byte by byte, would be most of the time that a log takes to read. */
const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  const mixed = (byte ^ (byte << 4)) & 0xff
  return (mixed << 8) ^ (mixed << 3) ^ (mixed >> 4)
})
const baseLengths = new Map<MessageType, number>()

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

/** The frame that starts at `start`. */
export function readFrame(data: Buffer, start: number): Frame | 'incomplete' | 'invalid' {
  const length = frameLengthAt(data, start)
  if (length <= 0) return length === INCOMPLETE ? 'incomplete' : 'invalid'
  const version = data[start] === V1_START ? 1 : 2
  const payloadAt = start + (version === 1 ? V1_HEADER_BYTES : V2_HEADER_BYTES)
  const senderAt = start + (version === 1 ? 2 : 4)
  return {
    version,
    sequence: data[senderAt],
    systemId: data[senderAt + 1],
    componentId: data[senderAt + 2],
    signed: version === 2 && data[start + 2] === SIGNED_FLAG,
    messageId: messageIdAt(data, start),
    payload: data.subarray(payloadAt, payloadAt + data[start + 1]),
    bytes: data.subarray(start, start + length),
  }
}

/** Above 0 only for a whole frame with a right checksum. That of a frame with an unknown id cannot be checked. */
export function frameLengthAt(data: Buffer, start: number): number {
  const length = declaredLengthAt(data, start)
  if (length <= 0) return length
  const isVersion1 = data[start] === V1_START
  const messageId = messageIdAt(data, start)
  const seed: number | undefined = MSG_ID_MAGIC_NUMBER[messageId]
  if (seed === undefined || (isVersion1 && !isVersion1Length(typeWithId(messageId), data[start + 1]))) return INVALID
  if (start + length > data.length) return INCOMPLETE
  const checksumAt = start + (isVersion1 ? V1_HEADER_BYTES : V2_HEADER_BYTES) + data[start + 1]
  return checksum(data, start, checksumAt, seed) === (data[checksumAt] | (data[checksumAt + 1] << 8)) ? length : INVALID
}

/** By the header alone. */
export function declaredLengthAt(data: Buffer, start: number): number {
  if (data[start] !== V1_START && data[start] !== V2_START) return INVALID
  const headerBytes = data[start] === V1_START ? V1_HEADER_BYTES : V2_HEADER_BYTES
  if (start + headerBytes > data.length) return INCOMPLETE
  const flags = data[start] === V1_START ? 0 : data[start + 2]
  return flags > SIGNED_FLAG ? INVALID : headerBytes + data[start + 1] + CHECKSUM_BYTES + flags * SIGNATURE_BYTES
}

function messageIdAt(data: Buffer, start: number): number {
  return data[start] === V1_START ? data[start + 5] : data[start + 7] | (data[start + 8] << 8) | (data[start + 9] << 16)
}

function checksum(data: Buffer, start: number, end: number, seed: number): number {
  let crc = 0xffff
  for (let at = start + 1; at < end; at++) crc = (crc >> 8) ^ CRC_TABLE[(crc ^ data[at]) & 0xff]
  return (crc >> 8) ^ CRC_TABLE[(crc ^ seed) & 0xff]
}

/** Version 1 headers are so short that noise often looks like one. Some senders wrongly add the extension fields. */
function isVersion1Length(type: MessageType | undefined, length: number): boolean {
  return type !== undefined && (length === lengthWithoutExtensions(type) || length === type.PAYLOAD_LENGTH)
}

function lengthWithoutExtensions(type: MessageType): number {
  return remember(baseLengths, type, () => type.FIELDS.find((field) => field.extension)?.offset ?? type.PAYLOAD_LENGTH)
}

function lengthWithoutTrailingZeros(payload: Buffer): number {
  let length = payload.length
  while (length > 1 && payload[length - 1] === 0) length--
  return length
}
