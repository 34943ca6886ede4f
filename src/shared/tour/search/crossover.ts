import type { Random } from '../../random'
import { cellOf, NO_PASS, opposite } from '../pass'
import type { EstimateCache } from './estimate-cache'
import type { Neighbours } from './neighbours'
import type { Member } from './population'

export interface Child {
  readonly order: Int32Array
  /** The positions whose link from the one before is new, and so worth a search. */
  readonly seams: number[]
}

const LONGEST_SHARE = 0.6

/** Grafts a random stretch of one order into another. */
export class Crossover {
  constructor(
    private readonly estimates: EstimateCache,
    private readonly neighbours: Neighbours,
    private readonly random: Random,
  ) {}

  childOf(donor: Member, host: Member): Child {
    const count = host.order.length
    const length = 1 + Math.floor(count * LONGEST_SHARE * this.random.next() ** 1.5)
    const start = Math.max(0, Math.min(count - length, this.random.below(count) - (length >> 1)))
    const stretch = donor.order.slice(start, start + length)
    const isGrafted = new Uint8Array(count)
    for (const pass of stretch) isGrafted[cellOf(pass)] = 1
    const rest = host.order.filter((pass) => !isGrafted[cellOf(pass)])

    const forwards = this.place(stretch, rest)
    const backwards = this.place(stretch.map(opposite).reverse(), rest)
    const { graft, gap } = backwards.cost < forwards.cost ? backwards : forwards
    const order = new Int32Array(count)
    order.set(rest.subarray(0, gap))
    order.set(graft, gap)
    order.set(rest.subarray(gap), gap + length)

    const seams = [gap, gap + length]
    for (let link = 1; link < count; link++) {
      if (!host.links(order[link - 1], order[link]) && !donor.links(order[link - 1], order[link])) seams.push(link)
    }
    return { order, seams }
  }

  /** Where the graft adds least to the estimate: beside a neighbour of its ends, or at an end of the rest. */
  private place(graft: Int32Array, rest: Int32Array): { graft: Int32Array; gap: number; cost: number } {
    const { estimates, neighbours } = this
    const first = graft[0]
    const last = graft[graft.length - 1]
    const isNear = new Uint8Array(graft.length + rest.length)
    for (let rank = 0; rank < neighbours.count; rank++) {
      isNear[cellOf(neighbours.get(first, rank))] = isNear[cellOf(neighbours.get(opposite(last), rank))] = 1
    }
    let within = 0
    for (let index = 1; index < graft.length; index++) within += estimates.get(graft[index - 1], graft[index])
    let best = { graft, gap: 0, cost: Infinity }
    for (let gap = 0; gap <= rest.length; gap++) {
      const before = gap > 0 ? rest[gap - 1] : NO_PASS
      const after = gap < rest.length ? rest[gap] : NO_PASS
      if (before !== NO_PASS && after !== NO_PASS && !isNear[cellOf(before)] && !isNear[cellOf(after)]) continue
      const cut = rest.length > 0 ? estimates.get(before, after) : 0
      const cost = estimates.get(before, first) + within + estimates.get(last, after) - cut
      if (cost < best.cost) best = { graft, gap, cost }
    }
    return best
  }
}
