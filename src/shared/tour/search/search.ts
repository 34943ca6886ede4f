import { Annealer, type PricedOrder } from './annealer'
import { Meter, type Budget } from './budget'
import type { Estimator, Pricer } from './pricer'

export type { PricedOrder }

export interface SearchOptions {
  readonly seed: number
  readonly budget: Budget
  /** An order to begin from; one is built if there is none. */
  readonly start?: Int32Array
  /** Called with the first order that can be flown and with better ones after it. The order is the caller's to keep. */
  readonly onImprovement?: (best: PricedOrder) => void
}

const NOTHING: PricedOrder = { order: new Int32Array(0), cost: 0 }

/** The order with the least estimate that the budget finds; `cost` is that estimate. */
export function searchByEstimate(estimator: Estimator, options: Omit<SearchOptions, 'onImprovement'>): PricedOrder {
  if (estimator.cells.length === 0) return NOTHING
  const annealer = new Annealer(estimator, new Meter(options.budget), options.seed, options.start)
  return annealer.cool({ until: 1, hot: 0.5, cold: 0.01 })
}

/** The cheapest order that the budget finds, never worse than `start`. Its cost is Infinity if none could be flown. */
export function searchOrder(pricer: Pricer, { seed, budget, start, onImprovement }: SearchOptions): PricedOrder {
  if (pricer.cells.length === 0) return NOTHING
  const annealer = new Annealer(pricer, new Meter(budget), seed, start)
  let best: PricedOrder = { order: annealer.order.passes.slice(), cost: Infinity }
  const offer = (order: Int32Array, cost: number): void => {
    if (cost >= best.cost) return
    best = { order: order.slice(), cost }
    onImprovement?.(best)
  }
  annealer.cool({ until: 0, hot: 1, cold: 1 }, pricer, offer)
  annealer.cool({ until: 0.4, hot: 0.5, cold: 0.01 })
  annealer.cool({ until: 0, hot: 1, cold: 1 }, pricer, offer)
  if (best.cost < Infinity) annealer.order.reset(best.order)
  annealer.cool({ until: 1, hot: 0.2, cold: 0.01 }, pricer, offer)
  return best
}
