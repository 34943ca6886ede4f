import { minBy, sumBy } from '../../collections'
import { Detours } from '../../geo/detour'
import { mitre } from '../../geo/mitre'
import { distance, nearestOnSegment, pathLength, type Point } from '../../geo/point'
import { edgesOf } from '../../geo/polygon'
import { bordered, growSolid, GROWTH_SHORTFALL_M, Region } from '../../geo/region'
import { coarsened, type Solid } from '../../geo/solid'
import { THINNING_M, type SceneZone } from '../zones/lay-out-zones'
import { ZoneFinder } from '../zones/zone-finder'

/** An autopilot cuts each corner, and overshoots the end of a strip, by up to this much. */
const CORNER_ROOM_M = 3
/** With that room in hand, outlines can lose most of their corners, and the work of planning falls with them. */
const COARSENING_M = 0.5
const BORDER_M = 0.3
/** In turn radii. ArduPilot's own QuadPlane flies about this far outside a planned turn. */
const SWING = 0.4

/** An autopilot slows down for any shorter segment, however straight, so a rounded corner costs more than a square one. */
const SHORT_SEGMENT_M = 60

/** A line is crowded if zones cut it into this many parts, or leave under half of it. */
const CROWDED_GAPS = 3

interface AirspaceOptions {
  marginM: number
  /** 0 for a multirotor. */
  turnRadiusM: number
  /** Leaves room beyond the margin, so that the flight keeps it as well as the plan. */
  isRoomy: boolean
}

/** The furthest from a zone that the aircraft is kept. */
export function zoneReachM(marginM: number, isRoomy: boolean): number {
  return growthM(marginM, isRoomy) + (isRoomy ? COARSENING_M : 0) + BORDER_M
}

function growthM(marginM: number, isRoomy: boolean): number {
  return marginM + THINNING_M + GROWTH_SHORTFALL_M + (isRoomy ? CORNER_ROOM_M + COARSENING_M : 0)
}

/** Where the aircraft may fly: everywhere but in the no-fly zones and their margin. */
export class Airspace {
  /** Slightly more than is forbidden. Strips end on it and landings keep out of it, so a route can always leave them. */
  readonly shunned: Region
  readonly zones: ZoneFinder
  /** How far from a zone that reaches. */
  readonly reachM: number
  private readonly forbidden: Region
  private readonly forbiddenToTurns: Region
  private readonly detours: Detours
  /** A VTOL asks for the same route twice running: for its wing, and for its rotors. */
  private last?: { from: Point; to: Point; route?: Point[] }

  constructor(zones: readonly SceneZone[], { marginM, turnRadiusM, isRoomy }: AirspaceOptions) {
    const forbiddenM = growthM(marginM, isRoomy)
    const rings = zones.flatMap(({ solid }) => solid)
    const grown = (metres: number): Solid =>
      isRoomy ? coarsened(growSolid(rings, metres), COARSENING_M) : growSolid(rings, metres)
    this.forbidden = new Region(grown(forbiddenM))
    this.shunned = new Region(bordered(this.forbidden.rings, BORDER_M))
    this.forbiddenToTurns = turnRadiusM > 0 ? new Region(grown(forbiddenM + SWING * turnRadiusM)) : this.forbidden
    this.reachM = zoneReachM(marginM, isRoomy)
    this.zones = new ZoneFinder(zones, this.reachM)
    this.detours = new Detours(this.forbidden, this.shunned.rings)
  }

  get isOpen(): boolean {
    return this.forbidden.isEmpty
  }

  allows(path: readonly Point[]): boolean {
    return this.forbidden.clears(path)
  }

  /** For a path on the wing that is not straight. */
  allowsTurning(path: readonly Point[]): boolean {
    return this.forbiddenToTurns.clears(path)
  }

  /** Whether so many zones lie between two places that a wing is unlikely to find a way with room for its turns. */
  isCrowded(from: Point, to: Point): boolean {
    if (!this.forbidden.crosses([from, to])) return false
    const gaps = this.forbiddenToTurns.partsOutside([from, to])
    return gaps.length >= CROWDED_GAPS || sumBy(gaps, pathLength) < distance(from, to) / 2
  }

  /** A real aircraft overshoots the end of a strip, and so may be a little way into a margin. */
  nearestOpen(place: Point): Point {
    if (!this.shunned.contains(place)) return place
    const exits = this.shunned.rings.flatMap(edgesOf).map((edge) => nearestOnSegment(place, ...edge))
    return minBy(exits, (exit) => distance(exit, place)) ?? place
  }

  route(from: Point, to: Point): Point[] | undefined {
    const { last } = this
    if (last && distance(last.from, from) === 0 && distance(last.to, to) === 0) return last.route
    const shortest = this.detours.route({ x: from.x, y: from.y }, { x: to.x, y: to.y })
    const route = shortest && mitre(shortest, SHORT_SEGMENT_M, (path) => !this.forbidden.crosses(path))
    this.last = { from, to, route }
    return route
  }
}
