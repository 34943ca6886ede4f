import type { LevelModel } from '../model/level-model'
import { RelaxedCost } from '../model/relaxed-cost'
import { NO_PASS } from '../pass'

/** For every set of cells still to fly, the least relaxed cost of flying them: a bound on the time to finish. */
export class CompletionBound {
  private readonly passes: number
  private readonly arcsS: Float64Array
  private readonly table: Float64Array

  constructor(
    model: LevelModel,
    readonly levelS: number,
  ) {
    const passes = (this.passes = 2 * model.cellCount)
    const relaxed = new RelaxedCost(model, levelS)
    const arcsS = (this.arcsS = Float64Array.from({ length: passes * passes }, (_, arc) =>
      relaxed.of(model.leg(Math.floor(arc / passes), arc % passes)),
    ))
    const table = (this.table = new Float64Array(passes << model.cellCount))
    for (let pass = 0; pass < passes; pass++) table[pass] = relaxed.of(model.leg(pass, NO_PASS))
    const nextS = new Float64Array(passes)
    const nextPass = new Int32Array(passes)
    for (let others = 1; others < 1 << model.cellCount; others++) {
      let count = 0
      for (let next = 0; next < passes; next++) {
        if ((others & (1 << (next >> 1))) === 0) continue
        nextS[count] = table[(others ^ (1 << (next >> 1))) * passes + next]
        nextPass[count++] = next
      }
      for (let pass = 0; pass < passes; pass++) {
        if (others & (1 << (pass >> 1))) continue
        let least = Infinity
        for (let index = 0; index < count; index++) {
          const seconds = arcsS[pass * passes + nextPass[index]] + nextS[index]
          if (seconds < least) least = seconds
        }
        table[others * passes + pass] = least
      }
    }
  }

  arcS(from: number, to: number): number {
    return this.arcsS[from * this.passes + to]
  }

  /** From the entry of `pass` through the cells whose bits are set in `others`. Take off `levelS` for each level held. */
  restS(pass: number, others: number): number {
    return this.table[others * this.passes + pass]
  }
}
