import { EndType, FillRule, inflatePaths, JoinType, union } from 'clipper2-ts'
import { between, type Point } from './point'
import { boxOf, crossing, edgesOf, indexSegments, signedArea, type Box, type Ring, type Segment } from './polygon'

const STEPS_PER_METRE = 100

/** The rounded corners of a grown ring fall at most this far short of the true arc. */
export const GROWTH_SHORTFALL_M = 0.2

/** The union of solid rings, grown on all sides. Outer rings come out anticlockwise, and gaps within them clockwise. */
export function grow(rings: readonly Ring[], metres: number): Ring[] {
  const paths = rings.map((ring) =>
    (signedArea(ring) < 0 ? [...ring].reverse() : ring).map(({ x, y }) => ({
      x: Math.round(x * STEPS_PER_METRE),
      y: Math.round(y * STEPS_PER_METRE),
    })),
  )
  // Half the allowance, because the library rounds the number of steps in an arc.
  const arcTolerance = (GROWTH_SHORTFALL_M / 2) * STEPS_PER_METRE
  const solid = union(paths, FillRule.NonZero)
  return inflatePaths(solid, metres * STEPS_PER_METRE, JoinType.Round, EndType.Polygon, 2, arcTolerance).map((path) =>
    path.map(({ x, y }) => ({ x: x / STEPS_PER_METRE, y: y / STEPS_PER_METRE })),
  )
}

/** The ground inside an odd number of rings, indexed for queries. */
export class Region {
  private readonly edges: Segment[]
  private readonly boxes: Box[]
  private readonly near: (box: Box) => number[]

  constructor(readonly rings: readonly Ring[]) {
    this.edges = rings.flatMap(edgesOf)
    this.boxes = this.edges.map(boxOf)
    this.near = indexSegments(this.edges)
  }

  get isEmpty(): boolean {
    return this.edges.length === 0
  }

  contains({ x, y }: Point): boolean {
    let inside = false
    for (const index of this.near({ minX: x, minY: y, maxX: Infinity, maxY: y })) {
      const [from, to] = this.edges[index]
      if (from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)) inside = !inside
    }
    return inside
  }

  /** Whether a path stays outside all the way. */
  clears(path: readonly Point[]): boolean {
    if (this.isEmpty) return true
    const near = this.near(boxOf(path))
    for (let end = 1; end < path.length && near.length > 0; end++) {
      const from = path[end - 1]
      const to = path[end]
      const { minX, minY, maxX, maxY } = boxOf([from, to])
      for (const index of near) {
        const box = this.boxes[index]
        if (box.minX > maxX || box.maxX < minX || box.minY > maxY || box.maxY < minY) continue
        if (crossing(from, to, this.edges[index]) !== undefined) return false
      }
    }
    return !this.contains(path[0])
  }

  overlaps(ring: Ring): boolean {
    if (this.isEmpty) return false
    const other = new Region([ring])
    return !this.clears([...ring, ring[0]]) || this.rings.some(([vertex]) => other.contains(vertex))
  }

  partsOutside([from, to]: Segment): Segment[] {
    const crossings = this.near(boxOf([from, to])).flatMap((index) => crossing(from, to, this.edges[index]) ?? [])
    const stops = [0, ...crossings.sort((a, b) => a - b), 1].map((fraction) => between(from, to, fraction))
    return stops
      .slice(1)
      .map((end, index): Segment => [stops[index], end])
      .filter((part) => !this.contains(between(...part, 0.5)))
  }
}
