import { ahead, distance, headingOf, type Point } from '@shared/geo/point'
import type { Aircraft } from '../physics/aircraft'
import { VERTICAL_MPS2 } from '../physics/airframe'
import { angleOf, clamp, interpolate, magnitude, polar, ZERO } from '../physics/vector'
import { brakingSpeedMps, exitSpeedMps, hasPassed, here, pursue, turnAfter, until } from './pilot'
import type { Leg, Manoeuvre, Pilot, Waypoint } from './pilot'

const ARRIVED_WITHIN_M = 0.3
const LEVEL_WITHIN_M = 1
const ROTOR_LOOKAHEAD_S = 1.2
/** Long enough to swing wide of a turn and join a pass late, as ArduPlane does. */
const WING_LOOKAHEAD_S = 3
/** ArduPlane's default WP_RADIUS: no turn begins further than this from its waypoint. */
const MOST_TURN_LEAD_M = 90
const CIRCLE_RADII = 1.5

/** A landing slows from `fastMps` at `fastAboveM` to `slowMps` at `slowBelowM`, by the height that the firmware believes. */
export interface Descent {
  heightM(): number
  fastMps: number
  fastAboveM: number
  slowMps: number
  slowBelowM: number
}

export class AircraftPilot implements Pilot {
  speedMps = 0
  target?: Waypoint
  wingAirspeedMps = 0
  /** The fastest climb and descent on the rotors. A landing sets its own as it begins to descend. */
  climbMps: number
  descentMps: number
  /** Whether to travel and hold on the wing. Take-offs and landings are on the rotors regardless. */
  prefersWing = false
  /** Copter shapes each leg as an S-curve of its own, so a short leg is slow even when it is straight on. */
  jerkMps3 = Infinity
  private vertical?: 'takeoff' | 'landing'

  constructor(readonly body: Aircraft) {
    this.climbMps = body.airframe.profile.climbMps
    this.descentMps = body.airframe.profile.descentMps
  }

  get phase(): 'ground' | 'takeoff' | 'air' | 'landing' {
    return this.body.airborne ? (this.vertical ?? 'air') : 'ground'
  }

  stoppingPlace(): Waypoint {
    const { position, velocity, altM, form, airframe } = this.body
    const brakingMps2 = (airframe.wing && form !== 'rotor' ? airframe.wing.toRotor : airframe).accelerationMps2
    return { ...ahead(position, angleOf(velocity), magnitude(velocity) ** 2 / (2 * brakingMps2)), altM }
  }

  *takeOff(altM: number): Manoeuvre {
    const top = { ...here(this.body), altM: Math.max(altM, this.body.altM + (this.body.airborne ? 0 : 1)) }
    while (top.altM - this.body.altM > ARRIVED_WITHIN_M) {
      this.hover(top, 'takeoff')
      yield
    }
  }

  *travel(leg: Leg): Manoeuvre {
    this.target = leg.to
    const [next = leg.to] = leg.onward
    const mostMps = this.sCurveMps(leg.from, leg.to)
    const exitMps = Math.min(exitSpeedMps(leg, this.body.airframe.accelerationMps2), this.sCurveMps(leg.to, next))
    while (!(this.turnRadiusM ? this.cruise(leg, this.turnRadiusM) : this.translate(leg, mostMps, exitMps))) yield
  }

  *hold(at?: Waypoint): Manoeuvre {
    const { body } = this
    const spot = at ?? this.stoppingPlace()
    for (;;) {
      if (!body.airborne) this.steer(ZERO, 0)
      else if (this.turnRadiusM) this.circle(spot, CIRCLE_RADII * this.turnRadiusM)
      else this.hover(spot)
      yield
    }
  }

  /** Flies level to a place and descends on it. With no place to hold, it drifts down with the wind. */
  *land(at: Point | undefined, descent: Descent): Manoeuvre {
    const { body } = this
    const { wing } = body.airframe
    const { fastMps, fastAboveM, slowMps, slowBelowM } = descent
    if (at) {
      const leg = { from: body.position, to: { ...at, altM: body.altM }, onward: [], radiusM: 0 }
      const mustBrake = (): boolean => !body.demand.wing || distance(body.position, at) <= (wing?.transitionM ?? 0)
      yield* until(mustBrake, this.travel(leg))
      this.prefersWing = false
      yield* until(() => !body.airborne, this.travel(leg))
    }
    this.descentMps = fastMps
    while (body.airborne) {
      const sinkMps = interpolate(
        descent.heightM(),
        [slowBelowM, fastAboveM],
        [slowMps, Math.max(slowMps, this.descentMps)],
      )
      this.steer(at ? this.homing(at) : body.environment.wind, -sinkMps, 'landing')
      yield
    }
  }

