/** Undoes a subscription or a timer. Calling it again does nothing. */
export type Cancel = () => void

/** Time as the protocols see it, so that tests can run hours in milliseconds. */
export interface Clock {
  /** Never runs backwards. Only differences mean anything. */
  nowMs(): number
  /** The calendar's time, which may jump. */
  unixMs(): number
  after(delayMs: number, action: () => void): Cancel
  every(periodMs: number, action: () => void): Cancel
}

export const systemClock: Clock = {
  nowMs: () => performance.now(),
  unixMs: () => Date.now(),
  after(delayMs, action) {
    const timer = setTimeout(action, delayMs)
    return () => clearTimeout(timer)
  },
  every(periodMs, action) {
    const timer = setInterval(action, periodMs)
    return () => clearInterval(timer)
  },
}
