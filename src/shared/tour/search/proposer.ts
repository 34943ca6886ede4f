import type { Random } from '../../random'
import { cellOf, opposite } from '../pass'
import type { EstimatedOrder } from './estimated-order'
import { AS_IS, BACKWARDS, FLIPPED, Move, REVERSED } from './move'
import type { Neighbours } from './neighbours'

/** Draws random moves, most of which join a pass to one of its near neighbours. */
export class Proposer {
  readonly move = new Move()

  constructor(
    private readonly order: EstimatedOrder,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {}

  /** Fills `move` with a change beside the position `anchor`. False if the draw came to nothing. */
  propose(anchor: number): boolean {
    const { passes, positionOfCell } = this.order
    const kind = this.random.below(100)
    if (kind < 10 || passes.length < 3) return this.recut(anchor)

    const side = this.random.below(2) === 0 ? 1 : -1
    const nearEnd = this.nearEnd(side === 1 ? opposite(passes[anchor]) : passes[anchor])
    const target = positionOfCell[cellOf(nearEnd)]
    const flip = passes[target] === (side === 1 ? nearEnd : opposite(nearEnd)) ? AS_IS : FLIPPED
    if (kind < 30) return this.turnBetween(anchor, side, target, flip)
    if (kind < 40) return this.exchange(anchor + side, target, flip)

    const heading = (flip === FLIPPED) !== (this.random.below(8) === 0) ? -side : side
    const far = kind < 70 ? target + heading * this.random.below(3) : this.farEnd(anchor + side, side)
    return this.relocate(anchor, side, target, far, flip)
  }

  private nearEnd(end: number): number {
    const draw = this.random.next()
    return this.neighbours.get(end, Math.floor(draw * draw * this.neighbours.count))
  }

  /** Where a block should end if it is to lead well into the pass at `position`. */
  private farEnd(position: number, side: number): number {
    const { passes, positionOfCell } = this.order
    if (position < 0 || position >= passes.length) return this.random.below(passes.length)
    return positionOfCell[cellOf(this.nearEnd(side === 1 ? passes[position] : opposite(passes[position])))]
  }

  /** 2-opt: turns round what lies between the anchor and the target. */
  private turnBetween(anchor: number, side: number, target: number, flip: number): boolean {
    const first = Math.min(anchor, target) + (side === 1 ? 1 : 0)
    const last = Math.max(anchor, target) - (side === 1 ? 0 : 1)
    const isAhead = (target - anchor) * side > 0
    this.move.begin(first, last)
    this.move.add(first, last, REVERSED | (isAhead ? flip : FLIPPED))
    return first < last || flip === FLIPPED
  }

  private exchange(slot: number, target: number, flip: number): boolean {
    if (slot < 0 || slot >= this.order.passes.length || slot === target) return false
    const first = Math.min(slot, target)
    const last = Math.max(slot, target)
    const otherFlip = this.random.below(2)
    this.move.begin(first, last)
    this.move.add(last, last, last === target ? flip : otherFlip)
    this.move.add(first + 1, last - 1, AS_IS)
    this.move.add(first, first, first === target ? flip : otherFlip)
    return true
  }

  /** Or-opt: brings the block from `target` to `far` beside the anchor, target first. */
  private relocate(anchor: number, side: number, target: number, far: number, flip: number): boolean {
    const start = Math.min(target, far)
    const end = Math.max(target, far)
    if (start < 0 || end >= this.order.passes.length || (start <= anchor && anchor <= end)) return false
    const lay = flip | ((far - target) * side < 0 ? REVERSED : AS_IS)
    const gap = side === 1 ? anchor + 1 : anchor
    if (lay === AS_IS && (gap === start || gap === end + 1)) return false
    // Taking one strip out of a back-and-forth sweep leaves those it jumps over facing the wrong way.
    const jumped = this.random.below(4) === 0 ? 1 + this.random.below(3) : AS_IS
    if (gap <= start) {
      this.move.begin(gap, end)
      this.move.add(start, end, lay)
      this.move.add(gap, start - 1, jumped)
    } else {
      this.move.begin(start, gap - 1)
      this.move.add(end + 1, gap - 1, jumped)
      this.move.add(start, end, lay)
    }
    return true
  }

  /** Cuts at the anchor and at two links that are likely to be long, which no neighbour list would join. */
  private recut(anchor: number): boolean {
    const one = anchor + this.random.below(2)
    const two = this.dearLink()
    const three = this.random.below(2) === 0 ? two : this.dearLink()
    const first = Math.min(one, two, three)
    const beyond = Math.max(one, two, three)
    const middle = one + two + three - first - beyond
    this.move.begin(first, beyond - 1)
    this.move.add(middle, beyond - 1, this.random.below(BACKWARDS + 1))
    this.move.add(first, middle - 1, this.random.below(BACKWARDS + 1))
    return this.move.blocks === 2 || (this.move.blocks === 1 && this.move.lays[0] !== AS_IS)
  }

  private dearLink(): number {
    const count = this.order.passes.length
    return this.random.below(3) === 0 ? count * this.random.below(2) : this.random.below(count + 1)
  }
}
