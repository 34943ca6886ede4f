import { Random } from '../../random'
import type { Meter } from './budget'
import { greedyOrder } from './construct'
import { EstimateCache } from './estimate-cache'
import { EstimatedOrder } from './estimated-order'
import { Neighbours } from './neighbours'
import type { Estimator, Pricer } from './pricer'
import { Proposer } from './proposer'

export interface PricedOrder {
  readonly order: Int32Array
  readonly cost: number
}

/** A stretch of the budget, over which the temperature falls from `hot` to `cold` times the typical uphill step. */
export interface Cooling {
  readonly until: number
  readonly hot: number
  readonly cold: number
}

const BATCH = 256
const SLOW_PRICE_ITERATIONS = 2000
const NOISE = 1e-9

/** Simulated annealing over signed orders. */
export class Annealer {
  readonly order: EstimatedOrder
  private readonly random: Random
  private readonly proposer: Proposer
  private readonly typicalStep: number
  private anchor = 0

  constructor(
    estimator: Estimator,
    private readonly meter: Meter,
    seed: number,
    start?: Int32Array,
  ) {
    const estimates = new EstimateCache(estimator)
    const neighbours = new Neighbours(estimator.cells)
    this.random = new Random(seed)
    this.order = new EstimatedOrder(start ?? greedyOrder(estimator.cells.length, estimates, neighbours), estimates)
    this.proposer = new Proposer(this.order, neighbours, this.random)
    this.typicalStep = this.sampleStep()
  }

  /** Anneals on the estimate, and on the price too if there is a pricer. Ends on the best order that it met. */
  cool(
    { until, hot, cold }: Cooling,
    pricer?: Pricer,
    onBest?: (order: Int32Array, cost: number) => void,
  ): PricedOrder {
    const { order, proposer, random, meter } = this
    const { move } = proposer
    const count = order.passes.length
    let cost = pricer ? pricer.price(order.passes, 0, count - 1) : order.total()
    pricer?.keep?.(order.passes, 0, count - 1)
    const best = order.passes.slice()
    let bestCost = cost
    onBest?.(best, cost)
    const from = meter.spent()
    for (let spent = from; spent < until; spent = meter.spent()) {
      const temperature = this.typicalStep * hot * (cold / hot) ** ((spent - from) / (until - from))
      let work = 0
      while (work++ < BATCH) {
        if (!proposer.propose(this.nextAnchor())) continue
        const allowed = -temperature * Math.log(1 - random.next())
        const change = order.change(move)
        if (change > allowed) continue
        move.write(order.passes, order.trial)
        const trialCost = pricer ? pricer.price(order.trial, move.first, move.last) : cost + change
        if (pricer) work += pricer.keep ? move.last - move.first : SLOW_PRICE_ITERATIONS
        if (trialCost > cost + allowed) {
          order.revert(move.first, move.last)
          continue
        }
        order.commit(move.first, move.last)
        pricer?.keep?.(order.passes, move.first, move.last)
        cost = trialCost
        if (cost < bestCost - NOISE) {
          best.set(order.passes)
          bestCost = cost
          onBest?.(best, cost)
        }
      }
      meter.count(work)
    }
    order.reset(best)
    return { order: best, cost: pricer ? bestCost : order.total() }
  }

  private nextAnchor(): number {
    this.anchor = (this.anchor + 1) % this.order.passes.length
    return this.anchor
  }

  private sampleStep(): number {
    const steps: number[] = []
    for (let draw = 0; draw < 500; draw++) {
      if (!this.proposer.propose(this.random.below(this.order.passes.length))) continue
      const change = this.order.change(this.proposer.move)
      if (change > NOISE) steps.push(change)
    }
    return steps.sort((one, other) => one - other)[Math.floor(steps.length / 10)] ?? 1
  }
}
