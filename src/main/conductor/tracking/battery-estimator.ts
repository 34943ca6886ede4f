import type { VehicleStatus } from '@shared/fleet'
import type { Pack } from '@shared/project/battery-pack'
import type { UavProfile } from '@shared/project/vehicles'
import type { VehicleState } from '../../vehicle/state/vehicle-state'
import { GroundCharge, type GaugeKind, type GroundBelief, type Landing } from './ground-charge'
import { chargeRangeAt, chargeRateC, leastIdleVoltsAt } from './voltage-evidence'

const COUNTING: GaugeKind = { followsVoltage: false, tolerance: 0.02 }
const GAUGES: Record<VehicleStatus['autopilot'], GaugeKind> = {
  ardupilot: COUNTING,
  other: COUNTING,
  // PX4's follows the voltage by itself, along a straight line that it calls full at 4.05 V a cell.
  px4: { followsVoltage: true, tolerance: 0.15 },
}

export interface BatteryBelief {
  /** What decisions go by. Null is unknown, and never means empty. */
  charge: number | null
  /** What the autopilot says, and how much more that is than the charge. */
  gauge: number | null
  gaugeError: number
  doubt: GroundBelief['doubt']
  /** Null where there is no voltage to hold the gauge against. */
  pack: Pack | null
  /** How long the charge has been reckoned with no reading. */
  unknownS: number
  /** For a pack that was first seen on a charger: the least that it may hold, and what it must show with that off. */
  unproven?: { least: number; leastIdleV: number }
}

export interface BatteryContext {
  /** The project's own, and not a revision's, whose battery is scaled. */
  uav: UavProfile
  elapsedS: number
  /** As the journal has them. A pilot may arm before it has an error for the flight. */
  gaugeError: number | undefined
  drain: number
}

/** The aircraft's charge, as far as the evidence shows it. */
export class BatteryEstimator {
  belief: BatteryBelief = { charge: null, gauge: null, gaugeError: 0, doubt: null, pack: null, unknownS: 0 }
  private onGround?: GroundCharge
  private timeS = 0
  private boots = 0
  private isDeclaredFull = false
  private landing?: Landing

  declareFull(): void {
    this.isDeclaredFull = true
  }

  distrustGauge(): void {
    this.onGround?.distrustGauge()
  }

  observe(state: VehicleState, context: BatteryContext): void {
    this.timeS += context.elapsedS
    this.belief = state.telemetry.armed ? this.underLoad(state, context) : this.atRest(state, context)
  }

  /** Under load the voltage says little, so the gauge's fall is believed. With no reading, the profile's power is. */
  private underLoad({ telemetry, boots }: VehicleState, context: BatteryContext): BatteryBelief {
    const { belief } = this
    const { uav, elapsedS, gaugeError = belief.gaugeError, drain } = context
    const gauge = telemetry.battery.fraction
    const wing = telemetry.vtolState === 'fixedWing' ? uav.fixedWing : undefined
    const used = (drain * (wing?.powerW ?? Math.max(uav.powerW, uav.hoverPowerW)) * elapsedS) / 3600 / uav.batteryWh
    const reckoned = belief.charge === null ? null : belief.charge - used
    const level = gauge === null ? reckoned : gauge - gaugeError
    const charge = level === null ? null : Math.max(0, level)
    // Arming on the deck does not end the stay there.
    if (telemetry.airborne !== false) {
      this.onGround = undefined
      this.landing = charge === null ? undefined : { charge, gaugeError }
    }
    this.boots = boots
    const unknownS = gauge === null ? belief.unknownS + elapsedS : 0
    return { charge, gauge, gaugeError, doubt: null, pack: belief.pack, unknownS }
  }

  private atRest({ telemetry, autopilot, boots }: VehicleState, { uav }: BatteryContext): BatteryBelief {
    const { fraction: gauge, voltageV } = telemetry.battery
    const range = chargeRangeAt(uav, voltageV)
    const pack = range?.pack ?? null
    if (gauge === null) return { charge: null, gauge, gaugeError: 0, doubt: null, pack, unknownS: 0 }

    const kind = GAUGES[autopilot]
    this.onGround ??= new GroundCharge(kind, chargeRateC(uav) / 3600, this.landing)
    if (this.isDeclaredFull) this.onGround.declareFull()
    const { charge, doubt } = this.onGround.read({
      timeS: this.timeS,
      gauge,
      range,
      hasRestarted: boots !== this.boots,
    })
    this.isDeclaredFull = false
    this.boots = boots
    // One that follows the voltage comes right by itself in flight.
    const gaugeError = kind.followsVoltage ? 0 : Math.max(0, gauge - charge)
    const unproven =
      range && this.onGround.isUnproven
        ? { least: range.low, leastIdleV: leastIdleVoltsAt(uav, range.pack, charge - kind.tolerance) }
        : undefined
    return { charge, gauge, gaugeError, doubt, pack, unknownS: 0, unproven }
  }
}
