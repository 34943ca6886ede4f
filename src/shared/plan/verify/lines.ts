import Flatbush from 'flatbush'
import { pairs, sumBy } from '../../collections'
import { between, distance, type Point } from '../../geo/point'

export type Edge = readonly [Point, Point]

/** Part of an edge, as shares of its length. */
type Stretch = [from: number, to: number]

/** Things that can be found by their bounding boxes. */
export class BoxIndex<T> {
  private readonly index?: Flatbush

  constructor(
    private readonly items: readonly T[],
    pointsOf: (item: T) => readonly Point[],
  ) {
    if (items.length === 0) return
    this.index = new Flatbush(items.length)
    for (const item of items) this.index.add(...boxOf(pointsOf(item), 0))
    this.index.finish()
  }

  near(points: readonly Point[], reachM: number): T[] {
    return this.index?.search(...boxOf(points, reachM)).map((item) => this.items[item]) ?? []
  }
}

function boxOf(points: readonly Point[], reachM: number): [number, number, number, number] {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const { x, y } of points) {
    west = Math.min(west, x)
    east = Math.max(east, x)
    south = Math.min(south, y)
    north = Math.max(north, y)
  }
  return [west - reachM, south - reachM, east + reachM, north + reachM]
}

/** Roads or outlines, asked exactly which parts of an edge lie near them. An edge may be a single point. */
export class Lines {
  private readonly edges: BoxIndex<Edge>

  constructor(lines: readonly (readonly Point[])[]) {
    this.edges = new BoxIndex<Edge>(lines.flatMap(pairs), (edge) => edge)
  }

  /** A point of the edge that is within `reachM` of a line. */
  pointNear(edge: Edge, reachM: number): Point | undefined {
    const [stretch] = this.stretchesNear(edge, reachM)
    return stretch && middleOf(edge, stretch)
  }

  /** One point from each part of the edge that is further than `reachM` from every line. */
  pointsBeyond(edge: Edge, reachM: number): Point[] {
    return this.partsBeyond(edge, reachM).map((part) => between(...part, 0.5))
  }

  partsBeyond(edge: Edge, reachM: number): Edge[] {
    const gaps: Stretch[] = []
    let reached = 0
    for (const [from, to] of this.stretchesNear(edge, reachM).sort((a, b) => a[0] - b[0])) {
      if (from > reached) gaps.push([reached, from])
      reached = Math.max(reached, to)
    }
    if (reached < 1) gaps.push([reached, 1])
    return gaps.map(([from, to]) => [between(...edge, from), between(...edge, to)])
  }

  /** For closed lines: whether they wind round the point, by how a ray eastwards crosses them. */
  enclose(point: Point): boolean {
    const crossed = this.edges
      .near([point, { x: Infinity, y: point.y }], 0)
      .filter(([a, b]) => a.y > point.y !== b.y > point.y && between(a, b, (point.y - a.y) / (b.y - a.y)).x > point.x)
    return sumBy(crossed, ([a, b]) => Math.sign(b.y - a.y)) !== 0
  }

  private stretchesNear(edge: Edge, reachM: number): Stretch[] {
    return this.edges
      .near(edge, reachM)
      .map((other) => stretchNear(edge, other, reachM))
      .filter(([from, to]) => from <= to)
  }
}

function middleOf([a, b]: Edge, [from, to]: Stretch): Point {
  return between(a, b, (from + to) / 2)
}

const NOWHERE: Stretch = [Infinity, -Infinity]
const EVERYWHERE: Stretch = [-Infinity, Infinity]

/** All that is near the other edge is two discs and the band between them. That is convex, so it is met in one stretch. */
function stretchNear(edge: Edge, other: Edge, reachM: number): Stretch {
  const parts = [inDisc(edge, other[0], reachM), inDisc(edge, other[1], reachM), inBand(edge, other, reachM)]
  return [Math.max(0, Math.min(...parts.map(([from]) => from))), Math.min(1, Math.max(...parts.map(([, to]) => to)))]
}

function inDisc([a, b]: Edge, centre: Point, radiusM: number): Stretch {
  const lengthM = distance(a, b)
  if (lengthM === 0) return distance(a, centre) <= radiusM ? EVERYWHERE : NOWHERE
  const { x: along, y: across } = seenFrom([a, b], centre)
  const halfM = Math.sqrt(radiusM ** 2 - across ** 2)
  return halfM >= 0 ? [(along - halfM) / lengthM, (along + halfM) / lengthM] : NOWHERE
}

function inBand(edge: Edge, other: Edge, reachM: number): Stretch {
  const lengthM = distance(...other)
  if (lengthM === 0) return NOWHERE
  const [a, b] = edge.map((point) => seenFrom(other, point))
  const [along, across] = [inRange(a.x, b.x, 0, lengthM), inRange(a.y, b.y, -reachM, reachM)]
  const [from, to] = [Math.max(along[0], across[0]), Math.min(along[1], across[1])]
  return from <= to ? [from, to] : NOWHERE
}

function inRange(start: number, end: number, low: number, high: number): Stretch {
  if (start === end) return start >= low && start <= high ? EVERYWHERE : NOWHERE
  const [first, second] = [(low - start) / (end - start), (high - start) / (end - start)]
  return [Math.min(first, second), Math.max(first, second)]
}

/** The point on axes that run along the edge and to its left. */
export function seenFrom([a, b]: Edge, { x, y }: Point): Point {
  const lengthM = distance(a, b)
  const [cos, sin] = [(b.x - a.x) / lengthM, (b.y - a.y) / lengthM]
  return { x: (x - a.x) * cos + (y - a.y) * sin, y: (y - a.y) * cos - (x - a.x) * sin }
}
