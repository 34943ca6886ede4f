import Flatbush from 'flatbush'
import { distance, nearestOnSegment, type Point } from './point'

/** Open: the last vertex joins the first. */
export type Ring = readonly Point[]
export type Segment = readonly [Point, Point]

export interface Box {
  minX: number
  minY: number
  maxX: number
  maxY: number
}

export function boxOf(points: readonly Point[]): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity }
  for (const { x, y } of points) {
    box.minX = Math.min(box.minX, x)
    box.minY = Math.min(box.minY, y)
    box.maxX = Math.max(box.maxX, x)
    box.maxY = Math.max(box.maxY, y)
  }
  return box
}

export function grownBox({ minX, minY, maxX, maxY }: Box, metres: number): Box {
  return { minX: minX - metres, minY: minY - metres, maxX: maxX + metres, maxY: maxY + metres }
}

/** Anticlockwise. */
export function ringOf({ minX, minY, maxX, maxY }: Box): Ring {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ]
}

export function gapBetween(a: Box, b: Box): number {
  return Math.hypot(Math.max(0, a.minX - b.maxX, b.minX - a.maxX), Math.max(0, a.minY - b.maxY, b.minY - a.maxY))
}

export function edgesOf(ring: Ring): Segment[] {
  return ring.map((vertex, index) => [vertex, ring[(index + 1) % ring.length]])
}

/** Twice the area of the triangle: positive when `point` lies left of the line. */
export function side(from: Point, to: Point, point: Point): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)
}

/** Positive for an anticlockwise ring. */
export function signedArea(ring: Ring): number {
  let sum = 0
  for (let index = 2; index < ring.length; index++) sum += side(ring[0], ring[index - 1], ring[index])
  return sum / 2
}

export function encloses(ring: Ring, point: Point): boolean {
  let inside = false
  ring.forEach((a, index) => {
    const b = ring[(index + 1) % ring.length]
    if (a.y > point.y !== b.y > point.y && side(a, b, point) > 0 === b.y > a.y) inside = !inside
  })
  return inside
}

/** How far from `from` to `to` the edge is crossed, from 0 to 1. A vertex on the line counts for one of its edges. */
export function crossing(from: Point, to: Point, edge: Segment): number | undefined {
  // Indexed, because taking an array apart is slow on this hot path.
  const start = edge[0]
  const end = edge[1]
  if (side(from, to, start) > 0 === side(from, to, end) > 0) return undefined
  const before = side(start, end, from)
  const fraction = before / (before - side(start, end, to))
  return fraction >= 0 && fraction <= 1 ? fraction : undefined
}

/** Finds the segments whose boxes meet a box. */
export function indexSegments(segments: readonly Segment[]): (box: Box) => number[] {
  if (segments.length === 0) return () => []
  const index = new Flatbush(segments.length)
  for (const { minX, minY, maxX, maxY } of segments.map(boxOf)) index.add(minX, minY, maxX, maxY)
  index.finish()
  return ({ minX, minY, maxX, maxY }) => index.search(minX, minY, maxX, maxY)
}

/** Whether the ring turns the same way at every corner, and goes round once. */
export function isConvex(ring: Ring): boolean {
  const hand = Math.sign(signedArea(ring))
  let reversals = 0
  for (let index = 0; index < ring.length; index++) {
    const before = ring[index]
    const at = ring[(index + 1) % ring.length]
    const after = ring[(index + 2) % ring.length]
    if (hand * side(before, at, after) <= 0) return false
    if (at.x > before.x !== after.x > at.x) reversals++
  }
  return reversals === 2
}

/** The least distance between two segments. */
export function segmentGap(a: Segment, b: Segment): number {
  if (crossing(a[0], a[1], b) !== undefined) return 0
  const gap = (point: Point, other: Segment): number => distance(point, nearestOnSegment(point, other[0], other[1]))
  return Math.min(gap(a[0], b), gap(a[1], b), gap(b[0], a), gap(b[1], a))
}
