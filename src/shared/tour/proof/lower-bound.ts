import type { LevelModel } from '../model/level-model'
import { dearestLevelS } from '../model/relaxed-cost'
import { Meter, type Budget } from '../search/budget'
import { RelaxedGraph } from './relaxed-graph'
import { TreeRelaxation } from './tree-relaxation'

export interface LowerBound {
  /** No tour takes less. */
  readonly seconds: number
  /** The price of a battery level that gave it. */
  readonly levelS: number
}

const PLANNED_STEPS = 150
const MOST_STEPS = 600
const MOST_NEIGHBOURS = 100
const STEPS_PER_LEVEL_PRICE = 10
/** The steps shrink between these multiples of a typical transit's cost. */
const FIRST_STEP = 1.5
const LAST_STEP = 0.01

/**
 * A Lagrangian bound on every tour's time. It is valid from the first step, and the budget only tightens it.
 * An iteration is one arc in one step of the ascent.
 */
export function lowerBound(model: LevelModel, budget: Budget & { iterations: number }): LowerBound {
  const meter = new Meter(budget)
  const arcsPerPass = budget.iterations / PLANNED_STEPS / (2 * model.cellCount)
  const graph = new RelaxedGraph(model, Math.round(Math.min(MOST_NEIGHBOURS, Math.max(1, arcsPerPass))))
  const price = new LevelPrice(model)
  graph.weigh(price.levelS)
  const relaxation = new TreeRelaxation(model.cellCount, graph)
  const exits = graph.cheapestExits().filter((seconds) => seconds > 0 && seconds < Infinity)
  const typicalS = exits.sort()[exits.length >> 1] ?? 0

  let best: LowerBound = { seconds: 0, levelS: 0 }
  let overdraft = 0
  for (let step = 1; ; step++) {
    const seconds = relaxation.solve()
    if (seconds > best.seconds) best = { seconds, levelS: price.levelS }
    meter.count(graph.from.length)
    const progress = Math.max(meter.spent(), step / MOST_STEPS)
    if (progress >= 1 || seconds === Infinity) return best
    relaxation.ascend(typicalS * FIRST_STEP * (LAST_STEP / FIRST_STEP) ** progress)
    overdraft += relaxation.overdraft
    if (step % STEPS_PER_LEVEL_PRICE > 0) continue
    if (price.follow(Math.sign(overdraft))) graph.weigh(price.levelS)
    overdraft = 0
  }
}

/** Seeks the price of a level at which the forests drain as much as they have. */
class LevelPrice {
  /** 0 is free, 1 is the time to charge a level, and 2 is the dearest. */
  private dial: number
  private stride = 0.5
  private direction = 0

  constructor(private readonly model: LevelModel) {
    this.dial = model.leastCoverLevels().reduce((sum, levels) => sum + levels) > model.levels ? 1 : 0
  }

  get levelS(): number {
    const { chargeS } = this.model
    return Math.min(1, this.dial) * chargeS + Math.max(0, this.dial - 1) * (dearestLevelS(this.model) - chargeS)
  }

  /** True if the price moved. */
  follow(direction: number): boolean {
    const before = this.dial
    this.stride = Math.min(0.5, this.stride * (direction * this.direction < 0 ? 0.6 : 1.1))
    this.direction = direction
    this.dial = Math.min(2, Math.max(0, this.dial + direction * this.stride))
    return this.dial !== before
  }
}
