import { remember } from '../collections'
import { between, distance, headingOf, turnBetween, type Point } from './point'
import { boxOf, ringOf, side, type Ring } from './polygon'
import { simplify } from './simplify'

/** A contour strays this far from its ring, which rids it of the dents that rounding leaves in an arc. */
const SMOOTHING_M = 0.04
/** Lets a route begin or end on the ring itself. */
export const GRAZE_M = SMOOTHING_M + 0.01
const ROUNDING_M = 1e-6
/** Corners are filed by the headings at which a route can touch them. */
const SECTORS = 64

/** A convex corner, as a route passes it one way round. */
export interface Corner {
  at: Point
  before: Point
  after: Point
  /** Whether the obstacle is on the route's left (1) or on its right (-1). */
  hand: 1 | -1
  bend: Bend
  index: number
  /** From the first corner of the bend. */
  alongM: number
  sectors: number[]
}

/** Successive convex corners, in the order passed. A route follows them with no choice to make but where to leave. */
export class Bend {
  readonly corners: Corner[] = []
  /** Infinite unless the bend goes all the way round. */
  lapM = Infinity
  private readonly tangents = new Map<Contour, Tangent[]>()

  /** Infinite for a corner that lies behind. */
  lengthM(from: Corner, to: Corner): number {
    return to.alongM - from.alongM + (to.index < from.index ? this.lapM : 0)
  }

  path(from: Corner, to: Corner): Point[] {
    const { corners } = this
    const count = ((to.index - from.index + corners.length) % corners.length) + 1
    return Array.from({ length: count }, (_, step) => corners[(from.index + step) % corners.length].at)
  }

  tangentsTo(contour: Contour): Tangent[] {
    return this.tangents.get(contour) ?? remember(this.tangents, contour, () => contour.tangentsFrom(this))
  }
}

/** A straight line that touches a corner at each end, but for an end of the route. */
export interface Tangent {
  from?: Corner
  to?: Corner
  start: Point
  end: Point
  lengthM: number
  /** What is in its way, or null for nothing, once a search has looked. */
  blocker?: Ring | null
}

export function tangentOf(from: Corner | undefined, to: Corner | undefined, start: Point, end: Point): Tangent {
  return { from, to, start, end, lengthM: distance(start, end), blocker: undefined }
}

/** A ring with the obstacle on its left, as the bends that a shortest route can follow round it. */
export class Contour {
  private readonly corners: Corner[]
  private readonly bySector: Corner[][] = Array.from({ length: SECTORS }, () => [])

  private readonly centre: Point
  private readonly radiusM: number

  constructor(ring: Ring) {
    const [southWest, , northEast] = ringOf(boxOf(ring))
    this.centre = between(southWest, northEast, 0.5)
    this.radiusM = ring.reduce((most, vertex) => Math.max(most, distance(this.centre, vertex)), 0)
    const smooth = simplify([...ring, ring[0]], SMOOTHING_M).slice(1)
    this.corners = [...cornersOf(smooth, 1), ...cornersOf([...smooth].reverse(), -1)]
    for (const corner of this.corners) for (const sector of corner.sectors) this.bySector[sector].push(corner)
  }

  tangentsFromStart(start: Point, grazeM: number): Tangent[] {
    const corners = this.touchable(start, this.centre, (corner) => arrivesFrom(corner, start, grazeM))
    return corners.map((to) => tangentOf(undefined, to, start, to.at))
  }

  tangentsToEnd(end: Point, grazeM: number): Tangent[] {
    const corners = this.touchable(this.centre, end, (corner) => leavesFor(corner, end, grazeM))
    return corners.map((from) => tangentOf(from, undefined, from.at, end))
  }

