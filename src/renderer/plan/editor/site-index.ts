import { minBy } from '@shared/collections'
import { samePlace, wrapLongitude, type LatLon } from '@shared/geo/earth'
import { distance, nearestOnSegment, type Point } from '@shared/geo/point'
import { edgesOf, indexSegments, signedArea, type Box, type Segment } from '@shared/geo/polygon'
import { FORMS, sameShape, shapesOf, verticesOf, type ShapeKind, type ShapeRef } from '@shared/project/shapes'
import type { Site } from '@shared/project/site'

const METRES_PER_DEGREE = 111_200

/** These must lie on a road to be of use, so they snap to its whole length and not just its vertices. */
const ROAD_USERS: ShapeKind[] = ['road', 'start', 'end']

interface Edge {
  shape: ShapeRef
  /** Of its shape. */
  areaM2: number
  ends: LatLon[]
  segment: Segment
}

interface SnapRequest {
  kind: ShapeKind
  reachM: number
  /** The shape being dragged, and where its vertex was: neither may pull it back. */
  own?: ShapeRef
  from?: LatLon
}

/** Finds what is under the pointer in the same time however large the site. */
export class SiteIndex {
  private readonly origin: LatLon
  private readonly eastScale: number
  private readonly edges: Edge[]
  private readonly search: (box: Box) => number[]

  constructor(site: Site) {
    const shapes = shapesOf(site).map((shape) => ({ shape, vertices: verticesOf(site, shape) ?? [] }))
    this.origin = shapes.at(0)?.vertices[0] ?? { lat: 0, lon: 0 }
    this.eastScale = METRES_PER_DEGREE * Math.cos((this.origin.lat * Math.PI) / 180)
    this.edges = shapes.flatMap(({ shape, vertices }) => {
      const points = vertices.map((vertex) => this.flat(vertex))
      const [segments, areaM2] = [edgesOf(points), Math.abs(signedArea(points))]
      if (!FORMS[shape.kind].closed && segments.length > 1) segments.pop()
      return segments.map((segment, at) => ({
        shape,
        areaM2,
        segment,
        ends: [vertices[at], vertices[(at + 1) % vertices.length]],
      }))
    })
    this.search = indexSegments(this.edges.map(({ segment }) => segment))
  }

  /** The nearest line within reach, or else the smallest area round the place: airspace may cover the whole site. */
  shapeAt(place: LatLon, reachM: number): ShapeRef | undefined {
    const point = this.flat(place)
    const nearest = minBy(this.near(point, reachM), ({ segment, shape }) => {
      const gapM = distance(point, nearestOnSegment(point, ...segment))
      return gapM > reachM ? Infinity : FORMS[shape.kind].mostVertices === 1 ? 0 : gapM
    })
    return (nearest ?? minBy(this.round(point), ({ areaM2 }) => areaM2))?.shape
  }

  /** Where a point belongs if it is meant to meet something near it. */
  snap(place: LatLon, { kind, reachM, own, from }: SnapRequest): LatLon | undefined {
    // A hole that touched its field's corner would be refused as often as not.
    if (kind === 'hole') return undefined
    const point = this.flat(place)
    const stays = ({ shape, ends }: Edge): boolean =>
      !sameShape(shape, own) && !(from && ends.some((end) => samePlace(end, from)))
    const edges = this.near(point, reachM).filter(stays)
    const nearest = (places: LatLon[]): LatLon | undefined =>
      minBy(places, (each) => {
        const gapM = distance(point, this.flat(each))
        return gapM <= reachM ? gapM : Infinity
      })
    const roads = ROAD_USERS.includes(kind) ? edges.filter(({ shape }) => shape.kind === 'road') : []
    return (
      nearest(roads.flatMap(({ ends }) => ends)) ??
      nearest(roads.map(({ segment }) => this.onEarth(nearestOnSegment(point, ...segment)))) ??
      nearest(edges.flatMap(({ ends }) => ends))
    )
  }

  private near({ x, y }: Point, reachM: number): Edge[] {
    return this.search({ minX: x - reachM, minY: y - reachM, maxX: x + reachM, maxY: y + reachM }).map(
      (at) => this.edges[at],
    )
  }

  /** One edge of each ring that a ray from the point crosses an odd number of times. */
  private round({ x, y }: Point): Iterable<Edge> {
    const inside = new Map<ShapeRef, Edge>()
    for (const at of this.search({ minX: x, minY: y, maxX: Infinity, maxY: y })) {
      const edge = this.edges[at]
      const [from, to] = edge.segment
      const crossed = from.y > y !== to.y > y && x < from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x)
      if (crossed && FORMS[edge.shape.kind].closed && !inside.delete(edge.shape)) inside.set(edge.shape, edge)
    }
    return inside.values()
  }

  /** Exact enough for a pointer, and far quicker than geodesics for a county's roads. */
  private flat({ lat, lon }: LatLon): Point {
    return { x: wrapLongitude(lon - this.origin.lon) * this.eastScale, y: (lat - this.origin.lat) * METRES_PER_DEGREE }
  }

  private onEarth({ x, y }: Point): LatLon {
    return { lat: this.origin.lat + y / METRES_PER_DEGREE, lon: wrapLongitude(this.origin.lon + x / this.eastScale) }
  }
}
