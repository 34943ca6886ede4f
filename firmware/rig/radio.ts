import { createServer, type Socket } from 'node:net'
import { minimal } from 'node-mavlink'
import { Random } from '@shared/random'
import type { Frame } from '../../src/main/link/frame'
import { FrameSplitter } from '../../src/main/link/frame-splitter'
import { LOOPBACK, type Port } from './port'

/** Oxturn sends a heartbeat in each second of real time. */
const HEARTBEAT_STALE_MS = 2000
const BUFFER_BYTES = 4096
const BITS_PER_BYTE = 10

export interface LinkQuality {
  baud: number
  /** The share of frames lost, each way. */
  loss: number
}

/** One direction of a radio. Without a quality it is perfect. */
class Channel {
  private readonly waiting: Buffer[] = []
  private creditBytes = 0

  constructor(
    private readonly deliver: (bytes: Buffer) => void,
    private readonly random: Random,
    private readonly quality?: LinkQuality,
  ) {}

  send(bytes: Buffer): void {
    if (!this.quality) return this.deliver(bytes)
    const waitingBytes = this.waiting.reduce((sum, { length }) => sum + length, 0)
    if (waitingBytes + bytes.length <= BUFFER_BYTES) this.waiting.push(bytes)
  }

  advance(stepS: number): void {
    if (!this.quality) return
    this.creditBytes += (stepS * this.quality.baud) / BITS_PER_BYTE
    while (this.waiting.length > 0 && this.waiting[0].length <= this.creditBytes) {
      const [bytes] = this.waiting.splice(0, 1)
      this.creditBytes -= bytes.length
      if (this.random.next() >= this.quality.loss) this.deliver(bytes)
    }
    if (this.waiting.length === 0) this.creditBytes = 0
  }
}

/** Stands between Oxturn and one vehicle, and keeps the vehicle's time. */
export class Radio {
  isCut = false
  /** Sees what each side sends while the link is whole. */
  onFrame: (frame: Frame) => void = () => undefined
  /** What Oxturn is to hear in place of a vehicle's frame. */
  rewrite = (frame: Frame): Buffer => frame.bytes
  private readonly up: Channel
  private readonly down: Channel
  private station?: Socket
  private heartbeat?: { bytes: Buffer; heardMs: number }
  private sinceHeartbeatS = 0

  constructor(
    private readonly vehicle: Port,
    quality?: LinkQuality,
  ) {
    const random = new Random(vehicle.number)
    this.up = new Channel((bytes) => vehicle.write(bytes), random, quality)
    this.down = new Channel((bytes) => this.station?.write(bytes), random, quality)
    vehicle.onFrame = (frame) => {
      if (this.isCut) return
      this.onFrame(frame)
      this.down.send(this.rewrite(frame))
    }
    createServer((socket) => this.accept(socket)).listen(vehicle.number, LOOPBACK)
  }

  get link(): string {
    return `tcp://${LOOPBACK}:${this.vehicle.number}`
  }

  /** Oxturn's heartbeat is repeated in each simulated second, or the speed-up alone would trip a station failsafe. */
  advance(stepS: number): void {
    this.sinceHeartbeatS += stepS
    const { heartbeat } = this
    if (!this.isCut && heartbeat && this.sinceHeartbeatS >= 1) {
      this.sinceHeartbeatS = 0
      if (performance.now() - heartbeat.heardMs < HEARTBEAT_STALE_MS) this.up.send(heartbeat.bytes)
    }
    this.up.advance(stepS)
    this.down.advance(stepS)
  }

  private accept(socket: Socket): void {
    const splitter = new FrameSplitter()
    this.station = socket.setNoDelay().on('error', () => socket.destroy())
    socket.on('data', (data) => {
      for (const frame of this.isCut ? [] : splitter.push(data)) this.sendUp(frame)
    })
  }

  private sendUp(frame: Frame): void {
    this.onFrame(frame)
    if (frame.messageId === minimal.Heartbeat.MSG_ID)
      this.heartbeat = { bytes: frame.bytes, heardMs: performance.now() }
    else this.up.send(frame.bytes)
  }
}
