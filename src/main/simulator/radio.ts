import type { Random } from '@shared/random'
import { encodeFrame, type Frame } from '../link/frame'
import type { Message } from '../link/messages'
import type { VehicleFaults } from './faults'

export const AUTOPILOT_COMPONENT = 1

/** Carries a vehicle's frames both ways, and loses and delays them as its faults say. */
export class Radio {
  /** Whoever hears what the vehicle sends. */
  readonly listeners = new Set<(bytes: Buffer) => void>()
  private readonly inFlight: { dueS: number; deliver(): void }[] = []
  private sequence = 0
  private linkS = 0

  constructor(
    private readonly systemId: number,
    private readonly faults: VehicleFaults,
    private readonly random: Random,
    private readonly onFrame: (frame: Frame) => void,
  ) {}

  fromStation(frame: Frame): void {
    this.carry(() => this.onFrame(frame))
  }

  toStation(message: Message): void {
    const { systemId, sequence, listeners } = this
    this.sequence = (sequence + 1) % 256
    if (listeners.size === 0) return
    const bytes = encodeFrame(message, { version: 2, sequence, systemId, componentId: AUTOPILOT_COMPONENT })
    this.carry(() => listeners.forEach((listener) => listener(bytes)))
  }

  tick(linkS: number): void {
    this.linkS += linkS
    while (this.inFlight[0]?.dueS <= this.linkS) this.inFlight.shift()?.deliver()
  }

  private carry(deliver: () => void): void {
    const { linkCut, loss, delayMs } = this.faults
    if (linkCut || (loss > 0 && this.random.next() < loss)) return
    if (delayMs === 0 && this.inFlight.length === 0) deliver()
    else this.inFlight.push({ dueS: this.linkS + delayMs / 1000, deliver })
  }
}
