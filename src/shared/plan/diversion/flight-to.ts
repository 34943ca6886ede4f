import { minBy, sumBy } from '../../collections'
import { ahead, distance, headingOf, type Point } from '../../geo/point'
import { add, type Cost } from '../flight/aircraft'
import type { Point3 } from '../flight/follow-ground'
import type { Anchor, FlownLeg } from '../flight/legs'
import type { Job } from '../job'
import { landingParts, type Part } from '../report/parts'
import type { MeetingPlace } from './meeting-places'

/** Over a hop this short the aircraft keeps the height that it has. */
const HOP_M = 15
const LEAST_HOP_HEIGHT_M = 5
/** In turn radii: how far to the side a wing may be as it leaves its circle, and how far on it has found its line. */
const LEAVING = { aside: 3, along: 7 }

export interface Outset extends Point3 {
  onWing: boolean
}

export interface PricedFlight {
  parts: Part[]
  wh: number
}

/** The flight to a place, any wait there, and the landing; undefined if zones shut the place off. */
export function flightTo(job: Job, from: Outset, { at, readyInS }: MeetingPlace): PricedFlight | undefined {
  const isHop = !from.onWing && distance(from, at) <= HOP_M
  const heightM = isHop ? Math.max(LEAST_HOP_HEIGHT_M, from.z - job.relief.heightAt(at)) : job.aircraft.heightM
  const flight = isHop ? hop(job, from, at, heightM) : crossing(job, from, at)
  if (!flight) return undefined
  const hoverS = Math.max(0, readyInS - sumBy(flight, ({ timeS }) => timeS))
  const parts = [...flight, ...landingParts(job, at, hoverS, heightM)]
  return { parts, wh: sumBy(parts, ({ points }) => points[points.length - 1].wh) }
}

function hop({ aircraft, relief }: Job, from: Outset, to: Point, heightM: number): FlownLeg[] {
  const z = relief.heightAt(to) + heightM
  const cost = aircraft.segment('multirotor', distance(from, to) / aircraft.profile.speedMps, z - from.z)
  const points = [
    { x: from.x, y: from.y, z: from.z, timeS: 0, wh: 0 },
    { x: to.x, y: to.y, z, ...cost },
  ]
  return [{ kind: 'transit', mode: 'multirotor', points, ...cost }]
}

/** A wing circles while it is given its new mission, so it may leave on any heading, at the price of the circle. */
function crossing(job: Job, from: Outset, to: Point): FlownLeg[] | undefined {
  const { legs, transits, airspace, aircraft } = job
  const start = airspace.nearestOpen(from)
  const over = legs.anchor(to, 'multirotor')
  const onward = airspace.route(start, to)?.at(1) ?? to
  const here: Anchor = { x: from.x, y: from.y, z: from.z, mode: 'multirotor' }
  const hover = legs.anchor(start, 'multirotor')
  const climb = legs.transit(here, { ...here, z: legs.anchor(here, 'multirotor').z }, [here])
  const stepOut = legs.transit(legs.anchor(here, 'multirotor'), hover, [here, start])
  const fromHover = transits.toLanding(hover, over)
  const onRotors = climb && stepOut && fromHover && [climb, stepOut, ...fromHover.legs]
  if (!from.onWing) return onRotors

  const heading = headingOf(start, onward)
  const mayStayOnWing = !onRotors || hasRoomToLeave(job, start, heading)
  const onWing = mayStayOnWing ? transits.toLanding(legs.anchor(start, 'fixed-wing', heading), over)?.legs : undefined
  // It overshoots by a whole transition, and comes back on its rotors.
  const overshoot = aircraft.cruise('multirotor', aircraft.profile.fixedWing?.transitionM ?? 0)
  const ways = [
    onRotors && withExtra(onRotors, add(aircraft.transition, overshoot)),
    onWing && withExtra(onWing, aircraft.cruise('fixed-wing', 2 * Math.PI * aircraft.turnRadiusM)),
  ]
  return minBy(ways, (way) => (way ? sumBy(way, ({ wh }) => wh) : Infinity))
}

function hasRoomToLeave({ airspace, aircraft: { turnRadiusM } }: Job, start: Point, heading: number): boolean {
  const { aside, along } = LEAVING
  const corner = (forward: number, left: number): Point =>
    ahead(ahead(start, heading, forward * turnRadiusM), heading + Math.PI / 2, left * turnRadiusM)
  return !airspace.shunned.overlaps([
    corner(-aside, -aside),
    corner(along, -aside),
    corner(along, aside),
    corner(-aside, aside),
  ])
}

/** Books a cost at the very start of a flight. */
function withExtra([first, ...rest]: FlownLeg[], { timeS, wh }: Cost): FlownLeg[] {
  const later = first.points.map((point) => ({ ...point, timeS: point.timeS + timeS, wh: point.wh + wh }))
  return [{ ...first, points: [first.points[0], ...later], timeS: first.timeS + timeS, wh: first.wh + wh }, ...rest]
}
