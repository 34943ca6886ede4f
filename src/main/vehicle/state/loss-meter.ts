const SEQUENCE_SPAN = 256
/** The weight left to the past after each second. */
const MEMORY = 0.8

/** The share of a sender's frames that never came, from the gaps in their sequence numbers. */
export class LossMeter {
  private latest: number | null = null
  private readonly missing = new Set<number>()
  private expected = 0
  private lost = 0

  get loss(): number {
    return this.expected > 0 ? Math.max(0, this.lost) / this.expected : 0
  }

  count(sequence: number): void {
    const step = this.latest === null ? 1 : (sequence - this.latest + SEQUENCE_SPAN) % SEQUENCE_SPAN
    if (step === 0 || step > SEQUENCE_SPAN / 2) {
      // A duplicate, or a frame that was overtaken and is not lost after all.
      if (this.missing.delete(sequence)) this.lost--
      return
    }
    for (let back = 1; back < step; back++) this.missing.add((sequence - back + SEQUENCE_SPAN) % SEQUENCE_SPAN)
    this.missing.delete(sequence)
    this.latest = sequence
    this.expected += step
    this.lost += step - 1
  }

  /** After a silence, the numbers may have gone round any number of times. */
  resynchronise(): void {
    this.latest = null
  }

  secondPassed(): void {
    this.expected *= MEMORY
    this.lost *= MEMORY
  }
}