  tangentsFrom({ corners }: Bend): Tangent[] {
    const tangents: Tangent[] = []
    for (const from of corners) {
      if (!this.liesAheadOf(from)) continue
      for (const sector of from.sectors) {
        for (const to of this.bySector[sector]) {
          if (!leavesFor(from, to.at, ROUNDING_M) || !arrivesFrom(to, from.at, ROUNDING_M)) continue
          const isAlongBend = to.bend === from.bend && to.at === from.after
          if (isAlongBend || to.at === from.at || tangents.some((each) => each.from === from && each.to === to))
            continue
          tangents.push(tangentOf(from, to, from.at, to.at))
        }
      }
    }
    return tangents
  }

  /** The corners that pass the test, for a line between the centre and a place. From afar, few headings are possible. */
  private touchable(from: Point, to: Point, test: (corner: Corner) => boolean): Corner[] {
    const awayM = distance(from, to)
    if (awayM < 2 * this.radiusM) return this.corners.filter(test)
    const [heading, spread] = [headingOf(from, to), Math.asin(this.radiusM / awayM)]
    const found: Corner[] = []
    for (let sector = sectorAt(heading - spread); sector <= sectorAt(heading + spread); sector++) {
      for (const corner of this.bySector[sector % SECTORS])
        if (test(corner) && !found.includes(corner)) found.push(corner)
    }
    return found
  }

  /** Whether a route that leaves the corner can meet the circle round this contour. */
  private liesAheadOf({ before, at, after, hand }: Corner): boolean {
    return (
      hand * side(before, at, this.centre) >= -this.radiusM * distance(before, at) &&
      hand * side(at, after, this.centre) <= this.radiusM * distance(at, after)
    )
  }
}

function cornersOf(ring: Ring, hand: 1 | -1): Corner[] {
  const vertex = (index: number): Point => ring[(index + ring.length) % ring.length]
  const isConvex = (index: number): boolean => hand * side(vertex(index - 1), vertex(index), vertex(index + 1)) > 0
  const dent = ring.findIndex((_, index) => !isConvex(index))
  const corners: Corner[] = []
  let bend = new Bend()
  for (let index = dent + 1; index < dent + 1 + ring.length; index++) {
    if (!isConvex(index)) {
      bend = new Bend()
      continue
    }
    const [before, at, after] = [vertex(index - 1), vertex(index), vertex(index + 1)]
    const last = bend.corners.at(-1)
    const alongM = last ? last.alongM + distance(before, at) : 0
    const corner = {
      at,
      before,
      after,
      hand,
      bend,
      index: bend.corners.length,
      alongM,
      sectors: sectorsOf(before, at, after, hand),
    }
    bend.corners.push(corner)
    corners.push(corner)
    if (dent < 0) bend.lapM = alongM + distance(at, after)
  }
  return corners
}

/** The sectors that the heading passes through in the turn at a corner. */
function sectorsOf(before: Point, at: Point, after: Point, hand: 1 | -1): number[] {
  const [into, outOf] = [headingOf(before, at), headingOf(at, after)]
  const least = hand === 1 ? into : outOf
  const [first, last] = [sectorAt(least - 1e-9), sectorAt(least + turnBetween(into, outOf) + 1e-9)]
  return Array.from({ length: last - first + 1 }, (_, step) => (first + step) % SECTORS)
}

/** Counted from a full turn back, so that it is never negative. */
function sectorAt(heading: number): number {
  return Math.floor((heading / (2 * Math.PI) + 1) * SECTORS)
}

function arrivesFrom(corner: Corner, place: Point, grazeM: number): boolean {
  return touches(corner, place, corner.hand, grazeM)
}

function leavesFor(corner: Corner, place: Point, grazeM: number): boolean {
  return touches(corner, place, -corner.hand, grazeM)
}

/** Whether both neighbours of the corner lie to the left (1) or right (-1) of the line to it from the place. */
function touches({ before, at, after }: Corner, place: Point, hand: number, grazeM: number): boolean {
  const least = Math.min(hand * side(place, at, before), hand * side(place, at, after))
  return least >= 0 || least * least <= grazeM * grazeM * ((at.x - place.x) ** 2 + (at.y - place.y) ** 2)
}
