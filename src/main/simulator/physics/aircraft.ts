import { distance, type Point } from '@shared/geo/point'
import { VERTICAL_MPS2, type Airframe, type Form } from './airframe'
import { Battery } from './battery'
import type { Body } from './body'
import { STEP_S } from './step'
import type { Environment } from './environment'
import {
  angleOf,
  approach,
  clamp,
  dot,
  limited,
  magnitude,
  minus,
  plus,
  polar,
  scaled,
  wrapAngle,
  ZERO,
} from './vector'

const GRAVITY_MPS2 = 9.81
const FALL_MPS = 20
const CRASH_MPS = 5.5
const STEEPEST_SLOPE = 10
const YAW_RATE = Math.PI / 2
/** Shares of the hover power, on the ground with the motors on. */
const IDLE_SHARE = 0.02
const SPOOL_SHARE = 0.6
/** A profile's turn radius is one that can be followed, so the wing can bank a little past it. */
const TURN_HEADROOM = 1.2
const TURN_RESPONSE_S = 0.6
const WING_ACCELERATION_MPS2 = 2
const LEAN_PER_MPS = 0.015
const LEAN_RATE = 1

/** A point mass that follows a demanded velocity as fast as its airframe allows. */
export class Aircraft implements Body {
  altM: number
  velocity = ZERO
  climbMps = 0
  heading = Math.PI / 2
  roll = 0
  pitch = 0
  airborne = false
  motorsOn = false
  crashed = false
  /** The speed at which it last met the ground. */
  touchdownMps?: number
  form: Form = 'rotor'
  readonly battery: Battery
  /** Over the ground. On the wing, `velocity` gives only the course, and `wingAirspeedMps` the speed. */
  readonly demand = { velocity: ZERO, climbMps: 0, wing: false, wingAirspeedMps: 0 }
  private below: { point: Point; groundM: number }
  private formS = 0
  private spooledS = 0

  constructor(
    readonly airframe: Airframe,
    readonly environment: Environment,
    public position: Point,
  ) {
    this.altM = environment.groundM(position)
    this.below = { point: position, groundM: this.altM }
    this.battery = new Battery(airframe.profile)
  }

  get airspeedMps(): number {
    return magnitude(minus(this.velocity, this.environment.wind))
  }

  /** Exact at the ground. Aloft it is measured from a point nearby, since looking up terrain is most of a step's work. */
  get heightM(): number {
    const { position: point, altM } = this
    const isStale = distance(point, this.below.point) * STEEPEST_SLOPE > Math.max(0, altM - this.below.groundM)
    if (isStale) this.below = { point, groundM: this.environment.groundM(point) }
    return altM - this.below.groundM
  }

  get accelerationMps2(): number {
    const { wing, accelerationMps2 } = this.airframe
    return wing && (this.form === 'toWing' || this.form === 'toRotor')
      ? wing[this.form].accelerationMps2
      : accelerationMps2
  }

  step(): void {
    const powered = this.motorsOn && !this.crashed && this.battery.fraction > 0
    if (!this.airborne) return this.sit(powered)
    if (powered) this.fly()
    else this.fall()
    this.position = plus(this.position, scaled(this.velocity, STEP_S))
    this.altM += this.climbMps * STEP_S
    if (this.heightM <= 0) this.meetGround()
  }

  private sit(powered: boolean): void {
    const spooling = powered && this.demand.climbMps > 0
    this.spooledS = spooling ? this.spooledS + STEP_S : 0
    this.battery.draw(powered ? this.airframe.profile.hoverPowerW * (spooling ? SPOOL_SHARE : IDLE_SHARE) : 0)
    if (!spooling || this.spooledS < this.airframe.spoolS) return
    this.airborne = true
    this.velocity = ZERO
  }

  private fly(): void {
    const { wing } = this.airframe
    this.changeForm()
    if (wing && this.form === 'wing') this.bank(wing.speedMps ** 2 / wing.turnRadiusM)
    else this.lean()
    const limits = this.airframe.verticalLimits(this.form)
    const climbMps = clamp(this.demand.climbMps, -limits.descentMps, limits.climbMps)
    this.climbMps = approach(this.climbMps, climbMps, VERTICAL_MPS2 * STEP_S)
    this.battery.draw(this.airframe.powerW(this.form, this.airspeedMps, this.climbMps))
  }

  private changeForm(): void {
    const { wing } = this.airframe
    const [goal, transition] = this.demand.wing ? (['wing', 'toWing'] as const) : (['rotor', 'toRotor'] as const)
    if (!wing || this.form === goal) return
    this.formS = this.form === transition ? this.formS + STEP_S : 0
    this.form = this.formS < wing[transition].seconds ? transition : goal
  }

  private lean(): void {
    const { wind } = this.environment
    const topMps = this.form === 'toWing' ? this.demand.wingAirspeedMps : this.airframe.topAirspeedMps
    const air = limited(minus(this.demand.velocity, wind), topMps)
    const change = limited(minus(plus(air, wind), this.velocity), this.accelerationMps2 * STEP_S)
    this.velocity = plus(this.velocity, change)
    if (magnitude(this.demand.velocity) > 1) {
      const nose = angleOf(this.form === 'rotor' ? this.demand.velocity : air)
      this.heading += clamp(wrapAngle(nose - this.heading), -YAW_RATE * STEP_S, YAW_RATE * STEP_S)
    }
    const tilt = plus(scaled(change, 1 / (STEP_S * GRAVITY_MPS2)), scaled(minus(this.velocity, wind), LEAN_PER_MPS))
    this.settle(dot(tilt, polar(this.heading - Math.PI / 2, 1)), -dot(tilt, polar(this.heading, 1)))
  }

  private bank(turningMps2: number): void {
    const { wind } = this.environment
    const airspeedMps = approach(this.airspeedMps, this.demand.wingAirspeedMps, WING_ACCELERATION_MPS2 * STEP_S)
    const course = angleOf(this.demand.velocity)
    const crab = Math.asin(clamp(dot(wind, polar(course - Math.PI / 2, 1)) / airspeedMps, -1, 1))
    const mostRate = (TURN_HEADROOM * turningMps2) / airspeedMps
    const rate = clamp(wrapAngle(course + crab - this.heading) / TURN_RESPONSE_S, -mostRate, mostRate)
    this.heading += rate * STEP_S
    this.velocity = plus(polar(this.heading, airspeedMps), wind)
    this.settle((-rate * airspeedMps) / GRAVITY_MPS2, this.climbMps / airspeedMps)
  }

  private settle(rightSlope: number, noseUpSlope: number): void {
    this.roll = approach(this.roll, Math.atan(rightSlope), LEAN_RATE * STEP_S)
    this.pitch = approach(this.pitch, Math.atan(noseUpSlope), LEAN_RATE * STEP_S)
  }

  private fall(): void {
    this.climbMps = approach(this.climbMps, -FALL_MPS, GRAVITY_MPS2 * STEP_S)
    this.battery.draw(0)
  }

  private meetGround(): void {
    this.altM -= this.heightM
    const speedMps = Math.hypot(magnitude(this.velocity), this.climbMps)
    this.crashed = speedMps > CRASH_MPS
    if (this.climbMps > 0 && !this.crashed) return
    this.touchdownMps = speedMps
    this.airborne = false
    this.form = 'rotor'
    this.velocity = ZERO
    this.climbMps = this.roll = this.pitch = this.spooledS = 0
  }
}
