import { pairs, sumBy } from '@shared/collections'
import { courseBetween, type LatLon } from '@shared/geo/earth'
import type { Mission } from '@shared/mission/mission'
import { SAME_PLACE_M } from '@shared/mission/sortie-items'
import { takeoffOf, type Drive, type Sortie } from '@shared/plan/plan'

/** `heightM` is above the take-off point. */
interface Spot extends LatLon {
  heightM: number
}

/** What the plan expects at one place along a trip. */
export interface Expectation {
  timeS: number
  batteryWh: number
  /** The length of the passes before it. */
  surveyedM: number
}

interface Checkpoint extends Spot, Expectation {
  /** The mission item that leads here; -1 at the start. */
  item: number
}

/** Ties a mission's items back to the plan, so that a vehicle's progress can be read as planned time. */
export type Route = Checkpoint[]

export function sortieRoute(sortie: Sortie, { items }: Mission): Route {
  const groundM = takeoffOf(sortie).altM
  let surveyedM = 0
  const points = sortie.legs.flatMap(({ kind, points }) =>
    points.map(({ altM, ...point }, index) => {
      if (kind === 'pass' && index > 0) surveyedM += courseBetween(points[index - 1], point).distanceM
      return { ...point, heightM: altM - groundM, surveyedM }
    }),
  )
  const route = [{ ...points[0], item: -1 }]
  let next = 1
  for (const [item, { lat, lon, altM: heightM }] of items.entries()) {
    if (lat === 0 && lon === 0) continue
    const found = points.findIndex((point, at) => at >= next && gapM(point, { lat, lon, heightM }) < SAME_PLACE_M)
    if (found < 0) continue
    route.push({ ...points[found], item })
    next = found + 1
  }
  return route
}

export function driveRoute({ path, startS, endS, lengthM }: Drive, { items }: Mission): Route {
  const unused = { heightM: 0, batteryWh: 0, surveyedM: 0 }
  const route: Route = [{ ...path[0], ...unused, item: -1, timeS: startS }]
  for (const [item, { lat, lon }] of items.entries()) {
    if (lat === 0 && lon === 0) continue
    const last = route[route.length - 1]
    const share = courseBetween(last, { lat, lon }).distanceM / (lengthM || 1)
    route.push({ lat, lon, ...unused, item, timeS: last.timeS + share * (endS - startS) })
  }
  return route
}

/** What the plan expects of a vehicle at this spot that is working on this item. */
export function expectationAt(route: Route, item: number, spot: Spot): Expectation {
  const found = route.findIndex((checkpoint) => checkpoint.item >= Math.max(0, item))
  const index = found < 0 ? route.length - 1 : found
  const [from, to] = [route[index - 1], route[index]]
  const [legM, leftM] = [gapM(from, to), gapM(spot, to)]
  const onLeg = (key: keyof Expectation): number => to[key] - Math.min(1, leftM / (legM || 1)) * (to[key] - from[key])
  if (leftM <= legM) return { timeS: onLeg('timeS'), batteryWh: onLeg('batteryWh'), surveyedM: onLeg('surveyedM') }

  // It has strayed, and its way back is priced at the pace of the whole trip.
  const share = (leftM - legM) / (sumBy(pairs(route), ([a, b]) => gapM(a, b)) || 1)
  const before = (key: keyof Expectation): number => from[key] - share * (route[route.length - 1][key] - route[0][key])
  return { timeS: before('timeS'), batteryWh: before('batteryWh'), surveyedM: from.surveyedM }
}

function gapM(from: Spot, to: Spot): number {
  return Math.hypot(courseBetween(from, to).distanceM, to.heightM - from.heightM)
}
