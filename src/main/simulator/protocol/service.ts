import type { Message } from '../../link/messages'

/** The station that sent a message, as the fields that address an answer to it. */
export interface Sender {
  targetSystem: number
  targetComponent: number
}

/** One of MAVLink's protocols, at the vehicle's end. Its timers run on link time. */
export interface Service {
  receive(message: Message, sender: Sender): void
  tick?(linkS: number): void
  /** After each step of simulated time. */
  step?(): void
}
