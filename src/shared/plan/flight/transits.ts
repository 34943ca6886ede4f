import { minBy } from '../../collections'
import { dubinsLength } from '../../geo/dubins'
import { ahead, distance, headingOf, turnBetween, type Point, type Pose } from '../../geo/point'
import { add, FREE, type Cost } from './aircraft'
import type { Airspace } from './airspace'
import type { Anchor, FlownLeg, Legs } from './legs'
import { wingPath } from './wing-path'

/** A transition from or to a hover may point anywhere: it tries this many headings, and flies the best few. */
const HEADINGS = 12
const HEADINGS_FLOWN = 3
/** A tailwind carries the aircraft past the end of its braking run, so this share of the run is kept clear beyond it. */
const RUN_OUT = 0.25
const LINED_UP = Math.PI / 180

export interface Transit extends Cost {
  legs: FlownLeg[]
}

type Parts = (FlownLeg | undefined)[]

/** The cheapest way found from one anchor to another, changing mode only where that pays. */
export class Transits {
  private readonly runM: number
  private readonly radiusM: number

  constructor(
    private readonly legs: Legs,
    private readonly airspace: Airspace,
  ) {
    this.runM = legs.aircraft.profile.fixedWing?.transitionM ?? Infinity
    this.radiusM = legs.aircraft.turnRadiusM
  }

  /** A wing joins a pass by its lead-in, unless it is on that line already, or zones or slopes leave no room. */
  between(from: Anchor, to: Anchor): Transit | undefined {
    const { leadInM = 0 } = this.legs.aircraft.profile.fixedWing ?? {}
    if (leadInM === 0 || to.mode === 'multirotor' || isLinedUp(from, to)) return this.cheapest(from, to)
    const { heading } = poseOf(to)
    const lineUp = this.legs.anchor(ahead(to, heading, -leadInM), 'fixed-wing', heading)
    const leadIn = this.airspace.allowsTurning([lineUp, to]) ? this.legs.transit(lineUp, to, [lineUp, to]) : undefined
    const way = leadIn && this.cheapest(from, lineUp)
    return way ? join([...way.legs, leadIn]) : this.cheapest(from, to)
  }

  /** From the top of a take-off. */
  fromTakeoff(hover: Anchor, to: Anchor): Transit | undefined {
    const [column, way] = [this.legs.column(hover, 'up'), this.between(hover, to)]
    return way && column.length > 0 ? join([...column, ...way.legs]) : way
  }

  /** To the top of a landing. */
  toLanding(from: Anchor, hover: Anchor): Transit | undefined {
    const [way, column] = [this.between(from, hover), this.legs.column(hover, 'down')]
    return way && column.length > 0 ? join([...way.legs, ...column]) : way
  }

  /** What a transit costs at least, if a wing has no way through crowded zones. It takes no routing. */
  likelyLeast(from: Anchor, to: Point): Cost {
    const { aircraft } = this.legs
    const metres = distance(from, to)
    if (!this.airspace.isCrowded(from, to)) return aircraft.leastFor(metres)
    const onRotorsM = Math.max(0, from.mode === 'multirotor' ? metres : metres - this.runM)
    const { timeS, wh } = aircraft.downwind('multirotor')
    return { timeS: onRotorsM * timeS, wh: onRotorsM * wh }
  }

  private cheapest(from: Anchor, to: Anchor): Transit | undefined {
    const { aircraft } = this.legs
    if (!aircraft.profile.fixedWing) return this.onRotors(from, to)
    const onWing = this.onWing(from, to)
    // Most transits of a VTOL are settled by the least that rotors could cost, without routing them.
    const changes = Number(from.mode === 'fixed-wing') + Number(to.mode === 'fixed-wing')
    const leastOnRotors =
      changes * aircraft.weigh(add(aircraft.transition, aircraft.leastFor(this.runM))) +
      Math.max(0, distance(from, to) - changes * this.runM) * aircraft.weigh(aircraft.downwind('multirotor'))
    if (onWing && aircraft.weigh(onWing) <= leastOnRotors) return onWing
    return minBy([this.onRotors(from, to), onWing], (way) => (way ? aircraft.weigh(way) : Infinity))
  }

  /** Leaves the wing at once, and takes to it again at the last moment. */
  private onRotors(from: Anchor, to: Anchor): Transit | undefined {
    const start = from.mode === 'multirotor' ? from : this.endOfRun(from, poseOf(from).heading, 1)
    const end = to.mode === 'multirotor' ? to : this.endOfRun(to, poseOf(to).heading, -1)
    // Two changes of mode with no flight between them would only be a kink.
    if (start !== from && end !== to && distance(start, end) < 1) return undefined
    const changes = [start === from ? [] : [this.change(from, start)], end === to ? [] : [this.change(end, to)]]
    if (changes.flat().includes(undefined)) return undefined
    return join([...changes[0], this.hop(start, end), ...changes[1]])
  }

