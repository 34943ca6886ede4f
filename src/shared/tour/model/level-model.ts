import { dubinsLength } from '../../geo/dubins'
import { distance, headingOf, type Pose } from '../../geo/point'
import type { Instance } from '../instance'
import { cellOf, entryOf, exitOf, NO_PASS, opposite } from '../pass'

/** Multirotor or fixed-wing flight. */
export type Mode = 'M' | 'F'
export const MODES: readonly Mode[] = ['M', 'F']

/** The ground that an edge crosses: one cell, then the way to the next entry. */
export interface Leg {
  readonly coverM: number
  readonly straightM: number
  readonly dubinsM: number
  readonly ugvAtExit: boolean
  readonly ugvAtEntry: boolean
  /** The tour ends at this cell's exit. */
  readonly isLast: boolean
}

/** An instance's geometry and rates, in the terms that edges are priced in. */
export class LevelModel {
  readonly cellCount: number
  readonly levels: number
  /** A landing and a take-off. */
  readonly stopS: number
  readonly chargeS: number
  private readonly entries: Pose[] = []
  private readonly exits: Pose[] = []

  constructor(readonly instance: Instance) {
    this.cellCount = instance.cells.length
    this.levels = instance.levels
    this.stopS = instance.landingTime + instance.takeoffTime
    this.chargeS = instance.rechargeTimePerLevel
    for (let pass = 0; pass < 2 * this.cellCount; pass++) {
      const entry = entryOf(instance.cells, pass)
      const exit = exitOf(instance.cells, pass)
      const heading = headingOf(entry, exit)
      this.entries.push({ x: entry.x, y: entry.y, heading })
      this.exits.push({ x: exit.x, y: exit.y, heading })
    }
  }

  ugvAtEntry(pass: number): boolean {
    const cell = this.instance.cells[cellOf(pass)]
    return pass & 1 ? cell.ugvAtB : cell.ugvAtA
  }

  coverM(pass: number): number {
    return distance(this.entries[pass], this.exits[pass])
  }

  leg(from: number, to: number): Leg {
    const isLast = to === NO_PASS
    return {
      coverM: this.coverM(from),
      straightM: isLast ? 0 : distance(this.exits[from], this.entries[to]),
      dubinsM: isLast ? 0 : dubinsLength(this.exits[from], this.entries[to], this.instance.turnRadius),
      ugvAtExit: this.ugvAtEntry(opposite(from)),
      ugvAtEntry: !isLast && this.ugvAtEntry(to),
      isLast,
    }
  }

  flightS(mode: Mode, metres: number): number {
    return metres / (mode === 'M' ? this.instance.multirotorSpeed : this.instance.fixedWingSpeed)
  }

  driveS(leg: Leg): number {
    return leg.straightM / this.instance.ugvSpeed
  }

  /** What a flight takes from the battery, in multirotor metres. */
  drainM(mode: Mode, metres: number): number {
    return mode === 'M' ? metres : metres / this.instance.fixedWingRatio
  }

  /** The whole levels that an unbroken stretch of flight costs. */
  levelsFor(drainM: number): number {
    return Math.max(0, Math.ceil((drainM * this.levels) / this.instance.range - 1e-9))
  }

  /** The drain of a flight in whichever mode is thriftier. */
  leastDrainM(metres: number): number {
    return Math.min(metres, this.drainM('F', metres))
  }

  /** More than any edge takes. */
  longestEdgeS(): number {
    const { multirotorSpeed, fixedWingSpeed, ugvSpeed, turnRadius } = this.instance
    const spanM = 2 * this.entries.reduce((most, entry) => Math.max(most, distance(entry, this.entries[0])), 0)
    const flightS = (2 * spanM + 15 * turnRadius) / Math.min(multirotorSpeed, fixedWingSpeed)
    return flightS + spanM / ugvSpeed + 2 * (this.stopS + this.chargeS * this.levels) + 1
  }

  /** For each cell, the fewest levels that cover it. */
  leastCoverLevels(): number[] {
    return this.instance.cells.map(({ a, b }) => this.levelsFor(this.leastDrainM(distance(a, b))))
  }
}

export function transitM(leg: Leg, mode: Mode): number {
  return mode === 'M' ? leg.straightM : leg.dubinsM
}
