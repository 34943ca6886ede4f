import type { LevelModel } from '../model/level-model'
import { NO_PASS } from '../pass'
import { EdgeTable } from './edge-table'
import { stepKernel, type Kernel } from './step-kernel'

/**
 * The time of an order under its best modes, stops and charges: a shortest path over battery levels.
 *
 * A head is a row with the time to reach an entry, for each level. Read backwards in time, a battery's empty room obeys
 * the same rules as its level, so the same step fills the tails: the time from an entry to the end, for each amount of room.
 * With both kept, a change is priced in time linear in its own length.
 */
export class OrderPricer {
  private readonly edges: EdgeTable
  private readonly levels: number
  private readonly chargeS: number
  private readonly kept: Int32Array
  private readonly kernel: Kernel
  /** The edge table, the heads, the tails and two rows to work in. */
  private readonly numbers: Float64Array
  private readonly width: number
  private readonly heads: number
  private readonly tails: number
  /** The kept order's heads are right up to this position, and its tails from that one. */
  private headsTo = 0
  private tailsFrom: number

  /** See EdgeTable for `rescueS`. */
  constructor(model: LevelModel, rescueS?: number) {
    const { cellCount, levels, chargeS } = model
    this.levels = levels
    this.chargeS = chargeS
    this.kept = new Int32Array(cellCount)
    this.width = (levels + 4) & ~1
    this.heads = (EdgeTable.sizeFor(model) + 1) & ~1
    this.tails = this.heads + (cellCount + 1) * this.width
    this.tailsFrom = cellCount
    const { kernel, numbers } = stepKernel(levels, chargeS, this.tails + (cellCount + 3) * this.width)
    this.kernel = kernel
    this.numbers = numbers
    this.edges = new EdgeTable(model, numbers.subarray(0, this.heads), rescueS)
    const outset = Float64Array.from({ length: this.width }, (_, level) =>
      level > levels ? Infinity : -chargeS * level,
    )
    numbers.set(outset, this.head(0))
    numbers.set(outset, this.tail(cellCount))
  }

  price(order: Int32Array, first: number, last: number): number {
    const { numbers, levels } = this
    const start = Math.max(0, first - 1)
    let head = this.head(start)
    for (let position = start; position <= last; position++) {
      const next = numbers.length - (1 + (position & 1)) * this.width
      this.carry(head, next, order, position, 0)
      if (numbers[next] === Infinity) return Infinity
      head = next
    }
    return this.kernel.join(8 * head, 8 * this.tail(last + 1)) + this.chargeS * levels
  }

  keep(order: Int32Array, first: number, last: number): void {
    for (let position = first; position <= last; position++) this.kept[position] = order[position]
    this.headsTo = Math.min(this.headsTo, Math.max(0, first - 1))
    this.tailsFrom = Math.max(this.tailsFrom, last + 1)
  }

  /** From now on any edge may borrow so many levels at this cost, which makes the price a relaxation. 0 ends it. */
  protected allowLoans(levels: number, levelS: number): void {
    this.kernel.lend(8 * levels, levels * (levelS - this.chargeS))
    this.headsTo = 0
    this.tailsFrom = this.kept.length
  }

  /** For the kept order, from the entry at a position. */
  timeToFinish(position: number, level: number): number {
    const room = this.levels - level
    return this.numbers[this.tail(position) + room] + this.chargeS * room
  }

  private head(position: number): number {
    for (; this.headsTo < position; this.headsTo++) {
      const source = this.heads + this.headsTo * this.width
      this.carry(source, source + this.width, this.kept, this.headsTo, 0)
    }
    return this.heads + position * this.width
  }

  private tail(position: number): number {
    for (; this.tailsFrom > position; this.tailsFrom--) {
      const source = this.tails + this.tailsFrom * this.width
      this.carry(source, source - this.width, this.kept, this.tailsFrom - 1, 1)
    }
    return this.tails + position * this.width
  }

  private carry(source: number, target: number, order: Int32Array, position: number, backwards: 0 | 1): void {
    const list = this.edges.find(order[position], position + 1 < order.length ? order[position + 1] : NO_PASS)
    this.kernel.step(8 * source, 8 * target, 8 * list, backwards)
  }
}
