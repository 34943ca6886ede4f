import type { Point } from '@shared/geo/point'
import { Battery } from './battery'
import type { Body } from './body'
import { STEP_S } from './step'
import type { Environment } from './environment'
import { approach, clamp, plus, polar, scaled, wrapAngle, ZERO } from './vector'

/** Stops in 10 m from 5 m/s, as ArduPilot's simulated rover does. */
export const ROVER_MPS2 = 1.25
const TURN_RATE = Math.PI / 2
const BATTERY_WH = 10_000
const IDLE_W = 15
const ROLLING_W_PER_MPS = 80

/** A skid-steered vehicle, which can turn on the spot. */
export class Rover implements Body {
  altM: number
  velocity = ZERO
  climbMps = 0
  speedMps = 0
  heading = Math.PI / 2
  readonly roll = 0
  readonly pitch = 0
  readonly airborne = false
  motorsOn = false
  stalled = false
  readonly battery = new Battery({ batteryWh: BATTERY_WH })
  readonly demand = { heading: this.heading, speedMps: 0 }

  constructor(
    private readonly environment: Environment,
    public position: Point,
  ) {
    this.altM = environment.groundM(position)
  }

  get airspeedMps(): number {
    return this.speedMps
  }

  step(): void {
    const driving = this.motorsOn && !this.stalled && this.battery.fraction > 0
    const mostTurn = driving ? TURN_RATE * STEP_S : 0
    this.heading += clamp(wrapAngle(this.demand.heading - this.heading), -mostTurn, mostTurn)
    this.speedMps = approach(this.speedMps, driving ? this.demand.speedMps : 0, ROVER_MPS2 * STEP_S)
    this.velocity = polar(this.heading, this.speedMps)
    this.position = plus(this.position, scaled(this.velocity, STEP_S))
    const altM = this.speedMps > 0 ? this.environment.groundM(this.position) : this.altM
    this.climbMps = (altM - this.altM) / STEP_S
    this.altM = altM
    this.battery.draw(this.motorsOn ? IDLE_W + ROLLING_W_PER_MPS * this.speedMps : 0)
  }
}
