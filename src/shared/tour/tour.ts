import { edgesOf, edgeTime, flyEdge, type Edge, type EdgeName, type FlownEdge } from './model/edges'
import type { LevelModel } from './model/level-model'
import { cellOf, NO_PASS } from './pass'
import { OrderPricer } from './pricing/order-pricer'

export interface Step {
  readonly cell: number
  readonly entry: 'a' | 'b'
  readonly edge: EdgeName
  /** Levels charged, one number for each landing. */
  readonly charges: readonly number[]
}

export interface Tour {
  /** Seconds. */
  readonly cost: number
  readonly steps: readonly Step[]
}

const TIE = 1e-12

/** Flies an order from a full battery, taking the edge that `choose` gives at each position; null if it gives none. */
export function flyOrder(
  model: LevelModel,
  order: Int32Array,
  choose: (edges: Edge[], level: number, position: number) => FlownEdge | null,
): Tour | null {
  const steps: Step[] = []
  let cost = 0
  let level = model.levels
  for (const [position, pass] of order.entries()) {
    const flown = choose(edgesOf(model, model.leg(pass, order[position + 1] ?? NO_PASS)), level, position)
    if (!flown) return null
    steps.push({ cell: cellOf(pass), entry: pass & 1 ? 'b' : 'a', edge: flown.name, charges: flown.charges })
    cost += flown.timeS
    level = flown.arrivalLevel
  }
  return { cost, steps }
}

/** The best modes, stops and charges for an order, or null if it cannot be flown. */
export function tourOf(model: LevelModel, order: Int32Array): Tour | null {
  const pricer = new OrderPricer(model)
  pricer.keep(order, 0, order.length - 1)
  return flyOrder(model, order, (edges, level, position) => {
    const leastS = pricer.timeToFinish(position, level)
    if (leastS === Infinity) return null
    // Edges come fewest landings first, so of equal tours this is the one that lands latest.
    for (const edge of edges) {
      for (let wanted = 0; wanted <= model.levels; wanted++) {
        const timeS = edgeTime(model, edge, level, wanted) + pricer.timeToFinish(position + 1, wanted)
        if (timeS <= leastS + TIE * (leastS + model.chargeS * model.levels)) return flyEdge(model, edge, level, wanted)
      }
    }
    return null
  })
}
