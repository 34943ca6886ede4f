import type { LevelModel } from '../model/level-model'
import { NO_PASS } from '../pass'
import { EdgeTable } from './edge-table'
import { Labels } from './labels'

export interface OrderPricerOptions {
  /** Beyond this many labels at one entry, the price may be a little above the least. */
  readonly mostLabels: number
  /** See EdgeTable. */
  readonly rescueS?: number
}

/** The time of an order under its best modes, stops and charges. A change is priced in time linear in its length. */
export class OrderPricer {
  private readonly edges: EdgeTable
  private readonly mostLabels: number
  private readonly kept: Int32Array
  /** The kept order's labels at each entry: from the start, right up to `headsTo`, and to the end, from `tailsFrom`. */
  private readonly heads: Labels[]
  private readonly tails: Labels[]
  private headsTo = 0
  private tailsFrom: number
  private readonly scratch: readonly Labels[]

  constructor(model: LevelModel, { mostLabels, rescueS }: OrderPricerOptions) {
    const outsets = (): Labels[] => Array.from({ length: model.cellCount + 1 }, () => Labels.outset(model))
    this.edges = new EdgeTable(model, rescueS)
    this.mostLabels = mostLabels
    this.kept = new Int32Array(model.cellCount)
    this.heads = outsets()
    this.tails = outsets()
    this.tailsFrom = model.cellCount
    this.scratch = [new Labels(model), new Labels(model)]
  }

  price(order: Int32Array, first: number, last: number): number {
    const start = Math.max(0, first - 1)
    let labels = this.head(start)
    for (let position = start; position <= last && labels.size > 0; position++) {
      labels = this.step(labels, this.scratch[position & 1], order, position, false)
    }
    return labels.join(this.tail(last + 1))
  }

  keep(order: Int32Array, first: number, last: number): void {
    for (let position = first; position <= last; position++) this.kept[position] = order[position]
    this.headsTo = Math.min(this.headsTo, Math.max(0, first - 1))
    this.tailsFrom = Math.max(this.tailsFrom, last + 1)
  }

  /** The kept order's labels from its start to the entry at a position. */
  head(position: number): Labels {
    for (; this.headsTo < position; this.headsTo++) {
      this.step(this.heads[this.headsTo], this.heads[this.headsTo + 1], this.kept, this.headsTo, false)
    }
    return this.heads[position]
  }

  /** The kept order's labels from the entry at a position to its end, by the battery's empty room. */
  tail(position: number): Labels {
    for (; this.tailsFrom > position; this.tailsFrom--) {
      this.step(this.tails[this.tailsFrom], this.tails[this.tailsFrom - 1], this.kept, this.tailsFrom - 1, true)
    }
    return this.tails[position]
  }

  private step(source: Labels, target: Labels, order: Int32Array, position: number, backwards: boolean): Labels {
    const list = this.edges.find(order[position], position + 1 < order.length ? order[position + 1] : NO_PASS)
    target.size = 0
    target.extend(source.numbers, 0, source.size, this.edges.numbers, list, backwards)
    target.thin(this.mostLabels)
    return target
  }
}
