import type { LevelModel } from '../model/level-model'
import { dearestLevelS, RelaxedCost } from '../model/relaxed-cost'
import { NO_PASS, type CellEnds } from '../pass'
import type { Pricer } from '../search/pricer'
import { OrderPricer } from './order-pricer'

const MOST_LABELS = 24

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
    super(model, { mostLabels: MOST_LABELS, rescueS })
    this.cells = model.instance.cells
    this.relaxed = new RelaxedCost(model, guessLevelS(model))
    this.impossibleS = model.longestEdgeS()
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
