import { Random } from '../../random'
import { Breeder } from './breeder'
import { Meter, type Budget } from './budget'
import { greedyOrder } from './construct'
import { EstimateCache } from './estimate-cache'
import { EstimatedOrder } from './estimated-order'
import { Neighbours } from './neighbours'
import { compete, Member } from './population'
import type { PricedOrder, Pricer } from './pricer'

export type { PricedOrder }

export interface SearchOptions {
  readonly seed: number
  readonly budget: Budget
  /** An order to begin from; one is built if there is none. */
  readonly start?: Int32Array
  /** Called with the first order that can be flown and with better ones after it. The order is the caller's to keep. */
  readonly onImprovement?: (best: PricedOrder) => void
}

/** Founders are made for this share of the budget, so a larger budget or a smaller job has a larger population. */
const FOUNDING_SHARE = 0.2
const MOST_MEMBERS = 100
/** Members are kept this share of their links apart at first, and ever less. */
const WIDEST_RADIUS = 0.4
const NOISE = 1e-12

/** The cheapest order that the budget finds, never worse than `start`. Its cost is Infinity if none could be flown. */
export function searchOrder(pricer: Pricer, { seed, budget, start, onImprovement }: SearchOptions): PricedOrder {
  const count = pricer.cells.length
  if (count === 0) return { order: new Int32Array(0), cost: 0 }
  const meter = new Meter(budget)
  const estimates = new EstimateCache(pricer)
  const neighbours = new Neighbours(pricer.cells)
  const first = start?.slice() ?? greedyOrder(count, estimates, neighbours)
  let best: PricedOrder = { order: first, cost: Infinity }
  const offer = (order: Int32Array, cost: number): void => {
    if (cost >= best.cost * (1 - NOISE)) return
    best = { order: order.slice(), cost }
    onImprovement?.(best)
  }
  offer(first, pricer.price(first, 0, count - 1))
  if (meter.spent() >= 1) return best

  const random = new Random(seed)
  const population = [new Member(first, best.cost)]
  const breeder = new Breeder(pricer, new EstimatedOrder(first, estimates), neighbours, meter, random, offer)
  do population.push(breeder.founder(population.length === 1))
  while (population.length < MOST_MEMBERS && meter.spent() < FOUNDING_SHARE)

  for (let spent = meter.spent(); spent < 1; spent = meter.spent()) {
    const donor = random.below(population.length)
    const host = (donor + 1 + random.below(population.length - 1)) % population.length
    compete(population, breeder.child(population[donor], population[host]), WIDEST_RADIUS * (1 - spent))
  }
  return best
}
