/** Metres east and north in a local frame. Planar angles are radians anticlockwise from east. */
export interface Point {
  readonly x: number
  readonly y: number
}

export interface Pose extends Point {
  readonly heading: number
}

export function distance(from: Point, to: Point): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2)
}

export function headingOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x)
}

/** The smaller angle between two headings, in [0, π]. */
export function turnBetween(from: number, to: number): number {
  const turn = Math.abs(to - from) % (2 * Math.PI)
  return Math.min(turn, 2 * Math.PI - turn)
}

export function ahead(from: Point, heading: number, metres: number): Point {
  return { x: from.x + metres * Math.cos(heading), y: from.y + metres * Math.sin(heading) }
}

export function between(from: Point, to: Point, fraction: number): Point {
  return { x: from.x + fraction * (to.x - from.x), y: from.y + fraction * (to.y - from.y) }
}

export function nearestOnSegment(point: Point, from: Point, to: Point): Point {
  const dx = to.x - from.x
  const dy = to.y - from.y
  const fraction = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)
  return between(from, to, Math.min(1, Math.max(0, fraction)))
}

export function pathLength(path: readonly Point[]): number {
  let length = 0
  for (let index = 1; index < path.length; index++) length += distance(path[index - 1], path[index])
  return length
}
