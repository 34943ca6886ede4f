import type { Random } from '../../random'
import { Anchors } from './anchors'
import type { Meter } from './budget'
import type { EstimatedOrder } from './estimated-order'
import type { Neighbours } from './neighbours'
import type { Pricer } from './pricer'
import { Proposer } from './proposer'

/** One run of the annealer. Temperatures are multiples of a typical uphill step. */
export interface Cooling {
  /** For each anchor. */
  readonly iterations: number
  /** The most that it may take of what is left of the budget; it cools faster to fit. */
  readonly share: number
  readonly hot: number
  readonly cold: number
}

/** Hears of an order, which it must copy to keep. */
export type OrderListener = (order: Int32Array, price: number) => void

const BATCH = 256
const ITERATIONS_PER_PRICED_PASS = 3
const ITERATIONS_PER_SLOW_PRICE = 2000
/** A move that the estimate rejects is priced all the same if it is within a random doubt, of about this many steps. */
const DOUBT = 0.5
/** The doubt is halved for a move of this many positions, since it takes longer to price. */
const LONG_MOVE = 20
const STEP_SAMPLES = 2000
const NOISE = 1e-9
/** Evenly spread quantiles of the exponential distribution, to spare the inner loop a logarithm. */
const EXPONENTIAL = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024))

/** Simulated annealing over signed orders. The estimate screens every move, and a pricer may have the last word. */
export class Annealer {
  readonly anchors: Anchors
  private readonly proposer: Proposer
  private readonly typicalStep: number
  private temperature = NaN
  private price = NaN
  private leastPrice = NaN

  constructor(
    private readonly order: EstimatedOrder,
    neighbours: Neighbours,
    private readonly meter: Meter,
    private readonly random: Random,
  ) {
    this.anchors = new Anchors(order)
    this.proposer = new Proposer(order, neighbours, random)
    this.typicalStep = this.sampleStep()
  }

  coolByEstimate(cooling: Cooling): void {
    this.cool(cooling, () => this.estimatedBatch())
  }

  /** `onBest` hears of the order at the start, and of each one cheaper than all before. */
  coolByPrice(cooling: Cooling, pricer: Pricer, onBest?: OrderListener): void {
    const { passes } = this.order
    this.price = this.leastPrice = pricer.price(passes, 0, passes.length - 1)
    pricer.keep?.(passes, 0, passes.length - 1)
    this.meter.count(pricer.keep ? ITERATIONS_PER_PRICED_PASS * passes.length : ITERATIONS_PER_SLOW_PRICE)
    onBest?.(passes, this.price)
    this.cool(cooling, () => this.pricedBatch(pricer, onBest))
  }

  private cool({ iterations, share, hot, cold }: Cooling, batch: () => number): void {
    const { meter, anchors } = this
    const from = meter.spent()
    for (let done = 0, progress = from < 1 ? 0 : 1; progress < 1;) {
      this.temperature = this.typicalStep * hot * (cold / hot) ** progress
      const work = batch()
      meter.count(work)
      done += work
      progress = Math.max(done / (iterations * anchors.count), (meter.spent() - from) / (share * (1 - from)))
    }
  }

  private estimatedBatch(): number {
    const { order, proposer, random, anchors } = this
    const { move } = proposer
    let work = 0
    for (; work < BATCH; work++) {
      proposer.tolerance = this.temperature * EXPONENTIAL[random.bits() & 1023]
      if (!proposer.propose(anchors.next())) continue
      order.weigh(move)
      if (!(move.change <= proposer.tolerance)) continue
      move.write(order.passes, order.trial)
      order.commit(move.first, move.last)
      work += (move.last - move.first) >> 2
    }
    return work
  }

  private pricedBatch(pricer: Pricer, onBest?: OrderListener): number {
    const { order, proposer, random, anchors } = this
    const { move } = proposer
    let work = 0
    for (; work < BATCH; work++) {
      const bits = random.bits()
      const allowed = this.temperature * EXPONENTIAL[bits & 1023]
      const draw = EXPONENTIAL[(bits >> 10) & 1023]
      const doubt = DOUBT * this.typicalStep * draw * draw
      proposer.tolerance = allowed + doubt
      if (!proposer.propose(anchors.next())) continue
      order.weigh(move)
      const { first, last } = move
      if (move.change > allowed + (doubt * LONG_MOVE) / (LONG_MOVE + last - first)) continue
      move.write(order.passes, order.trial)
      const price = pricer.price(order.trial, first, last)
      work += pricer.keep ? ITERATIONS_PER_PRICED_PASS * (last - first + 4) : ITERATIONS_PER_SLOW_PRICE
      if (price > this.price + allowed) order.revert(first, last)
      else this.accept(price, pricer, onBest)
    }
    return work
  }

  private accept(price: number, pricer: Pricer, onBest?: OrderListener): void {
    const { order, anchors } = this
    const { first, last, starts, blocks } = this.proposer.move
    if (price < this.price - NOISE) {
      for (let block = 0; block < blocks; block++) anchors.spreadTo(starts[block])
      anchors.spreadTo(last + 1)
    }
    order.commit(first, last)
    pricer.keep?.(order.passes, first, last)
    this.price = price
    if (price >= this.leastPrice - NOISE) return
    this.leastPrice = price
    onBest?.(order.passes, price)
  }

  private sampleStep(): number {
    const { order, proposer, random } = this
    const steps: number[] = []
    for (let draw = 0; draw < STEP_SAMPLES; draw++) {
      if (!proposer.propose(random.below(order.passes.length))) continue
      order.weigh(proposer.move)
      if (proposer.move.change > NOISE) steps.push(proposer.move.change)
    }
    return (
      Float64Array.from(steps)
        .sort()
        .at(steps.length / 10) ?? 1
    )
  }
}
