import { cellOf, NO_PASS } from '../pass'
import type { EstimateCache } from './estimate-cache'
import { AS_IS, FLIPPED, REVERSED, type Move } from './move'

const LAYS = 4

/** The order being searched, which tells in constant time what a move would do to its estimate. */
export class EstimatedOrder {
  readonly passes: Int32Array
  /** Equal to `passes`, but for a move that is being tried. */
  readonly trial: Int32Array
  readonly positionOfCell: Int32Array
  /** For each way to lay a block, running sums of the links between positions, right up to `summedTo`. */
  private readonly sums: Float64Array
  private readonly summedTo = new Int32Array(LAYS)

  constructor(
    start: Int32Array,
    private readonly estimates: EstimateCache,
  ) {
    this.passes = start.slice()
    this.trial = start.slice()
    this.positionOfCell = new Int32Array(start.length)
    this.sums = new Float64Array(LAYS * start.length)
    this.reset(start)
  }

  reset(order: Int32Array): void {
    this.trial.set(order)
    this.commit(0, order.length - 1)
  }

  /** The estimate of the link that leads to `position`, which may be one past the end. */
  linkInto(position: number): number {
    return this.estimates.get(this.passAt(position - 1), this.passAt(position))
  }

  total(): number {
    const count = this.passes.length
    return this.linkInto(0) + this.within(0, count - 1, AS_IS) + this.linkInto(count)
  }

  change(move: Move): number {
    const { passes, estimates } = this
    let change = 0
    let previous = this.passAt(move.first - 1)
    for (let block = 0; block < move.blocks; block++) {
      const start = move.starts[block]
      const end = move.ends[block]
      const lay = move.lays[block]
      change += estimates.get(previous, passes[lay & REVERSED ? end : start] ^ (lay & FLIPPED)) - this.linkInto(start)
      if (lay !== AS_IS && start < end) change += this.within(start, end, lay) - this.within(start, end, AS_IS)
      previous = passes[lay & REVERSED ? start : end] ^ (lay & FLIPPED)
    }
    return change + estimates.get(previous, this.passAt(move.last + 1)) - this.linkInto(move.last + 1)
  }

  /** Makes the trial the order. */
  commit(first: number, last: number): void {
    for (let position = first; position <= last; position++) {
      this.passes[position] = this.trial[position]
      this.positionOfCell[cellOf(this.trial[position])] = position
    }
    for (let lay = 0; lay < LAYS; lay++) this.summedTo[lay] = Math.min(this.summedTo[lay], Math.max(0, first - 1))
  }

  /** Drops the trial. */
  revert(first: number, last: number): void {
    for (let position = first; position <= last; position++) this.trial[position] = this.passes[position]
  }

  private passAt(position: number): number {
    return position < 0 || position >= this.passes.length ? NO_PASS : this.passes[position]
  }

  private within(start: number, end: number, lay: number): number {
    const row = lay * this.passes.length
    if (this.summedTo[lay] < end) this.sumTo(end, lay)
    return this.sums[row + end] - this.sums[row + start]
  }

  private sumTo(end: number, lay: number): void {
    const { passes, sums, estimates } = this
    const row = lay * passes.length
    for (let position = this.summedTo[lay] + 1; position <= end; position++) {
      const before = passes[position - 1] ^ (lay & FLIPPED)
      const after = passes[position] ^ (lay & FLIPPED)
      const link = lay & REVERSED ? estimates.get(after, before) : estimates.get(before, after)
      sums[row + position] = sums[row + position - 1] + link
    }
    this.summedTo[lay] = end
  }
}
