import type { Random } from '../../random'
import { cellOf, NO_PASS, opposite } from '../pass'
import type { EstimatedOrder } from './estimated-order'
import { AS_IS, BACKWARDS, FLIPPED, Move, REVERSED } from './move'
import type { Neighbours } from './neighbours'

const FLOOR_NEIGHBOURS = 4
/** A draw from 0 to 63 picks the first kind of move whose number it is below, and otherwise a long relocation. */
const RECUTS = 4
const TURNS = 14
const EXCHANGES = 20
const SHORT_RELOCATIONS = 40

/** Draws random moves, most of which join a pass to one of its near neighbours. */
export class Proposer {
  readonly move = new Move()
  /** A move is dropped at once if its first new link is dearer by this much than both links that it displaces. */
  tolerance = Infinity
  /** For each cell, after one for NO_PASS: about the least that a link from it costs. Less this, all links compare. */
  private readonly floors: Float64Array
  /** Ranks of neighbours to draw from, the nearer ones more often. */
  private readonly ranks: Uint8Array

  constructor(
    private readonly order: EstimatedOrder,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {
    this.ranks = Uint8Array.from({ length: 256 }, (_, draw) => neighbours.count * (draw / 256) ** 2)
    this.floors = new Float64Array(order.passes.length + 1).fill(Infinity, 1)
    for (let pass = 0; pass < 2 * order.passes.length; pass++) {
      for (let rank = 0; rank < Math.min(FLOOR_NEIGHBOURS, neighbours.count); rank++) {
        const link = order.estimates.get(pass, neighbours.get(opposite(pass), rank))
        this.floors[cellOf(pass) + 1] = Math.min(this.floors[cellOf(pass) + 1], link)
      }
    }
  }

  /** Fills `move` with a change beside the position `anchor`. False if the draw came to nothing. */
  propose(anchor: number): boolean {
    const { passes, positionOfCell, estimates } = this.order
    const bits = this.random.bits()
    const kind = bits & 63
    if (kind < RECUTS || passes.length < 3) return this.recut(anchor)

    // The new link leads onward from the anchor to the target, or else from the target to the anchor.
    const onward = (bits >> 6) & 1
    const side = 2 * onward - 1
    const nearEnd = this.neighbours.get(passes[anchor] ^ onward, this.ranks[(bits >> 7) & 255])
    const target = positionOfCell[cellOf(nearEnd)]
    const joined = nearEnd ^ onward ^ 1
    const flip = passes[target] ^ joined
    const gap = anchor + onward
    const targetGap = target + (onward ^ flip ^ 1)
    if (gap === targetGap) return false
    const from = onward ? passes[anchor] : joined
    const made = estimates.get(from, onward ? joined : passes[anchor]) - this.floors[cellOf(from) + 1]
    if (made - Math.max(this.excessOf(gap), this.excessOf(targetGap)) > this.tolerance) return false

    if (kind < TURNS) return this.turnBetween(anchor, side, target, flip)
    if (kind < EXCHANGES) return this.exchange(anchor + side, target, flip)
    const heading = (flip === FLIPPED) !== ((bits >> 15) % 8 === 0) ? -side : side
    const far = kind < SHORT_RELOCATIONS ? target + heading * ((bits >> 18) % 3) : this.farEnd(anchor + side, onward)
    return this.relocate(anchor, side, target, far, flip)
  }

  private excessOf(link: number): number {
    return this.order.links[link] - this.floors[cellOf(this.order.passAt(link - 1)) + 1]
  }

  /** Where a block should end if it is to lead well into the pass at `position`. */
  private farEnd(position: number, onward: number): number {
    const { passes, positionOfCell } = this.order
    const pass = this.order.passAt(position)
    if (pass === NO_PASS) return this.random.below(passes.length)
    return positionOfCell[cellOf(this.neighbours.get(pass ^ onward ^ 1, this.ranks[this.random.bits() & 255]))]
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
    const draw = this.random.bits() & 15
    const jumped = draw <= BACKWARDS ? draw : AS_IS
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

  /** Cuts at the anchor and at one or two other places, often the order's ends, which no neighbour list would join. */
  private recut(anchor: number): boolean {
    const one = anchor + this.random.below(2)
    const two = this.anyLink()
    const three = this.random.below(2) === 0 ? two : this.anyLink()
    const first = Math.min(one, two, three)
    const beyond = Math.max(one, two, three)
    const middle = one + two + three - first - beyond
    this.move.begin(first, beyond - 1)
    this.move.add(middle, beyond - 1, this.random.below(BACKWARDS + 1))
    this.move.add(first, middle - 1, this.random.below(BACKWARDS + 1))
    return this.move.blocks === 2 || (this.move.blocks === 1 && this.move.lays[0] !== AS_IS)
  }

  private anyLink(): number {
    const count = this.order.passes.length
    return this.random.below(3) === 0 ? count * this.random.below(2) : this.random.below(count + 1)
  }
}
