import { cellOf, NO_PASS } from '../pass'
import type { RelaxedGraph } from './relaxed-graph'
import { SpanningForest } from './spanning-forest'

const MOMENTUM = 0.85

/**
 * Held and Karp's bound, for passes. A tour's arcs form a forest over the cells and one hub that takes the far arcs.
 * The lightest such forest need not enter and leave each cell as a tour does, so those rules are priced in:
 * whatever the prices, they cancel over a true tour, and the bound holds.
 */
export class TreeRelaxation {
  /** The levels that the last forest drained, beyond those it charged and the first battery. */
  overdraft = 0
  private readonly forest: SpanningForest
  private readonly weights: Float64Array
  /** One for each pass, on leaving it as often as it is entered; then one for each cell, on leaving it once. */
  private readonly prices: Float64Array
  private readonly excess: Float64Array
  private readonly drift: Float64Array
  private readonly leavingS: Float64Array
  private readonly passes: number

  constructor(
    cellCount: number,
    private readonly graph: RelaxedGraph,
  ) {
    const heads = graph.to.map((pass) => (pass === NO_PASS ? cellCount : cellOf(pass)))
    this.forest = new SpanningForest(cellCount + 1, graph.from.map(cellOf), heads)
    this.weights = new Float64Array(heads.length)
    this.passes = 2 * cellCount
    this.prices = new Float64Array(3 * cellCount)
    this.excess = new Float64Array(3 * cellCount)
    this.drift = new Float64Array(3 * cellCount)
    this.leavingS = new Float64Array(this.passes)
    graph
      .cheapestExits()
      .forEach((seconds, cell) => (this.prices[this.passes + cell] = seconds < Infinity ? -seconds : 0))
  }

  /** The bound at the present prices. */
  solve(): number {
    const { graph, prices, passes, weights, excess, forest, leavingS } = this
    const { from, to, transitS } = graph
    let seconds = graph.fixedS
    let first = 0
    let last = 0
    for (let pass = 0; pass < passes; pass++) {
      leavingS[pass] = prices[passes + cellOf(pass)] - prices[pass]
      seconds -= prices[passes + cellOf(pass)] / 2
      if (prices[pass] < prices[first]) first = pass
      if (leavingS[pass] < leavingS[last]) last = pass
    }
    excess.fill(0, 0, passes).fill(-1, passes)
    this.count(last, first)
    seconds += prices[first] + leavingS[last]

    for (let arc = 0; arc < weights.length; arc++) {
      weights[arc] = transitS[arc] + leavingS[from[arc]] + (to[arc] === NO_PASS ? 0 : prices[to[arc]])
    }
    const arcs = forest.arcs.subarray(0, forest.find(weights))
    // A tree that spans the hub too has one arc more than a tour.
    const spare = graph.hasFarArcs ? arcs.reduce((most, arc) => (weights[arc] > weights[most] ? arc : most)) : -1
    this.overdraft = graph.fixedLevels
    for (const arc of arcs) {
      if (arc === spare) continue
      seconds += weights[arc]
      this.overdraft += graph.transitLevels[arc]
      this.count(from[arc], to[arc])
    }
    return seconds
  }

  /** Raises the price of each rule by how far the last forests broke it. */
  ascend(stepS: number): void {
    const { prices, excess, drift } = this
    // A far arc does not pay to enter its pass, which is sound only while that price is not negative.
    const floored = this.graph.hasFarArcs ? this.passes : 0
    for (let rule = 0; rule < prices.length; rule++) {
      drift[rule] = MOMENTUM * drift[rule] + (1 - MOMENTUM) * excess[rule]
      prices[rule] += stepS * drift[rule]
      if (rule < floored && prices[rule] < 0) prices[rule] = 0
    }
  }

  private count(from: number, to: number): void {
    this.excess[from]--
    this.excess[this.passes + cellOf(from)]++
    if (to !== NO_PASS) this.excess[to]++
  }
}
