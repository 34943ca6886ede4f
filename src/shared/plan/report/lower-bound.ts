import { minBy, sumBy } from '../../collections'
import { indexPoints } from '../../geo/nearest'
import { distance, headingOf, turnBetween, type Point, type Pose } from '../../geo/point'
import type { Cost } from '../flight/aircraft'
import type { Job } from '../job'
import type { FlightMode } from '../plan'

const NEIGHBOURS = 24

/** Chords of 30° are this much of their arc. */
const CHORD_SHARE = 0.98

type Price = (cost: Cost) => number

/**
 * A duration that no plan of these cells can beat. Each cell must be flown, each end must be joined to another or to a
 * stop, and whatever energy exceeds the first battery must be charged. Terrain, zones and UGVs can only add to that.
 */
export function lowerBoundS(job: Job): number {
  const { aircraft } = job
  const { usableWh, chargeSPerWh, swapS } = aircraft
  const flyingWh = relaxedCost(job, ({ wh }) => wh)
  let sorties = 1
  while (flyingWh(sorties) > sorties * usableWh) sorties++
  const flyingS = relaxedCost(job, ({ timeS }) => timeS)(sorties) + (sorties - 1) * swapS
  const chargingS = relaxedCost(job, (cost) => aircraft.withCharging(cost))(sorties) - job.startWh * chargeSPerWh
  return Math.max(flyingS, chargingS, drivingS(job)) * (1 - job.spare)
}

/** A lone UGV must come within half a range of every strip, so it drives at least a spanning tree of those discs. */
function drivingS({ aircraft, passes, settings: { ugv } }: Job): number {
  if (ugv.count > 1) return 0
  const rangeM = (aircraft.usableWh - aircraft.vertical.wh) / aircraft.leastFor(1).wh
  const far: Point[] = []
  for (const { a } of passes.cells) if (far.every((other) => distance(a, other) > 2 * rangeM)) far.push(a)
  const gaps = new Map(far.slice(1).map((place) => [place, distance(place, far[0])]))
  let metres = 0
  for (let next = minBy(gaps, ([, gapM]) => gapM); next; next = minBy(gaps, ([, gapM]) => gapM)) {
    const [joined, joiningM] = next
    metres += joiningM - rangeM
    gaps.delete(joined)
    for (const [place, gapM] of gaps) gaps.set(place, Math.min(gapM, distance(place, joined)))
  }
  return metres / ugv.speedMps
}

/** The least that flying costs at this price, with at least so many sorties. */
function relaxedCost(job: Job, price: Price): (sorties: number) => number {
  const { aircraft, passes } = job
  const stop = price(aircraft.vertical)
  const passCost = sumBy(passes.cells, ({ a, b }) => {
    // The wind's bearing in the plane differs a little along a strip; the spare fraction covers that.
    const speeds = (mode: FlightMode): number[] => [
      aircraft.groundSpeedMps(mode, a, headingOf(a, b)),
      aircraft.groundSpeedMps(mode, b, headingOf(b, a)),
    ]
    return Math.min(
      ...aircraft.modes.map((mode) => price(aircraft.segment(mode, distance(a, b) / Math.max(...speeds(mode))))),
    )
  })
  // A link is shared by its two ends. A further stop frees two ends, so none counts for more than half a stop.
  const ends = linkCosts(job, price)
    .map((cost) => Math.min(cost, stop) / 2)
    .sort((a, b) => b - a)
  return (sorties) => passCost + sorties * stop + sumBy(ends.slice(2 * sorties), (cost) => cost)
}

/** For each end of each cell, the least that any flight to another end costs. */
function linkCosts({ aircraft, passes }: Job, price: Price): number[] {
  const { fixedWing } = aircraft.profile
  const perMetre = (mode: FlightMode): number => price(aircraft.downwind(mode))
  const cheapest = Math.min(...aircraft.modes.map(perMetre))
  const linkCost = (from: Pose, to: Pose): number => {
    const metres = distance(from, to)
    const turn = turnBetween(from.heading, to.heading + Math.PI)
    const onRotors = metres * perMetre('multirotor') + price(aircraft.corner(turn))
    if (!fixedWing) return onRotors
    const onWing = Math.max(metres, CHORD_SHARE * fixedWing.turnRadiusM * turn) * perMetre('fixed-wing')
    const changing = Math.max(metres, fixedWing.transitionM) * cheapest + price(aircraft.transition)
    return Math.min(onRotors, onWing, changing)
  }

  const ends = passes.cells.flatMap(({ a, b }, cell) => [
    { ...a, heading: headingOf(b, a), cell },
    { ...b, heading: headingOf(a, b), cell },
  ])
  const nearest = indexPoints(ends)
  return ends.map((end) => {
    const near = nearest(end, NEIGHBOURS)
    const beyond = near.length < ends.length ? distance(end, near[near.length - 1]) * cheapest : Infinity
    return Math.min(beyond, ...near.filter(({ cell }) => cell !== end.cell).map((other) => linkCost(end, other)))
  })
}
