import type { LevelModel } from '../model/level-model'
import { dearestLevelS, RelaxedCost } from '../model/relaxed-cost'
import { NO_PASS, type CellEnds } from '../pass'
import type { Pricer } from '../search/pricer'
import { OrderPricer } from './order-pricer'

/** A loan is about this share of the battery. */
const LOAN = 1 / 25

/** The level model as the search sees it. */
export class LevelPricer extends OrderPricer implements Pricer {
  readonly cells: readonly CellEnds[]
  private readonly relaxed: RelaxedCost
  private readonly impossibleS: number

  /** See EdgeTable for `rescueS`. */
  constructor(
    private readonly model: LevelModel,
    rescueS?: number,
  ) {
    super(model, rescueS)
    this.cells = model.instance.cells
    const levelS = guessLevelS(model)
    // The estimate cannot tell whether the battery has room, so it must not count on a stop to pay for itself.
    this.relaxed = new RelaxedCost(model, levelS, Math.max(0, levelS - model.chargeS) * model.levels)
    this.impossibleS = model.longestEdgeS()
  }

  /** A borrowed level costs its charging time, and `strictness` times its share of a stop. */
  soften(strictness: number): void {
    const { levels, chargeS, stopS } = this.model
    if (strictness === Infinity) this.allowLoans(0, 0)
    else this.allowLoans(Math.ceil(LOAN * levels), chargeS + (strictness * stopS) / levels)
  }

  estimate(from: number, to: number): number {
    return from === NO_PASS ? 0 : Math.min(this.impossibleS, this.relaxed.of(this.model.leg(from, to)))
  }
}

/** A level costs its charging time and a share of a stop, unless one battery is likely to do. */
function guessLevelS(model: LevelModel): number {
  const needed = model.leastCoverLevels().reduce((sum, levels) => sum + levels)
  return Math.min(1, needed / model.levels) * (model.chargeS + 0.5 * (dearestLevelS(model) - model.chargeS))
}