  /** Over the ground at the present speed; undefined unless it is to fly on the wing. */
  private get turnRadiusM(): number | undefined {
    const { airframe, airborne, velocity } = this.body
    if (!airframe.wing || !this.prefersWing || !airborne) return undefined
    return airframe.wing.turnRadiusM * Math.max(0.5, magnitude(velocity) / airframe.wing.speedMps) ** 2
  }

  /** The mean speed along an S-curve that overlaps its neighbours by half. */
  private sCurveMps(from: Point, to: Point): number {
    return Math.cbrt((this.jerkMps3 * Math.max(1, distance(from, to)) ** 2) / 4)
  }

  /** One step of a leg on the rotors. Tells whether the leg is over. */
  private translate(leg: Leg, mostMps: number, exitMps: number): boolean {
    const { position, altM, velocity, airborne, airframe, accelerationMps2 } = this.body
    const remainingM = distance(position, leg.to)
    const riseM = leg.to.altM - altM
    const isLevel = Math.abs(riseM) < LEVEL_WITHIN_M
    const verticalS = Math.max(riseM / Math.min(this.climbMps, airframe.profile.climbMps), -riseM / this.descentMps)
    const slopeMps = isLevel ? Infinity : remainingM / verticalS
    const speedMps = Math.min(this.speedMps, mostMps, slopeMps, brakingSpeedMps(remainingM, exitMps, accelerationMps2))
    const heading = pursue(position, leg, Math.max(2, magnitude(velocity) * ROTOR_LOOKAHEAD_S))
    const arrivalS = remainingM > ARRIVED_WITHIN_M ? remainingM / speedMps : 0
    this.steer(polar(heading, speedMps), airborne ? this.climbFor(leg.to.altM, arrivalS) : 0)
    if (leg.onward.length === 0) return isLevel && remainingM < ARRIVED_WITHIN_M && magnitude(velocity) < 1
    return isLevel && (remainingM < Math.max(leg.radiusM, ARRIVED_WITHIN_M) || hasPassed(position, leg))
  }

  /** One step of a leg on the wing. Tells whether it is time to turn on to the next. */
  private cruise(leg: Leg, turnRadiusM: number): boolean {
    const { position, velocity } = this.body
    const groundMps = Math.max(1, magnitude(velocity))
    const remainingM = distance(position, leg.to)
    const course = pursue(position, leg, Math.max(10, groundMps * WING_LOOKAHEAD_S))
    const climbsAtOnce = leg.climbsAtOnce && leg.to.altM > this.body.altM
    this.steerWing(course, this.climbFor(leg.to.altM, climbsAtOnce ? 0 : remainingM / groundMps))
    const leadM = Math.min(MOST_TURN_LEAD_M, turnRadiusM * Math.tan(turnAfter(leg) / 2))
    return remainingM <= Math.max(leadM, leg.radiusM) || hasPassed(position, leg)
  }

  private circle(centre: Waypoint, radiusM: number): void {
    const { position } = this.body
    const inwards = Math.atan((2 * (distance(centre, position) - radiusM)) / radiusM)
    this.steerWing(headingOf(centre, position) - Math.PI / 2 - inwards, this.climbFor(centre.altM, 0))
  }

  private hover(at: Waypoint, vertical?: 'takeoff'): void {
    this.steer(this.homing(at), this.climbFor(at.altM, 0), vertical)
  }

  private homing(to: Point): Point {
    const { position, accelerationMps2 } = this.body
    const speedMps = Math.min(this.speedMps, brakingSpeedMps(distance(position, to), 0, accelerationMps2))
    return polar(headingOf(position, to), speedMps)
  }

  /** The rate that reaches a height in the time given, or as soon as it can. */
  private climbFor(altM: number, seconds: number): number {
    const gapM = Math.abs(altM - this.body.altM)
    return Math.sign(altM - this.body.altM) * Math.min(brakingSpeedMps(gapM, 0, VERTICAL_MPS2), gapM / (seconds + 0.01))
  }

  private steerWing(course: number, climbMps: number): void {
    const { wind } = this.body.environment
    const across = wind.x * Math.sin(course) - wind.y * Math.cos(course)
    const along = wind.x * Math.cos(course) + wind.y * Math.sin(course)
    const groundMps = along + Math.sqrt(Math.max(0, this.wingAirspeedMps ** 2 - across ** 2))
    this.steer(polar(course, Math.max(1, groundMps)), climbMps)
    this.body.demand.climbMps = climbMps
    this.body.demand.wing = true
    this.body.demand.wingAirspeedMps = this.wingAirspeedMps
  }

  private steer(velocity: Point, climbMps: number, vertical?: 'takeoff' | 'landing'): void {
    const { demand } = this.body
    demand.velocity = velocity
    demand.climbMps = vertical === 'landing' ? climbMps : clamp(climbMps, -this.descentMps, this.climbMps)
    demand.wing = false
    this.vertical = vertical
  }
}
