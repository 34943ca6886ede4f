/** A vehicle whose heartbeats come this close together is a simulator that runs faster than real time. */
const FAST_BELOW_MS = 600
const LEAST_GAP_MS = 100

/** Tells when the station's heartbeat is due early, since a vehicle times its link failsafe by its own clock. */
export class HeartbeatPace {
  private readonly heardMs = new Map<number, number>()
  private answeredMs = -Infinity

  /** A new vehicle is answered at once too, so that it has heard the station before that failsafe is turned on. */
  shouldAnswer(systemId: number, nowMs: number): boolean {
    const lastMs = this.heardMs.get(systemId)
    this.heardMs.set(systemId, nowMs)
    const isDue = lastMs === undefined || (nowMs - lastMs < FAST_BELOW_MS && nowMs - this.answeredMs >= LEAST_GAP_MS)
    if (isDue) this.answeredMs = nowMs
    return isDue
  }
}
