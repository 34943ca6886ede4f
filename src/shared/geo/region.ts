import { EndType, FillRule, inflatePaths, JoinType, union, type Paths64 } from 'clipper2-ts'
import { EdgeTree } from './edge-tree'
import { between, type Point } from './point'
import { crossing, signedArea, type Ring, type Segment } from './polygon'
import type { Solid } from './solid'

const STEPS_PER_METRE = 100

/** The rounded corners of a grown ring fall at most this far short of the true arc. */
export const GROWTH_SHORTFALL_M = 0.2

/** The union of whole rings, which may wind either way, grown on all sides. */
export function grow(rings: readonly Ring[], metres: number): Solid {
  return growSolid(
    rings.map((ring) => (signedArea(ring) < 0 ? [...ring].reverse() : ring)),
    metres,
  )
}

/** The rings may be those of several solids that overlap. */
export function growSolid(rings: Solid, metres: number): Solid {
  return inflated(union(inSteps(rings), FillRule.NonZero), metres, JoinType.Round)
}

/** Grown by a little, with hardly any more corners than it had. */
export function bordered(solid: Solid, metres: number): Solid {
  return inflated(inSteps(solid), metres, JoinType.Miter)
}

function inflated(paths: Paths64, metres: number, join: JoinType): Solid {
  // Half the allowance, because the library rounds the number of steps in an arc.
  const arcTolerance = (GROWTH_SHORTFALL_M / 2) * STEPS_PER_METRE
  return inflatePaths(paths, metres * STEPS_PER_METRE, join, EndType.Polygon, 2, arcTolerance).map((path) =>
    path.map(({ x, y }) => ({ x: x / STEPS_PER_METRE, y: y / STEPS_PER_METRE })),
  )
}

function inSteps(rings: Solid): Paths64 {
  return rings.map((ring) =>
    ring.map(({ x, y }) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) })),
  )
}

/** The ground inside an odd number of rings, indexed for queries. */
export class Region {
  private readonly edges: EdgeTree

  constructor(readonly rings: readonly Ring[]) {
    this.edges = new EdgeTree(rings)
  }

  get isEmpty(): boolean {
    return this.rings.length === 0
  }

  contains(point: Point): boolean {
    return this.edges.encloses(point)
  }

  /** Whether a path stays outside all the way. */
  clears(path: readonly Point[]): boolean {
    return this.isEmpty || (!this.crosses(path) && !this.contains(path[0]))
  }

  /** Whether a path passes in or out. */
  crosses(path: readonly Point[]): boolean {
    for (let end = 1; end < path.length; end++) if (this.ringAcross(path[end - 1], path[end])) return true
    return false
  }

  /** One of the rings that a segment crosses. */
  ringAcross(from: Point, to: Point): Ring | undefined {
    return this.edges.find(from, to, ({ edges }) => edges.some((edge) => crossing(from, to, edge) !== undefined))?.ring
  }

  overlaps(ring: Ring): boolean {
    if (this.isEmpty) return false
    if (!this.clears([...ring, ring[0]])) return true
    const other = new Region([ring])
    return this.rings.some(([vertex]) => other.contains(vertex))
  }

  partsOutside([from, to]: Segment): Segment[] {
    const crossings: number[] = []
    this.edges.forEach(from, to, (edge) => {
      const fraction = crossing(from, to, edge)
      if (fraction !== undefined) crossings.push(fraction)
    })
    const stops = [0, ...crossings.sort((a, b) => a - b), 1].map((fraction) => between(from, to, fraction))
    return stops
      .slice(1)
      .map((end, index): Segment => [stops[index], end])
      .filter((part) => !this.contains(between(...part, 0.5)))
  }
}
