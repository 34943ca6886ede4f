import type { ChargeRange } from './voltage-evidence'

/** A gauge shows whole percents, and may creep by one without meaning anything. */
const GAUGE_NOISE = 0.02
/** A change of less than this is no evidence. */
const TELLING = 0.05
/** A step of the voltage by this much across a restart is another pack, and so is a gauge this far off a fault. */
const GROSS = 0.2
/** For a pack to recover from the load of its landing. */
const RECOVERY_S = 30
/** A gauge that sees a charger has moved by then. */
const STANDING_S = 180
/** A charger reaches the full voltage early, and then tapers for this share of the time again, or this much charge. */
const TAPER = { share: 0.3, charge: 0.15 }

export interface GroundReading {
  timeS: number
  gauge: number
  range: ChargeRange | null
  /** The autopilot has restarted since the last reading. */
  hasRestarted: boolean
}

export interface GaugeKind {
  /** It counts what is drawn, and so takes any pack for full when it starts. */
  startsFull: boolean
  /** How far above what the voltage allows a sound one may read. */
  tolerance: number
}

export interface GroundBelief {
  charge: number
  doubt: 'reads-high' | 'reads-low' | null
}

/** The charge that a flight ended with, and how much more its gauge read. */
export interface Landing {
  charge: number
  gaugeError: number
}

/** The last moment at which the charge was known, which later readings are held against. */
interface Baseline {
  timeS: number
  gauge: number
  charge: number
  low: number
}

/**
 * The charge of a resting pack, over one stay on the ground. The gauge is believed while the voltage allows it. Otherwise
 * the charge is the least that the voltage shows, and no more than the charger can have added since it was last known.
 */
export class GroundCharge {
  private baseline?: Baseline
  private last?: GroundReading
  private isGaugeFalse = false
  private seesCharger = false
  private isDeclaredFull = false
  private fullSinceS: number | null = null

  /** `chargedPerS` is what the charger adds in a second. `landing` is unset unless a flight has just ended. */
  constructor(
    private readonly kind: GaugeKind,
    private readonly chargedPerS: number,
    private readonly landing: Landing | undefined,
  ) {}

  /** The operator's word counts unless the next reading's voltage contradicts it. */
  declareFull(): void {
    this.isDeclaredFull = true
  }

  read(reading: GroundReading): GroundBelief {
    const baseline = (this.baseline = this.baselineAfter(reading))
    const { gauge, range, timeS } = reading
    this.last = reading
    this.fullSinceS = range?.high === 1 ? (this.fullSinceS ?? timeS) : null
    const readsHigh = this.readsHigh(reading)
    this.isGaugeFalse ||= readsHigh && timeS - baseline.timeS > RECOVERY_S

    if (readsHigh || this.isGaugeFalse) return this.beliefOf(this.byVoltage(reading, baseline), gauge)
    const rise = gauge - baseline.gauge
    if (rise > GAUGE_NOISE) {
      // A leap is a gauge that has been set.
      this.seesCharger = rise < 2 * TELLING
      this.baseline = { timeS, gauge, charge: gauge, low: range?.low ?? 0 }
    }
    if (rise > GAUGE_NOISE || this.seesCharger || !range) return { charge: gauge, doubt: null }
    if (this.missesCharger(timeS, range, baseline)) {
      return { charge: Math.max(gauge, this.byVoltage(reading, baseline)), doubt: 'reads-low' }
    }
    const isFarBelow = gauge < range.low - GROSS && timeS - baseline.timeS > STANDING_S
    return { charge: gauge, doubt: isFarBelow ? 'reads-low' : null }
  }

  private baselineAfter(reading: GroundReading): Baseline {
    const { baseline, last, isDeclaredFull } = this
    const { gauge, range, hasRestarted } = reading
    this.isDeclaredFull = false
    if (isDeclaredFull && (!range || range.high === 1)) return this.begin(reading, 1)
    if (!baseline || !last) return this.begin(reading, this.chargeOnLanding(reading))
    const isNewPack = hasRestarted && range && last.range && Math.abs(range.low - last.range.low) > GROSS
    if (isDeclaredFull || isNewPack || (hasRestarted && !this.kind.startsFull)) return this.begin(reading, null)
    this.isGaugeFalse ||= hasRestarted && gauge > last.gauge + TELLING
    return baseline
  }

  /** The charger may have begun before this reading. A restart would have spoilt the gauge. */
  private chargeOnLanding({ gauge, hasRestarted }: GroundReading): number | null {
    if (!this.landing || (hasRestarted && !this.kind.startsFull)) return null
    return hasRestarted ? this.landing.charge : gauge - this.landing.gaugeError
  }

  /** With no `known` charge, the gauge is taken unless the voltage is against it. */
  private begin(reading: GroundReading, known: number | null): Baseline {
    const { timeS, gauge, range } = reading
    const low = range?.low ?? 0
    this.seesCharger = false
    this.isGaugeFalse = known === null ? this.readsHigh(reading) : Math.abs(gauge - known) > GAUGE_NOISE
    return { timeS, gauge, low, charge: known ?? (this.isGaugeFalse ? low : gauge) }
  }

  private readsHigh({ gauge, range }: GroundReading): boolean {
    return range !== null && gauge > range.high + this.kind.tolerance
  }

  /** The gauge has stood still while the voltage rose, for long enough that the charger should have moved it. */
  private missesCharger(timeS: number, range: ChargeRange, baseline: Baseline): boolean {
    return range.low > baseline.low + TELLING && this.mostAddedBy(timeS, baseline) > TELLING
  }

  private byVoltage({ timeS, range }: GroundReading, baseline: Baseline): number {
    if (!range) return baseline.charge
    if (range.high < baseline.charge) return range.low
    const shown = this.hasTapered(timeS, baseline) ? 1 : range.low
    return Math.max(baseline.charge, Math.min(shown, baseline.charge + this.mostAddedBy(timeS, baseline)))
  }

  private hasTapered(timeS: number, baseline: Baseline): boolean {
    if (this.fullSinceS === null) return false
    const taperS = Math.max(TAPER.share * (this.fullSinceS - baseline.timeS), TAPER.charge / this.chargedPerS)
    return timeS - this.fullSinceS >= taperS
  }

  private mostAddedBy(timeS: number, baseline: Baseline): number {
    return this.chargedPerS * (timeS - baseline.timeS)
  }

  private beliefOf(charge: number, gauge: number): GroundBelief {
    if (Math.abs(gauge - charge) <= TELLING) return { charge, doubt: null }
    return { charge, doubt: gauge > charge ? 'reads-high' : 'reads-low' }
  }
}
