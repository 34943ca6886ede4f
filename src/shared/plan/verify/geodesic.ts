import { pairs } from '../../collections'
import { courseBetween, destination, wrapLongitude, type LatLon, type Position } from '../../geo/earth'

/** More than a degree of latitude is anywhere. */
const DEGREE_M = 112_000

/** Evenly spaced points of the geodesic, at most `stepM` apart: `to` is the last, and `from` is not among them. */
export function stepsAlong(from: LatLon, to: LatLon, stepM: number): LatLon[] {
  if ((Math.abs(to.lat - from.lat) + Math.abs(wrapLongitude(to.lon - from.lon))) * DEGREE_M <= stepM) return [to]
  const { distanceM, bearingDeg } = courseBetween(from, to)
  const count = Math.max(1, Math.ceil(distanceM / stepM))
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? to : destination(from, { bearingDeg, distanceM: (distanceM * (index + 1)) / count }),
  )
}

/** A straight flight in even pieces. */
export function piecesOf(from: Position, to: Position, longestM: number): [Position, Position][] {
  const { distanceM, bearingDeg } = courseBetween(from, to)
  const count = Math.ceil(distanceM / longestM) || 1
  return pairs(
    Array.from({ length: count + 1 }, (_, index) => ({
      ...destination(from, { bearingDeg, distanceM: (distanceM * index) / count }),
      altM: from.altM + ((to.altM - from.altM) * index) / count,
    })),
  )
}
