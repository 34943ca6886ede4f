/** The search ends at whichever limit comes first. With `iterations` alone, a seed always gives the same result. */
export interface Budget {
  /** Moves tried. A second holds some millions; pricing an order counts as several. */
  readonly iterations?: number
  readonly milliseconds?: number
  /** The clock for `milliseconds`; Date.now unless given. */
  readonly now?: () => number
  /** Polled with the clock: true ends the search with the best order so far. */
  readonly cancelled?: () => boolean
}

/** Measures how much of a budget is gone. */
export class Meter {
  private iterations = 0
  private readonly now: () => number
  private readonly startMs: number

  constructor(private readonly budget: Budget) {
    if (budget.iterations === undefined && budget.milliseconds === undefined) {
      throw new RangeError('A budget needs iterations or milliseconds.')
    }
    this.now = budget.now ?? Date.now
    this.startMs = this.now()
  }

  count(iterations: number): void {
    this.iterations += iterations
  }

  /** From 0 to 1. */
  spent(): number {
    const { iterations = Infinity, milliseconds = Infinity, cancelled } = this.budget
    if (iterations <= 0 || milliseconds <= 0 || cancelled?.()) return 1
    return Math.min(1, Math.max(this.iterations / iterations, (this.now() - this.startMs) / milliseconds))
  }
}
