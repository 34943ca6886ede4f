import { NO_PASS, opposite } from '../pass'
import type { PricedOrder } from './pricer'

/** An order with its links laid out for comparing. */
export class Member implements PricedOrder {
  /** For each cell end, the end that it is linked to, whichever way that is flown. */
  private readonly mates: Int32Array

  constructor(
    readonly order: Int32Array,
    readonly cost: number,
  ) {
    this.mates = new Int32Array(2 * order.length).fill(NO_PASS)
    for (let position = 1; position < order.length; position++) {
      this.mates[opposite(order[position - 1])] = order[position]
      this.mates[order[position]] = opposite(order[position - 1])
    }
  }

  links(from: number, to: number): boolean {
    return this.mates[opposite(from)] === to
  }

  costsTheSameAs({ cost }: Member): boolean {
    return Math.abs(cost - this.cost) <= 1e-10 * cost
  }

  /** The share of the links that the two do not have in common. */
  distanceTo({ mates }: Member): number {
    let different = 0
    for (let end = 0; end < mates.length; end++) if (mates[end] !== this.mates[end]) different++
    return different / mates.length
  }
}

/**
 * Lets a child take the place of the member most like it, if one is within `radius`, and otherwise of the worst.
 * So a good order cannot fill the population with its own variants before the radius shrinks.
 */
export function compete(population: Member[], child: Member, radius: number): void {
  let rival = -1
  let nearest = Infinity
  let worst = 0
  for (const [index, member] of population.entries()) {
    if (member.cost > population[worst].cost) worst = index
    const distance = member.distanceTo(child)
    if (distance > radius) continue
    if (member.cost < child.cost) return
    if (distance < nearest) [rival, nearest] = [index, distance]
  }
  if (rival >= 0) population[rival] = child
  else if (child.cost <= population[worst].cost) population[worst] = child
}
