import { courseBetween, destination, wrapLongitude, type LatLon } from './earth'
import type { Point } from './point'

const RADIANS = Math.PI / 180
const EARTH_RADIUS_M = 6_371_000

/** An azimuthal equidistant plane. Lengths are true to 0.04% within 300 km, at any latitude and across the date line. */
export class LocalFrame {
  private readonly convergencePerMetre: number

  constructor(readonly origin: LatLon) {
    this.convergencePerMetre = Math.tan(origin.lat * RADIANS) / EARTH_RADIUS_M
  }

  /** The frame centred on the points' bounding box. */
  static around(points: readonly LatLon[]): LocalFrame {
    const [first] = points
    const middle = (values: number[]): number =>
      (values.reduce((a, b) => Math.min(a, b)) + values.reduce((a, b) => Math.max(a, b))) / 2
    return new LocalFrame({
      lat: middle(points.map(({ lat }) => lat)),
      lon: wrapLongitude(first.lon + middle(points.map(({ lon }) => wrapLongitude(lon - first.lon)))),
    })
  }

  readonly toLocal = (place: LatLon): Point => {
    const { distanceM, bearingDeg } = courseBetween(this.origin, place)
    return { x: distanceM * Math.sin(bearingDeg * RADIANS), y: distanceM * Math.cos(bearingDeg * RADIANS) }
  }

  readonly toLatLon = ({ x, y }: Point): LatLon =>
    destination(this.origin, { distanceM: Math.hypot(x, y), bearingDeg: Math.atan2(x, y) / RADIANS })

  /** The planar heading of a compass bearing at a point: away from the origin, true north leans off the y axis. */
  headingAt(point: Point, bearingDeg: number): number {
    const lean = Math.atan2(point.x * this.convergencePerMetre, 1 - point.y * this.convergencePerMetre)
    return Math.PI / 2 - bearingDeg * RADIANS + lean
  }
}
