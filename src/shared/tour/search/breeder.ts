import type { Random } from '../../random'
import { Annealer, type OrderListener } from './annealer'
import type { Meter } from './budget'
import { Crossover } from './crossover'
import type { EstimatedOrder } from './estimated-order'
import type { Neighbours } from './neighbours'
import { Member } from './population'
import type { Pricer } from './pricer'

/** A founder's iterations for each pair of cells, and a child's for each cell at a seam. */
const FOUNDER = { estimated: 6, priced: 5, hot: 0.3 }
const CHILD = { estimated: 100, priced: 200, hot: 0.12 }
/** Hot enough to forget an order altogether. */
const MELTING = 3
const COLD = 0.04
/** The part of a priced cooling that is done on softened prices. */
const SOFT_SHARE = 0.7

/** Makes the members of a population, each annealed on the estimate and then on the price. */
export class Breeder {
  private readonly annealer: Annealer
  private readonly crossover: Crossover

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
    const count = this.order.passes.length
    const hot = isFirst ? FOUNDER.hot : MELTING
    this.annealer.anchors.focusOn([])
    this.annealer.coolByEstimate({ iterations: FOUNDER.estimated * count, share: 0.2, hot, cold: 0.2 })
    return this.polish(FOUNDER.priced * count, FOUNDER.hot)
  }

  child(donor: Member, host: Member): Member {
    const { order, seams } = this.crossover.childOf(donor, host)
    this.order.reset(order)
    this.annealer.anchors.focusOn(seams)
    this.annealer.coolByEstimate({ iterations: CHILD.estimated, share: 0.2, hot: CHILD.hot, cold: CHILD.hot })
    return this.polish(CHILD.priced, CHILD.hot)
  }

  private polish(iterations: number, hot: number): Member {
    const { annealer, pricer } = this
    const soft = pricer.soften ? SOFT_SHARE : 0
    const warm = hot * (COLD / hot) ** soft
    if (pricer.soften) {
      pricer.soften(this.random.between(1, 2))
      annealer.coolByPrice({ iterations: iterations * soft, share: 0.4, hot, cold: warm }, pricer)
      pricer.soften(Infinity)
    }
    const best = new Int32Array(this.order.passes.length)
    let leastPrice = Infinity
    annealer.coolByPrice({ iterations: iterations * (1 - soft), share: 0.5, hot: warm, cold: COLD }, pricer, (order, price) => {
      best.set(order)
      leastPrice = price
      this.onOrder(order, price)
    })
    return new Member(best, leastPrice)
  }
}
