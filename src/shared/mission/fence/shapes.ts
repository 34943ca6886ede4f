import { distance, nearestOnSegment, type Point } from '../../geo/point'
import { side } from '../../geo/polygon'

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
}

export function contains(ring: readonly Point[], point: Point): boolean {
  let inside = false
  ring.forEach((a, index) => {
    const b = ring[(index + 1) % ring.length]
    if (a.y > point.y !== b.y > point.y && side(a, b, point) > 0 === b.y > a.y) inside = !inside
  })
  return inside
}

export function distanceToPath(point: Point, path: readonly Point[]): number {
  let least = Infinity
  for (let index = 1; index < path.length; index++) {
    least = Math.min(least, distance(point, nearestOnSegment(point, path[index - 1], path[index])))
  }
  return least
}

/** The least distance between a solid ring and a path: 0 where they overlap. */
export function gapBetween(ring: readonly Point[], path: readonly Point[]): number {
  const closed = [...ring, ring[0]]
  const crossed = ring.some((a, edge) =>
    path.some((d, index) => index > 0 && segmentsCross(a, closed[edge + 1], path[index - 1], d)),
  )
  if (crossed || contains(ring, path[0])) return 0
  const nearest = (points: readonly Point[], line: readonly Point[]): number =>
    points.reduce((least, point) => Math.min(least, distanceToPath(point, line)), Infinity)
  return Math.min(nearest(ring, path), nearest(path, closed))
}
