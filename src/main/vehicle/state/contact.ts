import { common } from 'node-mavlink'
import { STALE_AFTER_MS } from '@shared/fleet'
import type { Cancel, Clock } from '../../link/clock'
import type { Frame } from '../../link/frame'
import { STATION, type Link, type Route } from '../../link/link'
import { create, type Message, type MessageType } from '../../link/messages'
import type { Channel, Listener } from '../protocols/channel'
import { LossMeter } from './loss-meter'

const RETRY_MS = { least: 250, unmeasured: 700, most: 3000 }
const PINGS_REMEMBERED = 10
const ROUND_TRIP_SMOOTHING = 0.3

/** The way to one vehicle over its link, and how good that way is. */
export class Contact implements Channel {
  readonly systemId: number
  readonly componentId: number
  roundTripMs: number | null = null
  route: Route
  private heardAtMs: number
  private readonly lossMeter = new LossMeter()
  private readonly listeners = new Set<Listener>()
  /** When each unanswered ping left, by its stamp. */
  private readonly pings = new Map<bigint, number>()

  constructor(
    private readonly link: Pick<Link, 'send'>,
    readonly clock: Clock,
    first: Frame,
    peer: string,
  ) {
    this.systemId = first.systemId
    this.componentId = first.componentId
    this.route = { version: first.version, peer }
    this.heardAtMs = clock.nowMs()
  }

  get ageMs(): number {
    return this.clock.nowMs() - this.heardAtMs
  }

  get loss(): number {
    return this.ageMs < STALE_AFTER_MS ? this.lossMeter.loss : 1
  }

  get retryMs(): number {
    if (this.roundTripMs === null) return RETRY_MS.unmeasured
    return Math.min(RETRY_MS.most, Math.max(RETRY_MS.least, 1.5 * this.roundTripMs))
  }

  send<T extends Message>(type: MessageType<T>, fields: Partial<T>): void {
    const target = { targetSystem: this.systemId, targetComponent: this.componentId }
    this.link.send(create(type, { ...fields, ...target }), this.route)
  }

  listen(listener: Listener): Cancel {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  heard({ version, sequence }: Frame, peer: string): void {
    if (this.ageMs >= STALE_AFTER_MS) this.lossMeter.resynchronise()
    this.lossMeter.count(sequence)
    this.heardAtMs = this.clock.nowMs()
    this.route = { version, peer }
  }

  deliver(message: Message, frame: Frame): void {
    if (!isForStation(message)) return
    if (message instanceof common.TimeSync && message.tc1 !== 0n) this.timeEcho(message.ts1)
    for (const listener of this.listeners) listener(message, frame)
  }

  secondPassed(): void {
    this.lossMeter.secondPassed()
    const nowMs = this.clock.nowMs()
    // Every vehicle on a radio may echo a ping, so the system id keeps the stamps apart.
    const stamp = BigInt(Math.floor(nowMs)) * 1_000_000n + BigInt(this.systemId)
    this.pings.set(stamp, nowMs)
    const [oldest] = this.pings.keys()
    if (this.pings.size > PINGS_REMEMBERED) this.pings.delete(oldest)
    this.send(common.TimeSync, { tc1: 0n, ts1: stamp })
  }

  private timeEcho(stamp: bigint): void {
    const sentAtMs = this.pings.get(stamp)
    if (sentAtMs === undefined) return
    this.pings.delete(stamp)
    const sampleMs = this.clock.nowMs() - sentAtMs
    this.roundTripMs ??= sampleMs
    this.roundTripMs += ROUND_TRIP_SMOOTHING * (sampleMs - this.roundTripMs)
  }
}

function isForStation(message: Message): boolean {
  const { targetSystem, targetComponent } = message as { targetSystem?: number; targetComponent?: number }
  return (
    (!targetSystem || targetSystem === STATION.systemId) &&
    (!targetComponent || targetComponent === STATION.componentId)
  )
}
