import { ahead, distance, headingOf, nearestOnSegment, turnBetween, type Point } from '@shared/geo/point'
import type { Body } from '../physics/body'
import { STEP_S } from '../physics/step'
import { dot, minus } from '../physics/vector'

/** Steers for one step each time it is resumed, and returns when it is complete. Dropping it abandons it. */
export type Manoeuvre = Generator<void, void>

/** `altM` is above mean sea level. */
export interface Waypoint extends Point {
  readonly altM: number
}

export interface Leg {
  from: Point
  to: Waypoint
  /** The waypoints that follow without a stop. With none, the leg ends at rest. */
  onward: readonly Point[]
  /** How near counts as reached, where there is no stop. */
  radiusM: number
  /** On the wing, height is gained as soon as it can be, rather than evenly along the leg. */
  climbsAtOnce?: boolean
}

/** Turns places to go into demands on a body. */
export interface Pilot {
  readonly body: Body
  /** Over the ground, on rotors or wheels. */
  speedMps: number
  /** The end of the latest leg. */
  readonly target?: Waypoint
  travel(leg: Leg): Manoeuvre
  /** Stays at a place, or wherever it can stop. It never completes. */
  hold(at?: Waypoint): Manoeuvre
}

export function* forSeconds(seconds: number, manoeuvre: Manoeuvre): Manoeuvre {
  for (let elapsedS = 0; elapsedS < seconds && !manoeuvre.next().done; elapsedS += STEP_S) yield
}

export function* until(isOver: () => boolean, manoeuvre: Manoeuvre): Manoeuvre {
  while (!isOver() && !manoeuvre.next().done) yield
}

export function here({ position, altM }: Body): Waypoint {
  return { x: position.x, y: position.y, altM }
}

/** The heading that rejoins the leg's line `lookaheadM` further on. */
export function pursue(position: Point, { from, to }: Leg, lookaheadM: number): number {
  const abeam = nearestOnSegment(position, from, to)
  return headingOf(position, ahead(abeam, headingOf(from, to), Math.min(lookaheadM, distance(abeam, to))))
}

export function hasPassed(position: Point, { from, to }: Leg): boolean {
  return dot(minus(position, to), minus(to, from)) > 0
}

/** The change of heading at the end of a leg. */
export function turnAfter({ from, to, onward }: Pick<Leg, 'from' | 'onward'> & { to: Point }): number {
  return onward.length > 0 ? turnBetween(headingOf(from, to), headingOf(to, onward[0])) : 0
}

/** The speed from which braking over `metres` leaves `exitMps`. It eases off at the very end, so as not to hunt. */
export function brakingSpeedMps(metres: number, exitMps: number, brakingMps2: number): number {
  return Math.min(Math.sqrt(exitMps ** 2 + 1.9 * brakingMps2 * metres), exitMps + 3 * metres)
}

/** The fastest end to a leg that swings no wider than its radius, and leaves room to brake for what follows. */
export function exitSpeedMps({ from, to, onward, radiusM }: Leg, brakingMps2: number): number {
  const path = [from, to, ...onward]
  let speedMps = 0
  for (let corner = path.length - 2; corner > 0; corner--) {
    const turn = turnAfter({ from: path[corner - 1], to: path[corner], onward: [path[corner + 1]] })
    const corneringMps = Math.sqrt(brakingMps2 * radiusM) / (2 * Math.sin(turn / 2))
    speedMps = Math.min(corneringMps, brakingSpeedMps(distance(path[corner], path[corner + 1]), speedMps, brakingMps2))
  }
  return speedMps
}
