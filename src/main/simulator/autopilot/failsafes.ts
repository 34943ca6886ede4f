import { common } from 'node-mavlink'
import type { Autopilot } from './autopilot'
import type { Mode } from './traits'

export interface Hazard {
  /** As the firmware words it. */
  text: string
  isPresent(): boolean
  /** Undefined for a warning alone. */
  response(): Mode | undefined
  /** Once seen, it blocks arming until it is reset. */
  latches?: boolean
}

/** Of two failsafes, the graver response stands. */
const URGENCY: Mode['role'][] = ['hold', 'return', 'land']

/** Responds once to each hazard, as it arises on an armed vehicle. */
export class Failsafes {
  private readonly active = new Set<Hazard>()

  constructor(
    private readonly autopilot: Autopilot,
    private readonly hazards: readonly Hazard[],
  ) {}

  get isActive(): boolean {
    return this.active.size > 0
  }

  get armingProblem(): string | undefined {
    return this.hazards.find((hazard) => (hazard.latches && this.active.has(hazard)) || hazard.isPresent())?.text
  }

  reset(): void {
    this.active.clear()
  }

  check(): void {
    const { autopilot, active } = this
    for (const hazard of this.hazards) {
      if (!hazard.isPresent()) {
        if (!hazard.latches) active.delete(hazard)
      } else if (autopilot.armed && !active.has(hazard)) {
        active.add(hazard)
        autopilot.say(hazard.text, common.MavSeverity.CRITICAL)
        this.respond(hazard.response())
      }
    }
  }

  /** One that cannot return, for want of a position, lands or stops instead. */
  private respond(mode: Mode | undefined): void {
    const { autopilot } = this
    const isOutranked =
      mode && this.active.size > 1 && URGENCY.indexOf(mode.role) < URGENCY.indexOf(autopilot.mode.role)
    if (!mode || isOutranked || autopilot.setMode(mode) === common.MavResult.ACCEPTED) return
    autopilot.setMode(autopilot.modeFor('land') ?? autopilot.modeFor('hold'))
  }
}
