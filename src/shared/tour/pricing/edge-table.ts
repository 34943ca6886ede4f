import { visitEdges, type EdgeVisitor } from '../model/edges'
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
  private used = 0
  /** The list being written, and the time to drive its leg. */
  private list = 0
  private driveS = NaN
  /** Pairs of a key and the offset of its list. */
  private readonly slots: Int32Array
  private readonly stride: number

  /**
   * `numbers` is filled with lists of rows, each after a header that holds the offset of its end.
   * With `rescueS`, the UAV may also be fetched from any cell's exit at that cost, so every order has a price.
   */
  constructor(
    private readonly model: LevelModel,
    readonly numbers: Float64Array = new Float64Array(EdgeTable.sizeFor(model)),
    private readonly rescueS?: number,
  ) {
    this.stride = 2 * model.cellCount + 1
    this.slots = new Int32Array(2 * Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(this.stride ** 2))))
  }

  static sizeFor({ cellCount }: LevelModel): number {
    return Math.min(MOST_NUMBERS, (2 * cellCount + 1) ** 2 * LONGEST_LIST)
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
    const list = (this.list = this.used++)
    this.driveS = model.driveS(leg)
    visitEdges(model, leg, this.consider)
    if (this.rescueS !== undefined && !leg.isLast && !(leg.ugvAtExit && leg.ugvAtEntry)) {
      const timeS = this.rescueS + model.flightS('M', leg.coverM + leg.straightM)
      this.consider('-YDU', 'M', 'M', timeS, model.levelsFor(model.leastDrainM(leg.coverM)), 0)
    }
    numbers[list] = this.used
    return list
  }

  /** Adds an edge unless a row is as good in every way, and drops the rows that it is as good as. */
  private readonly consider: EdgeVisitor = (way, _cover, _transit, timeS, first, second) => {
    const { numbers } = this
    const flies = way === '' || way === '-Y'
    const edge = this.used
    numbers[edge + TIME] = timeS
    numbers[edge + DRAIN] = first + second
    numbers[edge + FIRST_DRAIN] = first
    numbers[edge + LAST_DRAIN] = flies ? first : way === '-DUY' ? second : 0
    numbers[edge + DRIVE] = flies ? NO_STOP : way === '-DTU' ? this.driveS : STOP_IN_PLACE
    for (let row = this.list + 1; row < edge; row += ROW) if (dominates(numbers, row, edge)) return
    this.used = this.list + 1
    for (let row = this.used; row <= edge; row += ROW) {
      if (row < edge && dominates(numbers, edge, row)) continue
      for (let field = 0; field < ROW; field++) numbers[this.used++] = numbers[row + field]
    }
  }
}

/** A ride is no worse than a stop in place that takes as long as the ride and its drive. */
function dominates(numbers: Float64Array, one: number, other: number): boolean {
  const isAlike = numbers[one + DRIVE] === numbers[other + DRIVE]
  if (!isAlike && !(numbers[one + DRIVE] >= 0 && numbers[other + DRIVE] === STOP_IN_PLACE)) return false
  return (
    numbers[one + TIME] + (isAlike ? 0 : numbers[one + DRIVE]) <= numbers[other + TIME] &&
    numbers[one + DRAIN] <= numbers[other + DRAIN] &&
    numbers[one + FIRST_DRAIN] <= numbers[other + FIRST_DRAIN] &&
    numbers[one + LAST_DRAIN] <= numbers[other + LAST_DRAIN]
  )
}
