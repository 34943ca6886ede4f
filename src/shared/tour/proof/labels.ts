import type { LevelModel } from '../model/level-model'
import { DRAIN, DRIVE, FIRST_DRAIN, LAST_DRAIN, NO_STOP, ROW, STOP_IN_PLACE, TIME } from '../pricing/edge-table'

/** A label's numbers, at these offsets. */
const SOONEST = 0
const BASE = 1
const HIGHEST = 2
const LABEL = 3

const TIE_S = 1e-9

/**
 * The least time to reach a cell's entry with each battery level, as labels that can be pruned one by one.
 *
 * A label stands for one choice of edges, with the charge at its last stop left open: any level up to `highest` can be
 * had at `max(soonest, base + level × chargeS)`. Read backwards in time, a battery's empty room obeys the same rules
 * as its level, so the same labels also give the time from a cell's entry to the end of the tour.
 */
export class Labels {
  numbers = new Float64Array(4 * LABEL)
  /** Numbers in use. */
  size = 0
  private readonly levels: number
  private readonly chargeS: number

  constructor(model: LevelModel) {
    this.levels = model.levels
    this.chargeS = model.chargeS
  }

  /** The labels of a tour's start, or of its end read backwards. */
  static outset(model: LevelModel): Labels {
    const labels = new Labels(model)
    labels.restart()
    return labels
  }

  restart(): void {
    this.size = 0
    this.add(0, -this.chargeS * this.levels, this.levels)
  }

  /** Adds what the labels `source[start..end)` become by each edge of the list at `edges[list]`. */
  extend(
    source: Float64Array,
    start: number,
    end: number,
    edges: Float64Array,
    list: number,
    backwards: boolean,
  ): void {
    const { chargeS, levels } = this
    for (let row = list + 1, rowsEnd = edges[list] | 0; row < rowsEnd; row += ROW) {
      const timeS = edges[row + TIME]
      const baseS = timeS + chargeS * edges[row + DRAIN]
      const before = edges[row + (backwards ? LAST_DRAIN : FIRST_DRAIN)]
      const after = edges[row + (backwards ? FIRST_DRAIN : LAST_DRAIN)]
      const driveS = edges[row + DRIVE]
      if (driveS === NO_STOP) {
        for (let at = start; at < end; at += LABEL) {
          const highest = source[at + HIGHEST] - before
          if (highest >= 0) this.add(source[at + SOONEST] + timeS, source[at + BASE] + baseS, highest)
        }
        continue
      }
      // A stop forgets how high a label could go, so one label nearly always beats all the others here.
      let soonest = Infinity
      let base = Infinity
      for (let at = start; at <= end; at += LABEL) {
        if (at < end) {
          if (source[at + HIGHEST] < before || (source[at + SOONEST] >= soonest && source[at + BASE] >= base)) continue
        }
        if (soonest < Infinity && (at === end || source[at + SOONEST] > soonest || source[at + BASE] > base)) {
          if (driveS === STOP_IN_PLACE) this.add(soonest + timeS, base + baseS, levels - after)
          else this.addRide(soonest + timeS, base + timeS + chargeS * before, driveS, after)
        }
        if (at === end) break
        soonest = source[at + SOONEST]
        base = source[at + BASE]
      }
    }
  }

  /** Drops each label whose least time, less `levelS` for each level held, is `limitS` or more. Returns the least left. */
  prune(levelS: number, limitS: number): number {
    const { numbers, size, chargeS } = this
    let least = Infinity
    this.size = 0
    for (let at = 0; at < size; at += LABEL) {
      const soonest = numbers[at + SOONEST]
      const base = numbers[at + BASE]
      const highest = numbers[at + HIGHEST]
      const level = levelS >= chargeS ? highest : Math.min(highest, (soonest - base) / chargeS)
      const netS = Math.max(soonest, base + chargeS * level) - levelS * level
      if (!(netS < limitS)) continue
      if (netS < least) least = netS
      numbers[this.size + SOONEST] = soonest
      numbers[this.size + BASE] = base
      numbers[this.size + HIGHEST] = highest
      this.size += LABEL
    }
    return least
  }

  /** The time of the whole tour, given the backward labels of the same entry. */
  join(rest: Labels): number {
    const { numbers, chargeS, levels } = this
    let least = Infinity
    for (let at = 0; at < this.size; at += LABEL) {
      const soonest = numbers[at + SOONEST]
      const base = numbers[at + BASE]
      const highest = numbers[at + HIGHEST]
      const spare = this.spareLevels(soonest, base)
      for (let other = 0; other < rest.size; other += LABEL) {
        const lowest = levels - rest.numbers[other + HIGHEST]
        if (lowest > highest || soonest + rest.numbers[other + SOONEST] >= least) continue
        for (let tried = spare; tried <= spare + 1; tried++) {
          const level = Math.min(highest, Math.max(lowest, tried))
          const restS = Math.max(rest.numbers[other + SOONEST], rest.numbers[other + BASE] + chargeS * (levels - level))
          least = Math.min(least, Math.max(soonest, base + chargeS * level) + restS)
        }
      }
    }
    return least
  }

  /** The whole levels that a label holds at its soonest. */
  private spareLevels(soonest: number, base: number): number {
    return this.chargeS === 0 ? this.levels : Math.floor((soonest - base + TIE_S) / this.chargeS)
  }

  /** A part of a level left from an earlier ride is either lost or was topped up there: each gives a label. */
  private addRide(soonest: number, base: number, driveS: number, after: number): void {
    const { chargeS, levels } = this
    const landed = Math.max(soonest, base)
    const spareS = chargeS * this.spareLevels(landed, base)
    const shortS = base + spareS + chargeS - landed
    const left = landed + driveS
    this.add(left, Math.max(landed - spareS, left - chargeS * levels) + chargeS * after, levels - after)
    if (shortS >= chargeS - TIE_S) return
    this.add(left + shortS, Math.max(base, left + shortS - chargeS * levels) + chargeS * after, levels - after)
  }

  private add(earliest: number, base: number, highest: number): void {
    const soonest = earliest > base ? earliest : base
    let { numbers, size } = this
    for (let at = 0; at < size;) {
      const higherBy = numbers[at + HIGHEST] - highest
      const laterBy = numbers[at + SOONEST] - soonest
      const dearerBy = numbers[at + BASE] - base
      if (higherBy >= 0 && laterBy <= TIE_S && dearerBy <= TIE_S) {
        this.size = size
        return
      }
      if (higherBy <= 0 && laterBy >= -TIE_S && dearerBy >= -TIE_S) {
        size -= LABEL
        numbers[at + SOONEST] = numbers[size + SOONEST]
        numbers[at + BASE] = numbers[size + BASE]
        numbers[at + HIGHEST] = numbers[size + HIGHEST]
      } else at += LABEL
    }
    if (size === numbers.length) numbers = this.grow()
    numbers[size + SOONEST] = soonest
    numbers[size + BASE] = base
    numbers[size + HIGHEST] = highest
    this.size = size + LABEL
  }

  private grow(): Float64Array<ArrayBuffer> {
    const numbers = new Float64Array(2 * this.numbers.length)
    numbers.set(this.numbers)
    return (this.numbers = numbers)
  }
}
