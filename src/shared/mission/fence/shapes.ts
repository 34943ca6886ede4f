import { distance, nearestOnSegment, type Point } from '../../geo/point'
import { boxOf, encloses, grownBox, indexSegments, side, type Box, type Ring, type Segment } from '../../geo/polygon'

const FIRST_REACH_M = 20

export function segmentsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0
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
  if (crossed || encloses(ring, path[0])) return 0
  const nearest = (points: readonly Point[], line: readonly Point[]): number =>
    points.reduce((least, point) => Math.min(least, distanceToPath(point, line)), Infinity)
  return Math.min(nearest(ring, path), nearest(path, closed))
}

/** Many segments, whose distance from many small rings is wanted. */
export class IndexedPath {
  private readonly near: (box: Box) => number[]

  constructor(private readonly segments: Segment[]) {
    this.near = indexSegments(this.segments)
  }

  gapTo(ring: Ring): number {
    for (let reachM = FIRST_REACH_M; ; reachM *= 2) {
      const gapM = this.gapWithin(ring, reachM)
      if (gapM <= reachM) return gapM
    }
  }

  /** The gap if it is at most `reachM`, and otherwise something more than that. */
  gapWithin(ring: Ring, reachM: number): number {
    const near = this.near(grownBox(boxOf(ring), reachM))
    return near.reduce((least, index) => Math.min(least, gapBetween(ring, this.segments[index])), Infinity)
  }
}
