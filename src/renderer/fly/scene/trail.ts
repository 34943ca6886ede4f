import { pairs } from '@shared/collections'
import { MAX_TRACK_POINTS, type TrackPoint } from '@shared/fleet'
import { courseBetween, destination, type LatLon } from '@shared/geo/earth'

const POINTS_PER_PIECE = 100
const SHORTEST_SWATH_M = 0.5

/** A track in pieces that share their ends. Only the last piece grows, so a long flight is not drawn again and again. */
export type Trail = TrackPoint[][]

export function extended(trail: Trail, points: TrackPoint[]): Trail {
  const pieces = trail.slice(0, -1)
  let open = [...(trail.at(-1) ?? []), ...points]
  for (; open.length > POINTS_PER_PIECE; open = open.slice(POINTS_PER_PIECE - 1)) {
    pieces.push(open.slice(0, POINTS_PER_PIECE))
  }
  return [...pieces, open].slice(-MAX_TRACK_POINTS / POINTS_PER_PIECE)
}

/** The ground under each stretch that was flown with the camera on. */
export function swaths(points: TrackPoint[], widthM: number): LatLon[][] {
  return pairs(withoutKinks(points, widthM)).flatMap(([from, to]) => {
    const { distanceM, bearingDeg } = courseBetween(from, to)
    if (!from.cameraOn || distanceM < SHORTEST_SWATH_M) return []
    const beside = (place: LatLon, side: number): LatLon =>
      destination(place, { distanceM: widthM / 2, bearingDeg: bearingDeg + side * 90 })
    return [[beside(from, -1), beside(to, -1), beside(to, 1), beside(from, 1)]]
  })
}

/** A few metres of corner would turn a wide swath crosswise, so points that near another within a pass are dropped. */
function withoutKinks(points: TrackPoint[], spacingM: number): TrackPoint[] {
  const isNear = (a: LatLon, b: LatLon): boolean => courseBetween(a, b).distanceM < spacingM
  const kept: TrackPoint[] = []
  for (const [index, point] of points.entries()) {
    const isKink = kept.at(-1)?.cameraOn && isNear(kept[kept.length - 1], point)
    const isPassEnd = !point.cameraOn || index === points.length - 1
    if (isPassEnd && isKink && kept.at(-2)?.cameraOn) kept.pop()
    if (isPassEnd || !isKink) kept.push(point)
  }
  return kept
}
