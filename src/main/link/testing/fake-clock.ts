import { setImmediate as promisesSettled } from 'node:timers/promises'
import type { Cancel, Clock } from '../clock'

const START_UNIX_MS = Date.UTC(2026, 5, 1, 9)

interface Timer {
  dueMs: number
  action: () => void
}

/** A clock that moves only when told to. */
export class FakeClock implements Clock {
  private timeMs = 0
  /** Soonest first, and in order of creation among equals. */
  private readonly timers: Timer[] = []

  nowMs(): number {
    return this.timeMs
  }

  unixMs(): number {
    return START_UNIX_MS + this.timeMs
  }

  after(delayMs: number, action: () => void): Cancel {
    const timer = { dueMs: this.timeMs + delayMs, action }
    const later = this.timers.findIndex(({ dueMs }) => dueMs > timer.dueMs)
    this.timers.splice(later < 0 ? this.timers.length : later, 0, timer)
    return () => {
      const index = this.timers.indexOf(timer)
      if (index >= 0) this.timers.splice(index, 1)
    }
  }

  every(periodMs: number, action: () => void): Cancel {
    const tick = (): void => {
      cancel = this.after(periodMs, tick)
      action()
    }
    let cancel = this.after(periodMs, tick)
    return () => cancel()
  }

  /** Runs each timer that falls due, and lets promises settle between one instant and the next. */
  async advance(durationMs: number): Promise<void> {
    const endMs = this.timeMs + durationMs
    await promisesSettled()
    while (this.timers.length > 0 && this.timers[0].dueMs <= endMs) await this.runNextInstant()
    this.timeMs = endMs
  }

  /** Advances until the promise settles, and fails if that takes longer than the limit. */
  async until<T>(promise: Promise<T>, limitMs = 3_600_000): Promise<T> {
    const endMs = this.timeMs + limitMs
    let settled = false
    const settle = (): boolean => (settled = true)
    promise.then(settle, settle)
    await promisesSettled()
    while (!settled) {
      if (this.timers.length === 0 || this.timers[0].dueMs > endMs) throw new Error('The promise never settled.')
      await this.runNextInstant()
    }
    return promise
  }

  private async runNextInstant(): Promise<void> {
    this.timeMs = this.timers[0].dueMs
    while (this.timers[0]?.dueMs === this.timeMs) this.timers.shift()?.action()
    await promisesSettled()
  }
}