  /** Takes to the wing at once, and leaves it at the last moment. */
  private onWing(from: Anchor, to: Anchor): Transit | undefined {
    const fromHover = from.mode === 'multirotor'
    const toHover = to.mode === 'multirotor'
    if (!fromHover && !toHover) return this.cruise(from, to)
    if (fromHover && toHover) {
      const isWorthIt = distance(from, to) > 2 * this.runM && !this.airspace.isCrowded(from, to)
      const route = isWorthIt ? this.airspace.route(from, to) : undefined
      if (!route) return undefined
      return this.cruise(from, to, headingOf(from, route[1]), headingOf(route[route.length - 2], to))
    }
    const lengthFor = (heading: number): number =>
      fromHover
        ? dubinsLength(this.runEnd(from, heading, 1), poseOf(to), this.radiusM)
        : dubinsLength(poseOf(from), this.runEnd(to, heading, -1), this.radiusM)
    const direct = headingOf(from, to)
    const headings = Array.from({ length: HEADINGS }, (_, step) => direct + (2 * Math.PI * step) / HEADINGS)
      .map((heading) => ({ heading, lengthM: lengthFor(heading) }))
      .sort((a, b) => a.lengthM - b.lengthM)
    let flown = 0
    for (const { heading } of headings) {
      const run = fromHover ? [from, this.runEnd(from, heading, 1)] : [this.runEnd(to, heading, -1), to]
      if (!this.airspace.allows(run)) continue
      const way = this.cruise(from, to, heading, heading)
      if (way || ++flown === HEADINGS_FLOWN) return way
    }
    return undefined
  }

  /** On the wing, with a transition along the given heading at each end that is a hover. */
  private cruise(from: Anchor, to: Anchor, headingOut = 0, headingIn = 0): Transit | undefined {
    const start = from.mode === 'fixed-wing' ? from : this.endOfRun(from, headingOut, 1)
    const end = to.mode === 'fixed-wing' ? to : this.endOfRun(to, headingIn, -1)
    // The runs are quickly checked, and the path between them is not.
    if (
      ![
        [from, start],
        [end, to],
      ].every((run) => this.airspace.allows(run))
    )
      return undefined
    const path = wingPath(poseOf(start), poseOf(end), this.radiusM, this.airspace)
    if (!path) return undefined
    const out = start === from ? [] : [this.hop(from, { ...from, heading: headingOut }), this.change(from, start)]
    const back = end === to ? [] : [this.change(end, to), this.hop({ ...to, heading: headingIn }, to)]
    return join([...out, this.legs.transit(start, end, path), ...back])
  }

  private hop(from: Anchor, to: Anchor): FlownLeg | undefined {
    const path = this.airspace.route(from, to)
    return path && this.legs.transit(from, to, path)
  }

  private change(from: Anchor, to: Anchor): FlownLeg | undefined {
    const furthest = to.mode === 'multirotor' ? ahead(to, headingOf(from, to), RUN_OUT * this.runM) : to
    return this.airspace.allows([from, furthest]) ? this.legs.transition(from, to) : undefined
  }

  /** The other end of a transition that begins (1) or ends (-1) at the anchor. */
  private endOfRun(anchor: Anchor, heading: number, direction: 1 | -1): Anchor {
    const mode = anchor.mode === 'multirotor' ? 'fixed-wing' : 'multirotor'
    return this.legs.anchor(this.runEnd(anchor, heading, direction), mode, heading)
  }

  private runEnd(point: Point, heading: number, direction: 1 | -1): Pose {
    const { x, y } = ahead(point, heading, direction * this.runM)
    return { x, y, heading }
  }
}

/** An anchor on the wing always has a heading. */
function poseOf({ x, y, heading = NaN }: Anchor): Pose {
  return { x, y, heading }
}

function join(parts: Parts): Transit | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined
  const { timeS, wh } = parts.reduce(add, FREE)
  return { legs: parts.filter((leg) => leg.timeS > 0), timeS, wh }
}

function isLinedUp(from: Anchor, to: Anchor): boolean {
  if (from.mode === 'multirotor') return false
  const { heading } = poseOf(to)
  const courses = [poseOf(from).heading, distance(from, to) < 1 ? heading : headingOf(from, to)]
  return courses.every((course) => turnBetween(course, heading) < LINED_UP)
}
