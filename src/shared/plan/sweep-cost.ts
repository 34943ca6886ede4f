import { sumBy } from '../collections'
import { distance, headingOf, type Point } from '../geo/point'
import type { Segment } from '../geo/polygon'
import type { Legs } from './flight/legs'
import type { FlightMode } from './plan'

/** Wind and terrain are judged on about this many strips per heading, shared among the fields. */
const SAMPLED_STRIPS = 36
const LEAST_SAMPLED_STRIPS = 3

/** Roughly what a field's rows of strips cost to fly, turns included, in the better mode. */
export function sweepCost(legs: Legs, fieldCount: number): (rows: Segment[][]) => number {
  const { aircraft } = legs
  const sampled = Math.max(LEAST_SAMPLED_STRIPS, SAMPLED_STRIPS / fieldCount)
  const cruise = (mode: FlightMode, metres: number): number => aircraft.weigh(aircraft.cruise(mode, metres))
  const { leadInM = 0 } = aircraft.profile.fixedWing ?? {}
  const transitions = 2 * aircraft.weigh(aircraft.transition)

  const passCost = (mode: FlightMode, from: Point, to: Point): number => {
    const heading = headingOf(from, to)
    const leg = legs.pass(legs.anchor(from, mode, heading), legs.anchor(to, mode, heading))
    if (leg) return aircraft.weigh(leg)
    return mode === 'fixed-wing' ? passCost('multirotor', from, to) + transitions : Infinity
  }
  const turnCost = (mode: FlightMode, linkM: number): number =>
    mode === 'multirotor'
      ? cruise(mode, linkM) + 2 * aircraft.weigh(aircraft.corner(Math.PI / 2))
      : cruise(mode, Math.PI * aircraft.turnRadiusM + 2 * leadInM + Math.max(0, linkM - 2 * aircraft.turnRadiusM))

  return (rows) => {
    const strips = rows.flat()
    if (strips.length === 0) return 0
    const stride = Math.ceil(strips.length / sampled)
    const sample = strips.filter((_, index) => index % stride === stride >> 1)
    const scale = totalLengthM(strips) / totalLengthM(sample)
    const linksM = linkLengthsM(rows)
    const costs = aircraft.modes.map(
      (mode) =>
        scale * sumBy(sample, ([a, b]) => (passCost(mode, a, b) + passCost(mode, b, a)) / 2) +
        sumBy(linksM, (linkM) => turnCost(mode, linkM)) +
        (mode === 'fixed-wing' ? transitions : 0),
    )
    return Math.min(...costs)
  }
}

function totalLengthM(strips: Segment[]): number {
  return sumBy(strips, (strip) => distance(...strip))
}

/** For each strip, how far its ends are on average from the nearest end in a neighbouring row. */
function linkLengthsM(rows: Segment[][]): number[] {
  return rows.flatMap((row, index) => {
    const neighbours = [...(rows[index - 1] ?? []), ...(rows[index + 1] ?? [])].flat()
    const linkM = (end: Point): number =>
      neighbours.length > 0 ? neighbours.reduce((least, other) => Math.min(least, distance(end, other)), Infinity) : 0
    return row.map(([a, b]) => (linkM(a) + linkM(b)) / 2)
  })
}
