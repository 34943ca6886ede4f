import { baselineOrder } from './baseline'
import type { LevelModel } from './model/level-model'
import { LevelPricer } from './pricing/level-pricer'
import { searchOrder, type PricedOrder, type SearchOptions } from './search/search'

/** The better of a greedy order and the baseline's. Its cost is Infinity if neither can be flown. */
export function firstOrder(model: LevelModel): PricedOrder {
  const pricer = new LevelPricer(model)
  const greedy = searchOrder(pricer, { seed: 0, budget: { iterations: 0 } })
  const order = baselineOrder(model)
  const cost = pricer.price(order, 0, order.length - 1)
  return cost < greedy.cost ? { order, cost } : greedy
}

/** Improves an order of the level model. The cost is Infinity if no order that can be flown was found. */
export function improveOrder(
  model: LevelModel,
  first: PricedOrder,
  options: Omit<SearchOptions, 'start'>,
): PricedOrder {
  if (first.cost < Infinity) return searchOrder(new LevelPricer(model), { ...options, start: first.order })

  // Pricing each stranding above any whole tour gives the search a slope towards orders with none.
  const rescueS = model.cellCount * model.longestEdgeS()
  let best = first
  searchOrder(new LevelPricer(model, rescueS), {
    ...options,
    start: first.order,
    onImprovement(found) {
      if (found.cost >= rescueS) return
      best = found
      options.onImprovement?.(found)
    },
  })
  return best
}
