/** What was known before counts for as much as this share of a battery. */
const PRIOR_WEIGHT = 0.08
/** A gauge shows whole percents, so a difference of this much is no evidence. */
const GAUGE_STEP = 0.01

/** How many times as fast as planned the battery is emptying. */
export class DrainMeter {
  private used = 0
  private planned = 0
  private last?: { gauge: number; planned: number }

  constructor(private readonly prior: number) {}

  get drain(): number {
    const excess = this.used - this.prior * this.planned
    const evident = Math.sign(excess) * Math.max(0, Math.abs(excess) - GAUGE_STEP)
    return Math.max(0.5, this.prior + evident / (Math.max(0, this.planned) + PRIOR_WEIGHT))
  }

  /** Both are fractions of a full battery. */
  note(gauge: number, planned: number): void {
    if (this.last) {
      this.used += this.last.gauge - gauge
      this.planned += this.last.planned - planned
    }
    this.last = { gauge, planned }
  }

  /** What is used off the plan says nothing about the plan. */
  interrupt(): void {
    this.last = undefined
  }
}
