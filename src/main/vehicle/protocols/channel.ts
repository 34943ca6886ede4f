import type { Cancel, Clock } from '../../link/clock'
import type { Frame } from '../../link/frame'
import type { Message, MessageType } from '../../link/messages'

export type Listener = (message: Message, frame: Frame) => void

/** What a protocol needs of one vehicle. */
export interface Channel {
  readonly clock: Clock
  /** How long an answer may take before asking again is worth the traffic. */
  readonly retryMs: number
  /** Addressed to this vehicle and no other. */
  send<T extends Message>(type: MessageType<T>, fields: Partial<T>): void
  /** This vehicle's messages, but for those addressed to another station. */
  listen(listener: Listener): Cancel
}
