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
  /** The estimate of the link that leads to each position, and of the one that ends the order. */
  readonly links: Float64Array
  /** The passes between two NO_PASS, so that the order's ends need no test. */
  private readonly padded: Int32Array
  /** For each way to lay a block, running sums of what that adds to its links, right up to `summedTo`. */
  private readonly sums: Float64Array
  private readonly summedTo = new Int32Array(LAYS)

  constructor(
    start: Int32Array,
    readonly estimates: EstimateCache,
  ) {
    this.padded = new Int32Array(start.length + 2).fill(NO_PASS)
    this.passes = this.padded.subarray(1, -1)
    this.trial = start.slice()
    this.positionOfCell = new Int32Array(start.length)
    this.links = new Float64Array(start.length + 1)
    this.sums = new Float64Array(LAYS * start.length)
    this.reset(start)
  }

  reset(order: Int32Array): void {
    this.trial.set(order)
    this.commit(0, order.length - 1)
  }

  /** NO_PASS just before the first position and just after the last. */
  passAt(position: number): number {
    return this.padded[position + 1]
  }

  /** Sets `move.change`. */
  weigh(move: Move): void {
    const { passes, estimates, links, sums } = this
    let change = -links[move.last + 1]
    let previous = this.passAt(move.first - 1)
    for (let block = 0; block < move.blocks; block++) {
      const start = move.starts[block]
      const end = move.ends[block]
      const lay = move.lays[block]
      const head = start + (end - start) * (lay >> 1)
      change += estimates.get(previous, passes[head] ^ (lay & FLIPPED)) - links[start]
      previous = passes[start + end - head] ^ (lay & FLIPPED)
      if (lay === AS_IS || start === end) continue
      if (this.summedTo[lay] < end) this.sumTo(end, lay)
      change += sums[LAYS * end + lay] - sums[LAYS * start + lay]
    }
    move.change = change + estimates.get(previous, this.passAt(move.last + 1))
  }

  /** Makes the trial the order. */
  commit(first: number, last: number): void {
    for (let position = first; position <= last; position++) {
      this.passes[position] = this.trial[position]
      this.positionOfCell[cellOf(this.trial[position])] = position
    }
    for (let position = first; position <= last + 1; position++) {
      this.links[position] = this.estimates.get(this.passAt(position - 1), this.passAt(position))
    }
    for (let lay = 0; lay < LAYS; lay++) this.summedTo[lay] = Math.min(this.summedTo[lay], Math.max(0, first - 1))
  }

  /** Drops the trial. */
  revert(first: number, last: number): void {
    for (let position = first; position <= last; position++) this.trial[position] = this.passes[position]
  }

  private sumTo(end: number, lay: number): void {
    const { passes, sums, estimates, links } = this
    for (let position = this.summedTo[lay] + 1; position <= end; position++) {
      const before = passes[position - 1] ^ (lay & FLIPPED)
      const after = passes[position] ^ (lay & FLIPPED)
      const link = lay & REVERSED ? estimates.get(after, before) : estimates.get(before, after)
      sums[LAYS * position + lay] = sums[LAYS * (position - 1) + lay] + link - links[position]
    }
    this.summedTo[lay] = end
  }
}
