import { minBy, sumBy } from '../../collections'
import { between, distance, type Point } from '../../geo/point'
import { simplifyOutwards } from './outward'
import { distanceToPath, gapBetween } from './shapes'

export type FenceShape = { ring: Point[] } | { centre: Point; radiusM: number }

const RING_BYTES = 2
const VERTEX_BYTES = 8
const CIRCLE_BYTES = 13

/** What a shape takes of ArduPilot's fence storage. */
export function storageBytes(shapes: readonly FenceShape[]): number {
  return sumBy(shapes, (shape) => ('ring' in shape ? RING_BYTES + VERTEX_BYTES * shape.ring.length : CIRCLE_BYTES))
}

/**
 * Shapes that hold the zones and fit in `bytes`. Zones grow into simpler rings, then into circles, but not to within
 * `clearanceM` of the path. If that is not enough, those furthest from the path are left out.
 */
export function fitExclusions(zones: Point[][], path: Point[], clearanceM: number, bytes: number): FenceShape[] {
  const nearestFirst = zones
    .map((ring) => ({ ring, gapM: gapBetween(ring, path) }))
    .sort((a, b) => a.gapM - b.gapM)
    .map(({ ring }) => ({ ring }))
  const surplus = Math.ceil((storageBytes(nearestFirst) - bytes) / VERTEX_BYTES)
  const shapes: FenceShape[] = simplifyOutwards(
    nearestFirst.map(({ ring }) => ring),
    surplus,
    (triangle) => gapBetween(triangle, path) > clearanceM,
  ).map((ring) => ({ ring }))

  for (let index = shapes.length - 1; index >= 0 && storageBytes(shapes) > bytes; index--) {
    const circle = circleRound(nearestFirst[index].ring)
    if (distanceToPath(circle.centre, path) - circle.radiusM > clearanceM) shapes[index] = circle
  }
  const kept: FenceShape[] = []
  for (const shape of shapes) if (storageBytes([...kept, shape]) <= bytes) kept.push(shape)
  return kept
}

function circleRound(ring: readonly Point[]): { centre: Point; radiusM: number } {
  const furthestFrom = (from: Point): Point => minBy(ring, (point) => -distance(from, point)) ?? from
  const end = furthestFrom(ring[0])
  const centre = between(end, furthestFrom(end), 0.5)
  return { centre, radiusM: Math.ceil(distance(centre, furthestFrom(centre))) }
}
