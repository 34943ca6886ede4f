import type { Body } from '../physics/body'
import { STEP_S } from '../physics/step'

/**
 * How long an armed aircraft has sat on the ground. Before its flight it is waiting for the station, so the wait is
 * counted in link time: at 100 times real time, ten simulated seconds would be gone before any station could answer.
 */
export class IdleTimer {
  idleS = 0
  private hasFlown = false

  constructor(private readonly body: Body) {}

  step(isLaunching: boolean): void {
    const { motorsOn, airborne } = this.body
    this.hasFlown = motorsOn && (this.hasFlown || airborne)
    if (!motorsOn || airborne || isLaunching) this.idleS = 0
    else if (this.hasFlown) this.idleS += STEP_S
  }

  tick(linkS: number): void {
    if (this.body.motorsOn && !this.hasFlown) this.idleS += linkS
  }
}
