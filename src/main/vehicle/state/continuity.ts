import { common, minimal } from 'node-mavlink'
import { courseBetween } from '@shared/geo/earth'
import type { Clock } from '../../link/clock'
import type { Message } from '../../link/messages'
import { latLonOf } from './readings'

/** A message stamped this much before the newest is from the past, or from another boot. */
const LATE_MS = 1000
/** No radio holds a message for this long. */
const OTHER_CLOCK_MS = 10_000
const FASTEST_MPS = 100
const POSITION_NOISE_M = 3
const CONTRADICTIONS = { ofTwins: 6, withinMs: 10_000 }

/** Judges whether the messages under one system id come from one vehicle, running without a break. */
export class Continuity {
  /** By the vehicle's own clock, which in a simulator may run fast. */
  uptimeMs = 0
  /** Since when every stamp has been from the past. */
  private behindSinceMs: number | null = null
  private contradictionsAtMs: number[] = []
  private last: { peer?: string; type?: number; position?: common.GlobalPositionInt } = {}

  constructor(private readonly clock: Clock) {}

  /** One vehicle may restart, or get a new address, but only two can keep contradicting each other. */
  get hasTwin(): boolean {
    const { ofTwins, withinMs } = CONTRADICTIONS
    return this.contradictionsAtMs.length === ofTwins && this.clock.nowMs() - this.contradictionsAtMs[0] < withinMs
  }

  judge(message: Message, peer: string): 'current' | 'late' | 'rebooted' {
    if (message instanceof minimal.Heartbeat) {
      const { type = message.type, peer: lastPeer = peer } = this.last
      if (type !== message.type || lastPeer !== peer) this.contradicted()
      this.last = { ...this.last, type: message.type, peer }
    } else if (message instanceof common.GlobalPositionInt) {
      if (this.last.position && isLeap(this.last.position, message)) this.contradicted()
      this.last.position = message
    }
    const isStamped =
      message instanceof common.GlobalPositionInt ||
      message instanceof common.Attitude ||
      message instanceof common.SystemTime
    return isStamped ? this.judgeUptime(message.timeBootMs) : 'current'
  }

  /** Late duplicates come among current messages. After a reboot, the old clock is never heard again. */
  private judgeUptime(uptimeMs: number): 'current' | 'late' | 'rebooted' {
    const lagMs = this.uptimeMs - uptimeMs
    if (lagMs <= LATE_MS) {
      this.uptimeMs = Math.max(this.uptimeMs, uptimeMs)
      this.behindSinceMs = null
      return 'current'
    }
    if (this.behindSinceMs === null && lagMs > OTHER_CLOCK_MS) this.contradicted()
    this.behindSinceMs ??= this.clock.nowMs()
    if (this.clock.nowMs() - this.behindSinceMs < LATE_MS) return 'late'
    this.uptimeMs = uptimeMs
    this.behindSinceMs = null
    return 'rebooted'
  }

  private contradicted(): void {
    this.contradictionsAtMs = [...this.contradictionsAtMs, this.clock.nowMs()].slice(-CONTRADICTIONS.ofTwins)
  }
}

function isLeap(from: common.GlobalPositionInt, to: common.GlobalPositionInt): boolean {
  const reachM = POSITION_NOISE_M + (FASTEST_MPS * Math.abs(to.timeBootMs - from.timeBootMs)) / 1000
  return courseBetween(latLonOf(from), latLonOf(to)).distanceM > reachM
}
