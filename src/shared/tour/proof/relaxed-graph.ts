import type { Leg, LevelModel } from '../model/level-model'
import { RelaxedCost } from '../model/relaxed-cost'
import { cellOf, NO_PASS, opposite } from '../pass'
import { Neighbours } from '../search/neighbours'

/**
 * Arcs from each pass to the entries nearest its exit. One more, a far arc to NO_PASS, stands for all the others
 * and costs no more than any of them.
 */
export class RelaxedGraph {
  readonly from: Int32Array
  readonly to: Int32Array
  readonly hasFarArcs: boolean
  /** What each arc costs beyond covering its cell. */
  readonly transitS: Float64Array
  readonly transitLevels: Float64Array
  /** The cost of covering every cell, less the worth of the first battery. */
  fixedS = 0
  fixedLevels = 0
  private readonly legs: Leg[] = []

  constructor(
    private readonly model: LevelModel,
    nearest: number,
  ) {
    const passes = 2 * model.cellCount
    const neighbours = new Neighbours(model.instance.cells, nearest)
    this.hasFarArcs = neighbours.count < passes - 2
    const arcs = passes * neighbours.count
    this.from = new Int32Array(arcs)
    this.to = new Int32Array(arcs)
    this.transitS = new Float64Array(arcs)
    this.transitLevels = new Float64Array(arcs)
    for (let arc = 0; arc < arcs; arc++) {
      const from = Math.floor(arc / neighbours.count)
      const rank = arc % neighbours.count
      const to = neighbours.get(opposite(from), rank)
      const leg = model.leg(from, to)
      const isFar = this.hasFarArcs && rank === neighbours.count - 1
      this.from[arc] = from
      this.to[arc] = isFar ? NO_PASS : to
      this.legs.push(isFar ? { ...leg, dubinsM: leg.straightM, ugvAtEntry: true } : leg)
    }
  }

  /** Prices the arcs at `levelS` a level. */
  weigh(levelS: number): void {
    const { model, from, legs } = this
    const relaxed = new RelaxedCost(model, levelS)
    this.fixedS = -levelS * model.levels
    this.fixedLevels = -model.levels
    for (let cell = 0, arc = 0; cell < model.cellCount; cell++) {
      const coverS = relaxed.of(model.leg(2 * cell, NO_PASS))
      const coverLevels = relaxed.netLevels
      this.fixedS += coverS
      this.fixedLevels += coverLevels
      for (; arc < from.length && cellOf(from[arc]) === cell; arc++) {
        this.transitS[arc] = relaxed.of(legs[arc]) - coverS
        this.transitLevels[arc] = relaxed.netLevels - coverLevels
      }
    }
  }

  /** For each cell, the least `transitS` of the arcs that leave it. */
  cheapestExits(): Float64Array {
    const cheapest = new Float64Array(this.model.cellCount).fill(Infinity)
    this.from.forEach((from, arc) => (cheapest[cellOf(from)] = Math.min(cheapest[cellOf(from)], this.transitS[arc])))
    return cheapest
  }
}
