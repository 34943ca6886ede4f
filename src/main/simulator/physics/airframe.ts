import type { FixedWing, UavProfile } from '@shared/project/vehicles'
import { clamp } from './vector'

export const VERTICAL_MPS2 = 1.5
/** A profile's rate of descent is a setting, which the firmware may exceed up to this. */
const FASTEST_DESCENT_MPS = 3
const FORWARD_TRANSITION_S = 10

/** How the aircraft is held up. */
export type Form = 'rotor' | 'toWing' | 'wing' | 'toRotor'

interface Transition {
  seconds: number
  accelerationMps2: number
}

/** The machine that a profile describes: its averages turned into accelerations, limits and power curves. */
export class Airframe {
  readonly accelerationMps2: number
  readonly topAirspeedMps: number
  readonly spoolS: number
  private readonly rotorLimits: { climbMps: number; descentMps: number }
  readonly wing?: FixedWing & Record<'toWing' | 'toRotor', Transition>

  constructor(readonly profile: UavProfile) {
    const { speedMps, turnS, takeoffS, climbMps, descentMps, fixedWing } = profile
    // Stopping and setting off again loses speed / acceleration seconds.
    this.accelerationMps2 = clamp(speedMps / turnS, 0.5, 8)
    this.topAirspeedMps = 2 * speedMps
    this.spoolS = Math.max(0, takeoffS - climbMps / VERTICAL_MPS2)
    this.rotorLimits = { climbMps, descentMps: Math.max(descentMps, FASTEST_DESCENT_MPS) }
    if (fixedWing) {
      const overTheRun = fixedWing.speedMps ** 2 / (2 * fixedWing.transitionM)
      const forward = Math.max(overTheRun, fixedWing.speedMps / FORWARD_TRANSITION_S)
      this.wing = {
        ...fixedWing,
        toWing: { seconds: fixedWing.speedMps / forward, accelerationMps2: forward },
        toRotor: { seconds: Math.max(1, (fixedWing.speedMps - speedMps) / overTheRun), accelerationMps2: overTheRun },
      }
    }
  }

  /** The fastest climb and descent. */
  verticalLimits(form: Form): { climbMps: number; descentMps: number } {
    return this.wing && form !== 'rotor' ? this.wing : this.rotorLimits
  }

  powerW(form: Form, airspeedMps: number, climbMps: number): number {
    const { climbPowerW, hoverPowerW } = this.profile
    const liftingW = ((climbPowerW - hoverPowerW) * Math.max(0, climbMps)) / this.profile.climbMps
    return this.levelPowerW(form, airspeedMps) + liftingW
  }

  private levelPowerW(form: Form, airspeedMps: number): number {
    const { wing, profile } = this
    if (!wing || form === 'rotor') {
      const ratio = airspeedMps / profile.speedMps
      // Past the cruising speed, drag takes over, and its power grows with the cube.
      if (ratio > 1) return profile.powerW * (0.85 + 0.15 * ratio ** 3)
      return profile.hoverPowerW + (profile.powerW - profile.hoverPowerW) * ratio ** 2
    }
    if (form !== 'wing') return wing.powerW + (wing.transitionWh * 3600) / wing[form].seconds
    // At cruise, induced and parasitic drag take equal shares.
    const ratio = Math.max(0.5, airspeedMps / wing.speedMps)
    return (wing.powerW * (1 / ratio + ratio ** 3)) / 2
  }
}
