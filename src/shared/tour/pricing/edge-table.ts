import { edgesOf, type Edge } from '../model/edges'
import type { LevelModel } from '../model/level-model'

/** An edge's numbers, at these offsets in its row. */
export const TIME = 0
export const DRAIN = 1
export const FIRST_DRAIN = 2
export const LAST_DRAIN = 3
/** The seconds of a ride, or one of the two marks below. */
export const DRIVE = 4
export const ROW = 5
export const NO_STOP = -2
export const STOP_IN_PLACE = -1

const MOST_SLOTS = 2 ** 18
const MOST_NUMBERS = 2 ** 21
const LONGEST_LIST = 1 + 20 * ROW

/** The edges worth taking between two passes, packed for the inner loop and remembered until the table is full. */
export class EdgeTable {
  /** Lists of rows, each after a header that holds the offset of its end. */
  readonly numbers: Float64Array
  private used = 0
  /** Pairs of a key and the offset of its list. */
  private readonly slots: Int32Array
  private readonly stride: number

  /** With `rescueS`, the UAV may also be fetched from any cell's exit at that cost, so every order has a price. */
  constructor(
    private readonly model: LevelModel,
    private readonly rescueS?: number,
  ) {
    this.stride = 2 * model.cellCount + 1
    this.slots = new Int32Array(2 * Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(this.stride ** 2))))
    this.numbers = new Float64Array(Math.min(MOST_NUMBERS, this.stride ** 2 * LONGEST_LIST))
  }

  /** The offset of the list's header, good until the next call. */
  find(from: number, to: number): number {
    const key = (from + 1) * this.stride + to + 1
    const slot = (2 * key) & (this.slots.length - 1)
    if (this.slots[slot] !== key) {
      const list = this.append(from, to)
      this.slots[slot] = key
      this.slots[slot + 1] = list
    }
    return this.slots[slot + 1]
  }

  private append(from: number, to: number): number {
    const { numbers, model } = this
    if (this.used + LONGEST_LIST > numbers.length) {
      this.slots.fill(0)
      this.used = 0
    }
    const leg = model.leg(from, to)
    const edges = edgesOf(model, leg)
    if (this.rescueS !== undefined && !leg.isLast && !(leg.ugvAtExit && leg.ugvAtEntry)) {
      const drains = [model.levelsFor(model.leastDrainM(leg.coverM)), 0]
      edges.push({ name: 'M-DTU', timeS: this.rescueS + model.flightS('M', leg.coverM + leg.straightM), drains })
    }
    const list = this.used++
    for (const { timeS, drains, driveS } of undominated(edges)) {
      numbers[this.used + TIME] = timeS
      numbers[this.used + DRAIN] = drains.reduce((sum, drain) => sum + drain)
      numbers[this.used + FIRST_DRAIN] = drains[0]
      numbers[this.used + LAST_DRAIN] = drains[drains.length - 1]
      numbers[this.used + DRIVE] = driveS ?? (drains.length === 1 ? NO_STOP : STOP_IN_PLACE)
      this.used += ROW
    }
    numbers[list] = this.used
    return list
  }
}

function undominated(edges: Edge[]): Edge[] {
  let kept: Edge[] = []
  for (const edge of edges) {
    if (kept.some((other) => dominates(other, edge))) continue
    kept = [...kept.filter((other) => !dominates(edge, other)), edge]
  }
  return kept
}

function dominates(one: Edge, other: Edge): boolean {
  return (
    one.drains.length === other.drains.length &&
    one.driveS === other.driveS &&
    one.timeS <= other.timeS &&
    one.drains.every((drain, stretch) => drain <= other.drains[stretch])
  )
}
