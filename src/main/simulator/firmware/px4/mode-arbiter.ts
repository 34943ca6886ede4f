import type { Mode } from '../../autopilot/traits'
import { STEP_S } from '../../physics/step'
import { MODES } from './modes'

const BY_URGENCY = [MODES.Hold, MODES.Return, MODES.Land]

/** Chooses between the mode that was asked for and those of the failsafes, of which the gravest stands. */
export class ModeArbiter {
  intended = MODES.Hold
  private failsafe?: Mode
  private holdingS = 0

  constructor(private readonly enter: (mode: Mode) => void) {}

  /** A mode that a station asks for ends the failsafe's. */
  intend(mode: Mode): void {
    this.intended = mode
    this.failsafe = undefined
    this.holdingS = 0
  }

  /** It holds for `holdS` first. With no action, it holds all the same, and then carries on. */
  respond(action: Mode | undefined, holdS: number): void {
    const { intended, failsafe } = this
    if (action === MODES.Return && (intended === MODES.Return || intended === MODES.Land)) return
    if (failsafe && (!action || BY_URGENCY.indexOf(action) <= BY_URGENCY.indexOf(failsafe))) return
    this.failsafe = action
    this.holdingS = action === MODES.Hold ? 0 : Math.min(holdS, this.holdingS || Infinity)
    this.enter(this.holdingS > 0 ? MODES.Hold : (action ?? intended))
  }

  step(): void {
    if (this.holdingS === 0) return
    this.holdingS = Math.max(0, this.holdingS - STEP_S)
    if (this.holdingS === 0) this.enter(this.failsafe ?? this.intended)
  }
}
