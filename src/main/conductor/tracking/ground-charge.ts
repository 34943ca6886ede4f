import type { ChargeRange } from './voltage-evidence'

/** A gauge shows whole percents, and may creep by one without meaning anything. */
const GAUGE_NOISE = 0.02
/** A change of less than this is no evidence. */
const TELLING = 0.05
/** No charger moves a gauge this far between two readings. */
const LEAP = 0.1
/** A voltage that steps by this much across a restart is another pack's. A gauge this far below it is stale. */
const GROSS = 0.2
/** For a pack to recover from the load of its landing. */
const RECOVERY_S = 60
/** A gauge that sees a charger has moved by then. */
const STANDING_S = 180
/** A charger reaches the full voltage early, and from then on adds charge at about this share of its rate. */
const TAPERED_RATE = 0.5

export interface GroundReading {
  timeS: number
  gauge: number
  range: ChargeRange | null
  /** The autopilot has restarted since the last reading. */
  hasRestarted: boolean
}

export interface GaugeKind {
  /** Otherwise it counts what is drawn, and so takes any pack for full when it starts. */
  followsVoltage: boolean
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

/** A moment at which the charge was known. */
interface Known {
  timeS: number
  charge: number
}

/** The latest such moment, with the readings that later ones are held against. */
interface Baseline extends Known {
  gauge: number
  low: number
  high: number
}

/**
 * The charge of a resting pack, over one stay on the ground. The gauge is believed while the voltage allows it. Otherwise
 * the charge is the least that the voltage shows, and no more than the charger can have added since it was last known.
 */
export class GroundCharge {
  private baseline?: Baseline
  /** Unset for a pack that was not seen to land. */
  private landed?: Known
  private last?: GroundReading
  private isGaugeFalse = false
  private seesCharger = false
  private isDeclaredFull = false
  private fullVoltageSinceS: number | null = null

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

  /** The voltage fell once the charger was off, so it had only been lifted. */
  distrustGauge(): void {
    if (!this.last?.range) return
    this.baseline = baselineOf(this.last, this.last.range.low)
    this.isGaugeFalse = true
    this.fullVoltageSinceS = null
  }

  /** Nothing but a voltage, which a charger may be lifting, bears the gauge out. */
  get isUnproven(): boolean {
    return this.chargedPerS > 0 && this.landed === undefined && !this.isGaugeFalse
  }

  read(reading: GroundReading): GroundBelief {
    const { gauge, range, timeS } = reading
    if (!this.last && this.landing) this.landed = { timeS, charge: this.landing.charge }
    const baseline = (this.baseline = this.baselineAfter(reading))
    this.last = reading
    this.fullVoltageSinceS = range?.high === 1 ? (this.fullVoltageSinceS ?? timeS) : null
    const isRecovering = this.landed !== undefined && timeS - this.landed.timeS < RECOVERY_S
    this.isGaugeFalse ||= !isRecovering && this.readsHigh(reading)
    if (!this.isGaugeFalse) return this.byGauge(reading, baseline)
    const charge = this.byVoltage(reading, baseline)
    if (Math.abs(gauge - charge) <= TELLING) return { charge, doubt: null }
    return { charge, doubt: gauge > charge ? 'reads-high' : 'reads-low' }
  }

  private baselineAfter(reading: GroundReading): Baseline {
    const { baseline, last, isDeclaredFull } = this
    const { gauge, range } = reading
    const hasRestarted = reading.hasRestarted || this.hasLeapt(reading)
    const isNewPack = hasRestarted && range && last?.range && Math.abs(range.high - last.range.high) > GROSS
    if (isDeclaredFull || isNewPack) {
      this.isDeclaredFull = false
      this.landed = undefined
      return this.begin(reading, isDeclaredFull && (!range || range.high === 1) ? 1 : null)
    }
    if (hasRestarted && this.kind.followsVoltage) return this.begin(reading, null)
    if (!baseline || !last) return this.begin(reading, this.chargeOnLanding(gauge, hasRestarted))
    this.isGaugeFalse ||= hasRestarted && gauge > last.gauge + TELLING
    return baseline
  }

  /** A counting gauge can show a restart before the autopilot's clock does, by more than a charger can have added. */
  private hasLeapt({ gauge, timeS }: GroundReading): boolean {
    const { kind, last, landing, baseline } = this
    if (kind.followsVoltage) return false
    if (!last || !baseline) return landing !== undefined && gauge - landing.gaugeError > landing.charge + LEAP
    return gauge > last.gauge + LEAP && gauge > this.mostBy(timeS, baseline) + TELLING
  }

  /** The charger may have begun before this reading. A restart would have spoilt the gauge. */
  private chargeOnLanding(gauge: number, hasRestarted: boolean): number | null {
    if (!this.landing) return null
    return hasRestarted ? this.landing.charge : gauge - this.landing.gaugeError
  }

  /** With no `known` charge, the gauge is taken unless the voltage is against it. */
  private begin(reading: GroundReading, known: number | null): Baseline {
    const { gauge, range } = reading
    this.seesCharger = false
    this.isGaugeFalse = known === null ? this.readsHigh(reading) : Math.abs(gauge - known) > GAUGE_NOISE
    return baselineOf(reading, known ?? (this.isGaugeFalse && range ? range.low : gauge))
  }

  private readsHigh({ gauge, range }: GroundReading): boolean {
    return range !== null && gauge > range.high + this.kind.tolerance
  }

  private byGauge(reading: GroundReading, baseline: Baseline): GroundBelief {
    const { gauge, range, timeS } = reading
    // A charger lifts the voltage, and with it a gauge that follows the voltage.
    const isLifted = this.kind.followsVoltage && this.chargedPerS > 0
    const charge = isLifted && this.landed ? Math.min(gauge, this.mostBy(timeS, this.landed)) : gauge
    const rise = gauge - baseline.gauge
    if (rise > GAUGE_NOISE) {
      // A leap is a gauge that has been set.
      this.seesCharger = rise < LEAP
      this.baseline = baselineOf(reading, charge)
    }
    const isStanding = timeS - baseline.timeS > STANDING_S
    if (rise > GAUGE_NOISE || (this.seesCharger && !isStanding) || !range) return { charge, doubt: null }
    const hasVoltageRisen = range.high > baseline.high + TELLING || range.low > baseline.low + TELLING
    if (hasVoltageRisen && this.mostBy(timeS, baseline) > gauge + TELLING) {
      return { charge: Math.max(charge, this.byVoltage(reading, baseline)), doubt: 'reads-low' }
    }
    return { charge, doubt: gauge < range.low - GROSS && isStanding ? 'reads-low' : null }
  }

  private byVoltage({ timeS, range }: GroundReading, baseline: Baseline): number {
    if (!range) return baseline.charge
    if (range.high < baseline.charge) return range.low
    const tapered = TAPERED_RATE * this.chargedPerS * (timeS - (this.fullVoltageSinceS ?? timeS))
    return Math.max(baseline.charge, Math.min(1, range.low + tapered, this.mostBy(timeS, baseline)))
  }

  /** The most that the charger can have made of a known charge. */
  private mostBy(timeS: number, known: Known): number {
    return known.charge + this.chargedPerS * (timeS - known.timeS)
  }
}

function baselineOf({ timeS, gauge, range }: GroundReading, charge: number): Baseline {
  return { timeS, gauge, charge, low: range?.low ?? 0, high: range?.high ?? 1 }
}
