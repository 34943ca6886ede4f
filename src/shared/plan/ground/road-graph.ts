import { minBy, pairs, remember } from '../../collections'
import { distance, nearestOnSegment, type Point } from '../../geo/point'
import { indexSegments } from '../../geo/polygon'
import { Groups } from './groups'

/** A road drawn by hand that ends this near another was meant to join it. */
const LOOSE_END_M = 5
const TOUCHING_M = 0.05

/** A stretch between two junctions, which are numbered from 0. */
export interface Road {
  from: number
  to: number
  points: Point[]
  /** How far along the road each point is. */
  offsetsM: number[]
  lengthM: number
}

export function roadOf(points: Point[], from: number, to: number): Road {
  let lengthM = 0
  const offsetsM = points.map((point, index) => (lengthM += distance(points[Math.max(0, index - 1)], point)))
  return { from, to, points, offsetsM, lengthM }
}

/** Lines cut at their junctions and sorted into connected parts. Lines that only cross, as at a bridge, do not meet. */
export function connectedRoads(lines: readonly Point[][]): Road[][] {
  const joined = joinEnds(lines)
  const uses = countUses(joined)
  const junctions = new Map<string, number>()
  const junctionAt = (point: Point): number => remember(junctions, keyOf(point), () => junctions.size)
  const roads: Road[] = []
  for (const line of joined) {
    for (let first = 0, last = 1; last < line.length; last++) {
      if (last < line.length - 1 && uses.get(keyOf(line[last])) === 1) continue
      roads.push(roadOf(line.slice(first, last + 1), junctionAt(line[first]), junctionAt(line[last])))
      first = last
    }
  }

  const groups = new Groups(junctions.size)
  for (const { from, to } of roads) groups.join(from, to)
  const parts = new Map<number, Road[]>()
  for (const road of roads) remember(parts, groups.leaderOf(road.from), () => []).push(road)
  return [...parts.values()]
}

function keyOf({ x, y }: Point): string {
  return `${Math.round(x * 100)},${Math.round(y * 100)}`
}

function countUses(lines: readonly Point[][]): Map<string, number> {
  const uses = new Map<string, number>()
  for (const line of lines) for (const key of line.map(keyOf)) uses.set(key, (uses.get(key) ?? 0) + 1)
  return uses
}

/** Where a line ends at or just short of another, both get a shared vertex. */
function joinEnds(lines: readonly Point[][]): Point[][] {
  const uses = countUses(lines)
  const segmentsByLine = lines.map((line) => pairs(line).map((ends) => ({ line, ends, joints: [] as Point[] })))
  const segments = segmentsByLine.flat()
  const near = indexSegments(segments.map(({ ends }) => ends))
  const bridges: Point[][] = []

  for (const line of lines) {
    for (const end of [line[0], line[line.length - 1]]) {
      const reachM = uses.get(keyOf(end)) === 1 ? LOOSE_END_M : TOUCHING_M
      const others = near({ minX: end.x - reachM, minY: end.y - reachM, maxX: end.x + reachM, maxY: end.y + reachM })
        .map((index) => segments[index])
        .filter((other) => other.line !== line && !other.ends.some((vertex) => keyOf(vertex) === keyOf(end)))
      const target = minBy(others, ({ ends }) => distance(end, nearestOnSegment(end, ...ends)))
      if (!target) continue
      const joint = nearestOnSegment(end, ...target.ends)
      if (distance(end, joint) > reachM) continue
      target.joints.push(joint)
      bridges.push([end, joint])
    }
  }

  const withJoints = segmentsByLine.map((own, index) => [
    lines[index][0],
    ...own.flatMap(({ ends: [from, to], joints }) => [
      ...joints.sort((a, b) => distance(from, a) - distance(from, b)),
      to,
    ]),
  ])
  return [...withJoints, ...bridges]
    .map((line) => line.filter((point, index) => index === 0 || keyOf(point) !== keyOf(line[index - 1])))
    .filter((line) => line.length > 1)
}
