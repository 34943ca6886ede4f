import { ardupilotmega, common, MavLinkProtocolV2, minimal, standard } from 'node-mavlink'
import type { MavLinkData, MavLinkDataConstructor, MavLinkPacketRegistry } from 'node-mavlink'

export type Message = MavLinkData
export type MessageType<T extends Message = Message> = MavLinkDataConstructor<T>

const REGISTRY: MavLinkPacketRegistry = {
  ...minimal.REGISTRY,
  ...standard.REGISTRY,
  ...common.REGISTRY,
  ...ardupilotmega.REGISTRY,
}

const codec = new MavLinkProtocolV2()

/** A message whose other fields go out as zero. A command's parameters are `_param1` to `_param7`. */
export function create<T extends Message>(type: MessageType<T>, fields: Partial<T> = {}): T {
  return Object.assign(new type(), fields)
}

export function typeOf(message: Message): MessageType {
  return message.constructor as MessageType
}

export function typeWithId(messageId: number): MessageType | undefined {
  return REGISTRY[messageId]
}

/** The payload at its full length, extension fields included. */
export function encodePayload(message: Message): Buffer {
  const payload = Buffer.alloc(typeOf(message).PAYLOAD_LENGTH)
  const frame = codec.serialize(message, 0)
  frame.subarray(MavLinkProtocolV2.PAYLOAD_OFFSET, -MavLinkProtocolV2.CHECKSUM_LENGTH).copy(payload)
  return payload
}

/** Fields that the sender trimmed, or does not know, read as zero. */
export function decodePayload<T extends Message>(type: MessageType<T>, payload: Buffer): T {
  const whole = Buffer.allocUnsafe(type.PAYLOAD_LENGTH).fill(0)
  payload.copy(whole)
  return codec.data(whole, type)
}
