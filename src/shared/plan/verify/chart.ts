import { pairs } from '../../collections'
import { formatLatLon, type LatLon } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import type { Point } from '../../geo/point'
import { stepsAlong } from './geodesic'
import { BoxIndex, Lines, type Edge } from './lines'
import { allowanceM } from './violation'

/** Over this length a geodesic is straight on the chart to 2 cm, even 300 km from its centre. */
const STRAIGHT_M = 5000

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

  name(point: Point): string {
    return formatLatLon(this.frame.toLatLon(point))
  }
}

/** Solid shapes to keep out of. They may overlap. */
export class Regions {
  private readonly regions: BoxIndex<{ ring: Point[]; outline: Lines }>

  constructor(
    private readonly chart: Chart,
    private readonly outlines: readonly (readonly LatLon[])[],
  ) {
    const rings = outlines.map((outline) => chart.ring(outline))
    this.regions = new BoxIndex(
      rings.map((ring) => ({ ring, outline: new Lines([ring]) })),
      ({ ring }) => ring,
    )
  }

  /** Where a path is inside a region or within `marginM` of one. It may run along the limit. */
  breach(path: readonly LatLon[], marginM = 0): string | undefined {
    if (this.outlines.length === 0) return undefined
    for (const edge of pairs(this.chart.line(path))) {
      const point = this.breachOn(edge, marginM - allowanceM(marginM))
      if (point) return this.chart.name(point)
    }
    return undefined
  }

  private breachOn(edge: Edge, reachM: number): Point | undefined {
    for (const { outline } of this.regions.near(edge, Math.max(0, reachM))) {
      const point =
        (reachM > 0 ? outline.pointNear(edge, reachM) : undefined) ??
        outline.pointsBeyond(edge, Math.abs(reachM)).find((clear) => outline.enclose(clear))
      if (point) return point
    }
    return undefined
  }
}
