import { courseBetween, destination, wrapLongitude, type LatLon } from './earth'
import type { Point } from './point'

const RADIANS = Math.PI / 180
const EARTH_RADIUS_M = 6_371_000
const EQUATOR_RADIUS_M = 6_378_137
const ECCENTRICITY_SQUARED = 0.00669437999014
/** Within this distance, a chord gives the same point as the geodesic to 0.1 mm, in a tenth of the time. */
const NEARBY_M = 10_000

/** An azimuthal equidistant plane. Lengths are true to 0.04% within 300 km, at any latitude and across the date line. */
export class LocalFrame {
  private readonly convergencePerMetre: number
  private readonly meridian: Meridional

  constructor(readonly origin: LatLon) {
    this.convergencePerMetre = Math.tan(origin.lat * RADIANS) / EARTH_RADIUS_M
    this.meridian = meridional(origin.lat)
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
    const near = this.nearby(place)
    if (near) return near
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

  private nearby({ lat, lon }: LatLon): Point | undefined {
    const [from, to] = [this.meridian, meridional(lat)]
    const turn = wrapLongitude(lon - this.origin.lon) * RADIANS
    const east = to.outM * Math.sin(turn)
    const [out, up] = [to.outM * Math.cos(turn) - from.outM, to.upM - from.upM]
    const chordSquared = east * east + out * out + up * up
    if (!(chordSquared < NEARBY_M ** 2)) return undefined
    // The chord's shadow on the tangent plane is shorter than the arc, as a sine is than its angle.
    const stretch = 1 + chordSquared / (6 * EARTH_RADIUS_M ** 2)
    return { x: stretch * east, y: stretch * (from.cos * up - from.sin * out) }
  }
}

/** A latitude, and how far it lies from the Earth's axis and from the plane of the equator. */
interface Meridional {
  sin: number
  cos: number
  outM: number
  upM: number
}

function meridional(lat: number): Meridional {
  const [sin, cos] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)]
  const normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin)
  return { sin, cos, outM: normalM * cos, upM: normalM * (1 - ECCENTRICITY_SQUARED) * sin }
}
