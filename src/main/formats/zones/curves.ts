import { courseBetween, destination, type Course, type LatLon } from '@shared/geo/earth'

/** How far straight sides may stray from the curve that they stand for. */
const TOLERANCE_M = 0.25
const LEAST_CORNERS = 16
/** Keeps a country's circles within the limit on vertices. A large one then errs outwards by 0.03% of its radius. */
const MOST_CORNERS = 128

/** A ring whose sides touch the circle from outside, so that it holds all of it. */
export function ringRound(centre: LatLon, radiusM: number): LatLon[] {
  const corners = Math.min(MOST_CORNERS, Math.max(LEAST_CORNERS, Math.ceil(360 / stepDeg(radiusM))))
  const distanceM = radiusM / Math.cos(Math.PI / corners)
  return Array.from({ length: corners }, (_, corner) =>
    destination(centre, { distanceM, bearingDeg: (360 * corner) / corners }),
  )
}

interface Arc {
  centre: LatLon
  from: Course
  to: Course
  clockwise: boolean
}

/** With both its ends. Published ends are rounded and so differ in radius, which changes evenly between them. */
export function arcAlong({ centre, from, to, clockwise }: Arc): LatLon[] {
  const sign = clockwise ? 1 : -1
  const sweepDeg = (sign * (to.bearingDeg - from.bearingDeg) + 720) % 360 || 360
  const steps = Math.ceil(sweepDeg / Math.min(360 / LEAST_CORNERS, stepDeg(Math.max(from.distanceM, to.distanceM))))
  return Array.from({ length: steps + 1 }, (_, step) =>
    destination(centre, {
      distanceM: from.distanceM + ((to.distanceM - from.distanceM) * step) / steps,
      bearingDeg: from.bearingDeg + (sign * sweepDeg * step) / steps,
    }),
  )
}

export function arcBetween(centre: LatLon, [first, last]: LatLon[], clockwise: boolean): LatLon[] {
  const arc = arcAlong({ centre, from: courseBetween(centre, first), to: courseBetween(centre, last), clockwise })
  return [first, ...arc.slice(1, -1), last]
}

function stepDeg(radiusM: number): number {
  return (2 * Math.acos(radiusM / (radiusM + TOLERANCE_M)) * 180) / Math.PI
}
