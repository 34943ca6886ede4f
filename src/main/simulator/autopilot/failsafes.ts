export interface Hazard {
  /** As the firmware words it. */
  text: string
  isPresent(): boolean
  /** Simulated seconds for which it must last. */
  afterS?(): number
  /** Absent for a warning alone. */
  respond?(): void
  onCleared?(): void
  /** Once seen, it blocks arming until it is reset. */
  latches?: boolean
  allowsArming?: boolean
}

/** Responds once to each hazard, as it arises on an armed vehicle. */
export class Failsafes {
  private readonly active = new Set<Hazard>()
  private readonly presentS = new Map<Hazard, number>()

  constructor(
    private readonly hazards: readonly Hazard[],
    private readonly announce: (text: string) => void,
  ) {}

  get isActive(): boolean {
    return this.active.size > 0
  }

  get armingProblem(): string | undefined {
    const blocks = (hazard: Hazard): boolean => (hazard.latches && this.has(hazard)) || hazard.isPresent()
    return this.hazards.find((hazard) => !hazard.allowsArming && blocks(hazard))?.text
  }

  has(hazard: Hazard): boolean {
    return this.active.has(hazard)
  }

  releaseLatches(): void {
    for (const hazard of this.active) if (hazard.latches) this.active.delete(hazard)
  }

  check(armed: boolean, elapsedS: number): void {
    const { active, presentS } = this
    for (const hazard of this.hazards) {
      if (!hazard.isPresent()) {
        presentS.delete(hazard)
        if (!hazard.latches && active.delete(hazard)) hazard.onCleared?.()
      } else if (armed && !active.has(hazard)) {
        const lastedS = presentS.get(hazard) ?? 0
        presentS.set(hazard, lastedS + elapsedS)
        if (lastedS < (hazard.afterS?.() ?? 0)) continue
        active.add(hazard)
        this.announce(hazard.text)
        hazard.respond?.()
      }
    }
  }
}
