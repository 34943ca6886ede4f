import type { LevelModel } from '../model/level-model'
import { cellOf, NO_PASS } from '../pass'
import { EdgeTable } from '../pricing/edge-table'
import type { PricedOrder } from '../search/search'
import { CompletionBound } from './completion-bound'
import { Labels } from './labels'

export const MOST_EXACT_CELLS = 16

export interface ExactOptions {
  /** An order to beat, which prunes the others; its cost may be Infinity. */
  readonly known: PricedOrder
  /** The price of a level for pruning. Any that a RelaxedCost takes is sound, and the lower bound's prunes most. */
  readonly levelS: number
  readonly cancelled?: () => boolean
}

const SETS_BETWEEN_POLLS = 16

/** The best of all orders, with a cost of Infinity if none can be flown; null if cancelled. */
export function exactOrder(model: LevelModel, { known, levelS, cancelled }: ExactOptions): PricedOrder | null {
  const subsets = new SubsetLabels(model, new CompletionBound(model, levelS), known.cost)
  for (let flown = 0; flown < subsets.everyCell; flown++) {
    if (flown % SETS_BETWEEN_POLLS === 0 && cancelled?.()) return null
    subsets.fill(flown)
  }
  const found = subsets.bestOrder()
  return found.cost < known.cost ? found : known
}

/** Held and Karp's recursion on labels. A state is a set of cells flown and the pass at whose entry the UAV now is. */
class SubsetLabels {
  readonly everyCell: number
  private readonly passes: number
  private readonly edges: EdgeTable
  private readonly outset: Labels
  private readonly scratch: Labels
  /** Each state's labels lie in `store`, from its offset to the next state's. */
  private store = new Float64Array(1024)
  private readonly offsets: Int32Array
  /** Each state's least time, with the levels that it holds taken off at the bound's price. */
  private readonly netS: Float64Array
  private readonly livePasses: Int32Array

  constructor(
    private readonly model: LevelModel,
    private readonly bound: CompletionBound,
    private readonly limitS: number,
  ) {
    this.everyCell = (1 << model.cellCount) - 1
    this.passes = 2 * model.cellCount
    this.edges = new EdgeTable(model)
    this.outset = Labels.outset(model)
    this.scratch = new Labels(model)
    this.offsets = new Int32Array(this.everyCell * this.passes + 1)
    this.netS = new Float64Array(this.everyCell * this.passes).fill(Infinity)
    this.livePasses = new Int32Array(this.passes)
  }

  /** Finds the labels of a set's states. Sets must come in rising order. */
  fill(flown: number): void {
    const { passes, scratch, bound, livePasses, netS, offsets, edges } = this
    let live = 0
    for (let last = 0; last < passes; last++) {
      if (has(flown, last) && netS[this.stateBefore(flown, last)] < Infinity) livePasses[live++] = last
    }
    for (let pass = 0; pass < passes; pass++) {
      const state = flown * passes + pass
      offsets[state + 1] = offsets[state]
      if (has(flown, pass) || (live === 0 && flown > 0)) continue
      const slackS = this.limitS - bound.restS(pass, this.everyCell ^ flown ^ (1 << cellOf(pass)))
      if (flown === 0) scratch.restart()
      else scratch.size = 0
      for (let index = 0; index < live; index++) {
        const last = livePasses[index]
        const before = this.stateBefore(flown, last)
        if (!(netS[before] + bound.arcS(last, pass) < slackS)) continue
        scratch.extend(this.store, offsets[before], offsets[before + 1], edges.numbers, edges.find(last, pass), false)
      }
      netS[state] = scratch.prune(bound.levelS, slackS)
      this.save(state)
    }
  }

  /** Walks back from the end, taking each time the pass whose state best joins what follows. */
  bestOrder(): PricedOrder {
    const order = new Int32Array(this.model.cellCount)
    let cost = Infinity
    let tail = this.outset
    for (let position = order.length - 1, flown = this.everyCell; position >= 0; position--) {
      const rest = tail
      cost = Infinity
      for (let pass = 0; pass < this.passes; pass++) {
        if (!has(flown, pass)) continue
        const longer = new Labels(this.model)
        const list = this.edges.find(pass, order[position + 1] ?? NO_PASS)
        longer.extend(rest.numbers, 0, rest.size, this.edges.numbers, list, true)
        const seconds = this.load(this.stateBefore(flown, pass)).join(longer)
        if (seconds >= cost) continue
        cost = seconds
        tail = longer
        order[position] = pass
      }
      if (cost === Infinity) break
      flown ^= 1 << cellOf(order[position])
    }
    return { order, cost }
  }

  private stateBefore(flown: number, last: number): number {
    return (flown ^ (1 << cellOf(last))) * this.passes + last
  }

  private save(state: number): void {
    const { numbers, size } = this.scratch
    const start = this.offsets[state]
    if (start + size > this.store.length) {
      const store = new Float64Array(2 * (start + size))
      store.set(this.store)
      this.store = store
    }
    for (let at = 0; at < size; at++) this.store[start + at] = numbers[at]
    this.offsets[state + 1] = start + size
  }

  private load(state: number): Labels {
    const labels = new Labels(this.model)
    labels.numbers = this.store.slice(this.offsets[state], this.offsets[state + 1])
    labels.size = labels.numbers.length
    return labels
  }
}

function has(cells: number, pass: number): boolean {
  return (cells & (1 << cellOf(pass))) !== 0
}
