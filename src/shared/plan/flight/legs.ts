import { pairs } from '../../collections'
import { distance, headingOf, turnBetween, type Point } from '../../geo/point'
import type { FlightMode } from '../plan'
import { add, FREE, type Aircraft, type Cost } from './aircraft'
import { followGround, type Point3 } from './follow-ground'
import type { FollowedGround } from './followed-ground'
import type { HeightBand } from './height-band'

/** Points nearer than this are one place, with no heading between them. */
const SAME_PLACE_M = 0.01

/** Of a wing's steepest climb or descent, the part that is planned. */
const SLOPE_USED = 0.98

/** With the cost so far in its leg. */
export type Waypoint = Point3 & Cost

export interface FlownLeg extends Cost {
  kind: 'pass' | 'transit' | 'transition'
  mode: FlightMode
  points: Waypoint[]
}

/** Where a leg begins or ends. */
export interface Anchor extends Point3 {
  /** Undefined in a hover over the UGV, where any heading will do. */
  readonly heading?: number
  readonly mode: FlightMode
}

/** Turns paths into legs: it gives them heights, times and energy. A leg too steep for a wing is undefined. */
export class Legs {
  constructor(
    readonly aircraft: Aircraft,
    private readonly ground: FollowedGround,
    private readonly band: HeightBand,
  ) {}

  anchor({ x, y }: Point, mode: FlightMode, heading?: number): Anchor {
    return { x, y, z: this.ground.heightAt({ x, y }) + this.band.middleM, heading, mode }
  }

  /** Take-offs end and landings begin at the usual height. Beside rising ground, this joins them to a higher hover. */
  column(hover: Anchor, direction: 'up' | 'down'): FlownLeg[] {
    const low = { ...hover, z: this.ground.relief.heightAt(hover) + this.band.middleM }
    if (low.z === hover.z) return []
    const leg = direction === 'up' ? this.transit(low, hover, [hover]) : this.transit(hover, low, [hover])
    return leg ? [leg] : []
  }

  pass(from: Anchor, to: Anchor): FlownLeg | undefined {
    return this.fly('pass', from.mode, [from, to], from, to)
  }

  /** Along a path from one anchor to the other. A multirotor pays for the corners at both ends too. */
  transit(from: Anchor, to: Anchor, path: readonly Point[]): FlownLeg | undefined {
    return this.fly('transit', from.mode, path, from, to)
  }

  transition(from: Anchor, to: Anchor): FlownLeg | undefined {
    const run = this.fly('transition', 'fixed-wing', [from, to], from, to)
    if (!run) return undefined
    const { timeS, wh } = this.aircraft.transition
    const points = run.points.map((point) => {
      const part = distance(from, point) / distance(from, to)
      return { x: point.x, y: point.y, z: point.z, timeS: point.timeS + part * timeS, wh: point.wh + part * wh }
    })
    return legOf('transition', to.mode, points)
  }

  private fly(
    kind: FlownLeg['kind'],
    mode: FlightMode,
    path: readonly Point[],
    from: Anchor,
    to: Anchor,
  ): FlownLeg | undefined {
    const { aircraft } = this
    const points = this.withHeights(mode, path, from, to)
    if (!points) return undefined
    const paysCorners = mode === 'multirotor' && kind === 'transit'
    const turn = (before?: number, after?: number): Cost =>
      paysCorners && before !== undefined && after !== undefined ? aircraft.corner(turnBetween(before, after)) : FREE

    let heading = from.heading
    let spent = FREE
    const waypoints = points.map(({ x, y, z }, index): Waypoint => {
      const previous = points[Math.max(0, index - 1)]
      const lengthM = distance(previous, points[index])
      let levelS = 0
      if (lengthM >= SAME_PLACE_M) {
        const onward = headingOf(previous, points[index])
        spent = add(spent, turn(heading, onward))
        heading = onward
        levelS = lengthM / aircraft.groundSpeedMps(mode, previous, onward)
      }
      spent = add(spent, aircraft.segment(mode, levelS, z - previous.z))
      if (index === points.length - 1) spent = add(spent, turn(heading, to.heading))
      return { x, y, z, timeS: spent.timeS, wh: spent.wh }
    })
    return legOf(kind, mode, waypoints)
  }

  private withHeights(mode: FlightMode, path: readonly Point[], from: Anchor, to: Anchor): Point3[] | undefined {
    const { aircraft, ground, band } = this
    const vertices = path.filter((point, index) => index === 0 || distance(path[index - 1], point) >= SAME_PLACE_M)
    if (vertices.length === 1) return mode === 'multirotor' || from.z === to.z ? [from, to] : undefined
    // Rotors slow down for a steep slope; a wing cannot.
    let steepestUp = Infinity
    let steepestDown = Infinity
    if (mode === 'fixed-wing' && !ground.relief.isFlat) {
      const speeds = pairs(vertices).map(([start, end]) => aircraft.groundSpeedMps(mode, start, headingOf(start, end)))
      const { climbMps, descentMps } = aircraft.performance(mode)
      steepestUp = (SLOPE_USED * climbMps) / Math.max(...speeds)
      steepestDown = (SLOPE_USED * descentMps) / Math.max(...speeds)
    }
    return followGround(vertices, { ground, band, startZ: from.z, endZ: to.z, steepestUp, steepestDown })
  }
}

function legOf(kind: FlownLeg['kind'], mode: FlightMode, points: Waypoint[]): FlownLeg {
  const { timeS, wh } = points[points.length - 1]
  return { kind, mode, points, timeS, wh }
}
