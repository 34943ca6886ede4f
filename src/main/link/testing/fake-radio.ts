import { Random } from '@shared/random'
import type { Clock } from '../clock'
import type { Frame } from '../frame'
import { FrameSplitter } from '../frame-splitter'
import type { OpenTransport, TransportEvents } from '../transports/transport'

/** Stands in for a transport. Each fault strikes each frame, in both directions. */
export class FakeRadio {
  loss = 0
  delayMs = 10
  /** The share of frames that arrive a second time, up to `duplicateDelayMs` later. */
  duplicates = 0
  duplicateDelayMs = 3000
  /** Loses the frames that it picks. */
  drop: (frame: Frame) => boolean = () => false
  /** Everything that the station has sent, lost or not. */
  readonly sent: Frame[] = []
  readonly receivers = new Set<(frame: Frame) => void>()
  station: TransportEvents | null = null
  private readonly random: Random

  constructor(
    private readonly clock: Clock,
    seed = 1,
  ) {
    this.random = new Random(seed)
  }

  readonly open: OpenTransport = (events) => {
    this.station = events
    this.clock.after(0, () => events.opened())
    return {
      write: (bytes) => {
        const [frame] = new FrameSplitter().push(bytes)
        this.sent.push(frame)
        this.carry(frame, () => this.receivers.forEach((receive) => receive(frame)))
      },
      close: () => {
        this.station = null
        return Promise.resolve()
      },
    }
  }

  toStation(bytes: Buffer, peer = ''): void {
    const [frame] = new FrameSplitter().push(bytes)
    this.carry(frame, () => this.station?.received(bytes, peer))
  }

  private carry(frame: Frame, deliver: () => void): void {
    if (this.drop(frame) || this.random.next() < this.loss) return
    this.clock.after(this.delayMs, deliver)
    if (this.random.next() >= this.duplicates) return
    this.clock.after(this.delayMs + this.random.between(0, this.duplicateDelayMs), deliver)
  }
}
