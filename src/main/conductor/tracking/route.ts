import { pairs, sumBy } from '@shared/collections'
import type { LatLon } from '@shared/geo/earth'
import type { Mission } from '@shared/mission/mission'
import { SAME_PLACE_M } from '@shared/mission/sortie-items'
import type { Flown } from '@shared/plan/plan'
import { gapM } from '../places'

/** `heightM` is above the take-off point. */
interface Spot extends LatLon {
  heightM: number
}

/** What the plan expects at one place along a trip. */
export interface Expectation {
  timeS: number
  batteryWh: number
}

interface Checkpoint extends Spot, Expectation {
  /** The mission item that leads here; -1 at the start. */
  item: number
  /** The cell that is photographed on the way here. */
  cell?: number
}

/** Ties a mission's items back to the plan, so that a vehicle's progress can be read as planned time. */
export type Route = Checkpoint[]

export function sortieRoute({ legs }: Flown, { items, home }: Mission): Route {
  const points = legs.flatMap(({ cell, points }) =>
    points.map(({ altM, ...point }, index) => ({
      ...point,
      heightM: altM - home.altM,
      cell: index > 0 ? cell : undefined,
    })),
  )
  const route = [{ ...points[0], item: -1 }]
  let next = 1
  for (const [item, { lat, lon, altM: heightM }] of items.entries()) {
    if (lat === 0 && lon === 0) continue
    const found = points.findIndex((point, at) => at >= next && spanM(point, { lat, lon, heightM }) < SAME_PLACE_M)
    if (found < 0) continue
    route.push({ ...points[found], item })
    next = found + 1
  }
  return route
}

export function driveRoute({ items, home }: Mission, durationS: number): Route {
  const places = [{ ...home, item: -1 }, ...items.map((each, item) => ({ ...each, item }))].filter(
    ({ lat, lon }) => lat !== 0 || lon !== 0,
  )
  const lengthM = sumBy(pairs(places), ([from, to]) => gapM(from, to)) || 1
  let drivenM = 0
  return places.map(({ lat, lon, item }, index) => {
    drivenM += gapM(places[Math.max(0, index - 1)], { lat, lon })
    return {
      lat,
      lon,
      item,
      heightM: 0,
      batteryWh: 0,
      timeS: (durationS * drivenM) / lengthM,
    }
  })
}

/** The checkpoint that a vehicle working on this item is making for. */
export function checkpointOf(route: Route, item: number): number {
  const found = route.findIndex((checkpoint) => checkpoint.item >= Math.max(0, item))
  return found < 0 ? route.length - 1 : found
}

/** What the plan expects of a vehicle at this spot that is working on this item. */
export function expectationAt(route: Route, item: number, spot: Spot): Expectation {
  const index = checkpointOf(route, item)
  const [from, to] = [route[index - 1], route[index]]
  const [legM, leftM] = [spanM(from, to), spanM(spot, to)]
  const onLeg = (key: keyof Expectation): number => to[key] - Math.min(1, leftM / (legM || 1)) * (to[key] - from[key])
  if (leftM <= legM) return { timeS: onLeg('timeS'), batteryWh: onLeg('batteryWh') }

  // It has strayed, and its way back is priced at the pace of the whole trip.
  const share = (leftM - legM) / (lengthOf(route) || 1)
  const before = (key: keyof Expectation): number => from[key] - share * (route[route.length - 1][key] - route[0][key])
  return { timeS: before('timeS'), batteryWh: before('batteryWh') }
}

const lengths = new WeakMap<Route, number>()

function lengthOf(route: Route): number {
  if (!lengths.has(route))
    lengths.set(
      route,
      sumBy(pairs(route), ([a, b]) => spanM(a, b)),
    )
  return lengths.get(route) ?? 0
}

function spanM(from: Spot, to: Spot): number {
  return Math.hypot(gapM(from, to), to.heightM - from.heightM)
}
