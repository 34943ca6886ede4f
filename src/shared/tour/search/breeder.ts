import type { Random } from '../../random'
import { Annealer, type OrderListener } from './annealer'
import type { Meter } from './budget'
import { Crossover } from './crossover'
import type { EstimatedOrder } from './estimated-order'
import type { Neighbours } from './neighbours'
import { Member } from './population'
import type { Pricer } from './pricer'

/** A founder's iterations are for each pair of cells. A slow pricer leaves nearly all the work to the estimate. */
const FOR_QUICK_PRICER = { estimated: 6, share: 0.2, warm: 0.3, handOver: 0.2, priced: 5 }
const FOR_SLOW_PRICER = { estimated: 60, share: 0.45, warm: 0.5, handOver: 0.01, priced: 0.5 }
/** Hot enough to forget an order altogether. */
const MELTING = 3
const COLD = 0.04
/** Founders are handed over at up to this many times the temperature, so that some stray far from the estimate's best. */
const FOUNDER_SPREAD = 4

/** A child's iterations are for each cell at a seam. */
const CHILD = { estimated: 100, priced: 200, coolest: 0.12, hottest: 1 }
/** Children are heated until no more than this share of them fall back to a parent. */
const REPEATS = 0.2

/** A priced cooling goes through equal stages, each stricter than the last. */
const STRICTNESSES = [1, 3, Infinity]

/** Makes the members of a population, each annealed on the estimate and then on the price. */
export class Breeder {
  private readonly annealer: Annealer
  private readonly crossover: Crossover
  private childHeat = CHILD.coolest

  /** `onOrder` hears of the orders on the way, at their true price. */
  constructor(
    private readonly pricer: Pricer,
    private readonly order: EstimatedOrder,
    neighbours: Neighbours,
    meter: Meter,
    private readonly random: Random,
    private readonly onOrder: OrderListener,
  ) {
    this.annealer = new Annealer(order, neighbours, meter, random)
    this.crossover = new Crossover(order.estimates, neighbours, random)
  }

  /** The first keeps the outline of the starting order, which on a large job there is no time to find again. */
  founder(isFirst: boolean): Member {
    const { estimated, share, warm, handOver, priced } = this.pricer.keep ? FOR_QUICK_PRICER : FOR_SLOW_PRICER
    const count = this.order.passes.length
    const cold = handOver * (isFirst ? 1 : FOUNDER_SPREAD ** this.random.next())
    this.annealer.anchors.focusOn([])
    this.annealer.coolByEstimate({ iterations: estimated * count, share, hot: isFirst ? warm : MELTING, cold })
    return this.polish(priced * count, Math.max(COLD, 1.5 * cold))
  }

  child(donor: Member, host: Member): Member {
    const { order, seams } = this.crossover.childOf(donor, host)
    const hot = this.childHeat
    const cold = this.pricer.keep ? hot : FOR_SLOW_PRICER.handOver
    this.order.reset(order)
    this.annealer.anchors.focusOn(seams)
    this.annealer.coolByEstimate({ iterations: CHILD.estimated, share: 0.2, hot, cold })
    const child = this.polish(CHILD.priced, hot)
    const repeats = child.costsTheSameAs(donor) || child.costsTheSameAs(host)
    const heat = hot * Math.exp(0.1 * (Number(repeats) - REPEATS))
    this.childHeat = Math.max(CHILD.coolest, Math.min(CHILD.hottest, heat))
    return child
  }

  private polish(iterations: number, hot: number): Member {
    const { annealer, pricer } = this
    const best = new Int32Array(this.order.passes.length)
    let leastPrice = Infinity
    const onBest: OrderListener = (order, price) => {
      best.set(order)
      leastPrice = price
      this.onOrder(order, price)
    }
    const stages = pricer.soften ? STRICTNESSES : [Infinity]
    const scale = 2 ** this.random.next()
    const temperatureAt = (stage: number): number => hot * (COLD / hot) ** (stage / stages.length)
    for (const [stage, strictness] of stages.entries()) {
      pricer.soften?.(scale * strictness)
      annealer.coolByPrice(
        {
          iterations: iterations / stages.length,
          share: 0.3,
          hot: temperatureAt(stage),
          cold: temperatureAt(stage + 1),
        },
        pricer,
        strictness === Infinity ? onBest : undefined,
      )
    }
    return new Member(best, leastPrice)
  }
}
