import { MODES, transitM, type Leg, type LevelModel } from './level-model'

/**
 * Prices legs with no battery: each level drained costs `levelS`, and each level charged earns it back.
 * As a tour drains at most one battery more than it charges, these prices less `levels × levelS` never exceed its time.
 */
export class RelaxedCost {
  /** The levels drained less those charged by the cheapest edge of the leg last priced. */
  netLevels = 0
  private readonly stopS: number
  private readonly stopLevels: number

  /** `levelS` is from 0 to `dearestLevelS`. With a `surchargeS` on each stop the prices are no longer a bound. */
  constructor(
    private readonly model: LevelModel,
    private readonly levelS: number,
    private readonly surchargeS = 0,
  ) {
    this.stopLevels = levelS > model.chargeS ? model.levels : 0
    this.stopS = model.stopS + surchargeS + (model.chargeS - levelS) * this.stopLevels
  }

  /** Infinity if no edge fits the battery. */
  of(leg: Leg): number {
    const { model, levelS } = this
    let least = Infinity
    for (const x of MODES) {
      const coverDrainM = model.drainM(x, leg.coverM)
      const cover = model.levelsFor(coverDrainM)
      if (cover > model.levels) continue
      const coverS = model.flightS(x, leg.coverM)
      for (const y of MODES) {
        const flightS = coverS + model.flightS(y, transitM(leg, y))
        const transitDrainM = model.drainM(y, transitM(leg, y))
        const both = model.levelsFor(coverDrainM + transitDrainM)
        const transit = model.levelsFor(transitDrainM)
        if (both <= model.levels) least = this.lesser(least, flightS + levelS * both, both)
        if (leg.ugvAtExit && transit <= model.levels) {
          const stopping = flightS + levelS * (cover + transit) + this.stopS
          least = this.lesser(least, stopping, cover + transit - this.stopLevels)
        }
      }
      if (leg.ugvAtExit && leg.ugvAtEntry) {
        const driveS = model.driveS(leg)
        const charge = this.stopLevels || (driveS > 0 ? Math.min(model.levels, driveS / model.chargeS) : 0)
        const riding =
          coverS + model.stopS + this.surchargeS + Math.max(driveS, model.chargeS * charge) + levelS * (cover - charge)
        least = this.lesser(least, riding, cover - charge)
      }
    }
    return least
  }

  private lesser(least: number, cost: number, netLevels: number): number {
    if (cost >= least) return least
    this.netLevels = netLevels
    return cost
  }
}

/** The price of a level at which a stop for a full charge just pays for itself. */
export function dearestLevelS(model: LevelModel): number {
  return model.chargeS + model.stopS / model.levels
}
