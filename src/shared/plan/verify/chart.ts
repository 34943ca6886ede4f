import { differenceD, FillRule, unionD } from 'clipper2-ts'
import { pairs } from '../../collections'
import { formatLatLon, type LatLon } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import type { Point } from '../../geo/point'
import type { Area } from '../../project/site'
import { stepsAlong } from './geodesic'
import { BoxIndex, Lines } from './lines'
import { allowanceM } from './violation'

/** Over this length a geodesic is straight on the chart to 2 cm, even 300 km from its centre. */
const STRAIGHT_M = 5000
const DECIMALS = 3

/** The plane on which shapes are compared. */
export class Chart {
  private readonly frame: LocalFrame

  constructor(around: readonly LatLon[]) {
    this.frame = LocalFrame.around(around)
  }

  line(places: readonly LatLon[]): Point[] {
    return places
      .flatMap((place, index) => stepsAlong(places[index - 1] ?? place, place, STRAIGHT_M))
      .map(this.frame.toLocal)
  }

  /** Closed: its first point is also its last. */
  ring(outline: readonly LatLon[]): Point[] {
    return this.line([...outline, outline[0]])
  }

  /** The closed rings of an area: its outline, or with holes, what they leave of it. */
  area({ outline, holes }: Area): Point[][] {
    if (holes.length === 0) return [this.ring(outline)]
    const gaps = holes.flatMap((hole) => unionD([this.ring(hole.outline)], [], FillRule.NonZero, DECIMALS))
    return differenceD([this.ring(outline)], gaps, FillRule.NonZero, DECIMALS).map((ring) => [...ring, ring[0]])
  }

  name(point: Point): string {
    return formatLatLon(this.frame.toLatLon(point))
  }
}

interface Breach {
  /** That of the region, in quotes. */
  name: string
  at: string
}

interface Region {
  name: string
  rings: Point[][]
  outline: Lines
}

/** Shapes to keep out of. They may overlap. */
export class Regions {
  private readonly regions: BoxIndex<Region>
  private readonly isEmpty: boolean

  constructor(
    private readonly chart: Chart,
    shapes: readonly Area[],
  ) {
    const regions = shapes.flatMap((shape) => {
      const rings = chart.area(shape)
      return rings.length > 0 ? { name: shape.name, rings, outline: new Lines(rings) } : []
    })
    this.regions = new BoxIndex(regions, ({ rings }) => rings.flat())
    this.isEmpty = regions.length === 0
  }

  near(points: readonly Point[], reachM: number): Region[] {
    return this.regions.near(points, reachM)
  }

  /** Where a path is inside a region or within `marginM` of one. It may run along the limit. */
  breach(path: readonly LatLon[], marginM = 0): Breach | undefined {
    if (this.isEmpty) return undefined
    const reachM = marginM - allowanceM(marginM)
    for (const edge of pairs(this.chart.line(path))) {
      for (const { name, outline } of this.near(edge, Math.max(0, reachM))) {
        const isInside = (point: Point): boolean => outline.enclose(point)
        // An edge that is nowhere near the outline is wholly inside it or wholly outside.
        const point =
          reachM > 0
            ? (outline.pointNear(edge, reachM) ?? edge.find(isInside))
            : outline.pointsBeyond(edge, -reachM).find(isInside)
        if (point) return { name: `"${name}"`, at: this.chart.name(point) }
      }
    }
    return undefined
  }
}
