import { minBy, sumBy } from '../../collections'
import { between, distance, type Point } from '../../geo/point'
import type { Segment } from '../../geo/polygon'
import { simplifyOutwards } from './outward'
import { distanceToPath, IndexedPath } from './shapes'

interface Circle {
  centre: Point
  radiusM: number
}
export type FenceShape = { ring: Point[] } | Circle

interface Fitted<T> {
  exclusions: FenceShape[]
  leftOut: T[]
}

const RING_BYTES = 2
const VERTEX_BYTES = 8
const CIRCLE_BYTES = 13
/** A zone is round if its outline stays beyond this share of its circle's radius, before that is rounded up. */
const ROUND = 0.95

/** What a shape takes of ArduPilot's fence storage. */
export function storageBytes(shapes: readonly FenceShape[]): number {
  return sumBy(shapes, (shape) => ('ring' in shape ? RING_BYTES + VERTEX_BYTES * shape.ring.length : CIRCLE_BYTES))
}

/** What a zone may not grow to within `clearanceM` of. */
interface KeptClear {
  flown: Segment[]
  /** These give way where room is short. */
  returns: () => Segment[]
  clearanceM: number
}

/**
 * Shapes that hold the zones and fit in `bytes`. Round zones become circles, and the others grow into simpler rings
 * and then into circles. If that is not enough, those furthest from the flight are left out.
 */
export function fitExclusions<T extends { ring: Point[] }>(
  zones: T[],
  { flown, returns, clearanceM }: KeptClear,
  bytes: number,
): Fitted<T> {
  const mustGrow = storageBytes(zones) > bytes
  const hasRoomToSpare = 2 * zones.length * CIRCLE_BYTES <= bytes
  const roomy = mustGrow && hasRoomToSpare ? fitClearOf(zones, [...flown, ...returns()], clearanceM, bytes) : undefined
  return roomy?.leftOut.length === 0 ? roomy : fitClearOf(zones, flown, clearanceM, bytes)
}

function fitClearOf<T extends { ring: Point[] }>(
  zones: T[],
  lines: Segment[],
  clearanceM: number,
  bytes: number,
): Fitted<T> {
  const flight = new IndexedPath(lines)
  const gapTo = (shape: FenceShape): number =>
    'ring' in shape ? flight.gapTo(shape.ring) : flight.gapTo([shape.centre]) - shape.radiusM
  const isClear = (circle: Circle): boolean => gapTo(circle) > clearanceM
  const isTight = storageBytes(zones) > bytes
  const ranked = zones
    .map((zone) => {
      const circle = circleRound(zone.ring)
      const shape = isTight && isRound(zone.ring, circle) && isClear(circle) ? circle : { ring: zone.ring }
      return { zone, circle, shape, gapM: gapTo(shape) }
    })
    .sort((a, b) => a.gapM - b.gapM)
  const nearestFirst = ranked.slice(0, Math.max(0, Math.floor(bytes / CIRCLE_BYTES)))

  const shapes: FenceShape[] = nearestFirst.map(({ shape }) => shape)
  const rings = shapes.flatMap((shape, index) => ('ring' in shape ? { ring: shape.ring, index } : []))
  simplifyOutwards(
    rings.map(({ ring }) => ring),
    Math.ceil((storageBytes(shapes) - bytes) / VERTEX_BYTES),
    (triangle) => flight.gapWithin(triangle, clearanceM) > clearanceM,
  ).forEach((ring, each) => (shapes[rings[each].index] = { ring }))

  for (let index = shapes.length - 1; index >= 0 && storageBytes(shapes) > bytes; index--) {
    if (isClear(nearestFirst[index].circle)) shapes[index] = nearestFirst[index].circle
  }
  const exclusions: FenceShape[] = []
  for (const shape of shapes) if (storageBytes([...exclusions, shape]) <= bytes) exclusions.push(shape)
  return {
    exclusions,
    leftOut: ranked.filter((_, index) => !exclusions.includes(shapes[index])).map(({ zone }) => zone),
  }
}

function isRound(ring: Point[], { centre, radiusM }: Circle): boolean {
  return distanceToPath(centre, [...ring, ring[0]]) > ROUND * radiusM - 1
}

function circleRound(ring: readonly Point[]): Circle {
  const furthestFrom = (from: Point): Point => minBy(ring, (point) => -distance(from, point)) ?? from
  const end = furthestFrom(ring[0])
  const centre = between(end, furthestFrom(end), 0.5)
  return { centre, radiusM: Math.ceil(distance(centre, furthestFrom(centre))) }
}
