import { edgesOf, edgeTime, flyEdge, type Edge, type EdgeName, type FlownEdge } from './model/edges'
import type { LevelModel } from './model/level-model'
import { cellOf, NO_PASS } from './pass'
import type { Labels } from './pricing/labels'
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

/** Bounds the label comparisons of one order. It binds only on long orders with very many levels. */
const LABEL_WORK = 1e7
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
  const pricer = new OrderPricer(model, { mostLabels: Math.ceil(Math.sqrt(LABEL_WORK / order.length)) })
  pricer.keep(order, 0, order.length - 1)
  return flyOrder(model, order, (edges, level, position) => bestEdge(model, edges, level, pricer.tail(position + 1)))
}

function bestEdge(model: LevelModel, edges: Edge[], level: number, rest: Labels): FlownEdge | null {
  let best: FlownEdge | null = null
  let leastS = Infinity
  for (const edge of edges) {
    for (const wanted of arrivalsWorthTrying(model, edge, level, rest)) {
      const timeS = edgeTime(model, edge, level, wanted) + rest.timeAt(model.levels - wanted)
      if (timeS * (1 + TIE) >= leastS) continue
      best = flyEdge(model, edge, level, wanted)
      leastS = timeS
    }
  }
  return best
}

/**
 * Past the level that an edge brings at no cost, each level costs as much as it can save later.
 * So it is enough to try that level, the next (which a ride may have half paid for), and each level that the rest needs.
 */
function arrivalsWorthTrying(model: LevelModel, edge: Edge, level: number, rest: Labels): number[] {
  if (edgeTime(model, edge, level, 0) === Infinity) return []
  const free = flyEdge(model, edge, level, 0).arrivalLevel
  return edge.drains.length === 1
    ? [free]
    : [free, free + 1, ...rest.highestLevels().map((room) => model.levels - room)]
}
