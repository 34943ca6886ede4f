import { STEP_S } from '../physics/step'
import type { Hardware } from './hardware'

/**
 * How long the station has been silent. Its heartbeats come once a real second at any speed, so the silence is counted
 * in link time. A cut link is known to carry none, and is counted in simulated time: its failsafe is not late.
 */
export class StationWatch {
  /** It stays 0 until a station has been heard. */
  silentS = 0
  private hasHeard = false

  constructor(private readonly conditions: Hardware['conditions']) {}

  hear(): void {
    this.hasHeard = true
    this.silentS = 0
  }

  step(): void {
    if (this.hasHeard && this.conditions.linkCut) this.silentS += STEP_S
  }

  tick(linkS: number): void {
    if (this.hasHeard && !this.conditions.linkCut) this.silentS += linkS
  }
}
