import type { Bounds } from '@shared/geo/bounds'
import { courseBetween, type LatLon } from '@shared/geo/earth'
import { extentOf } from '../bounds'
import type { Coordinates } from '../crs/crs'
import { unwrapLongitude } from '../degree-plane'
import { coordinatesAt, overlapOf, sampleAt, sizeOf, wholeOf, type Raster, type Window } from './raster'

/** A box bends under a projection, so more than its corners are needed to find its reach. */
const PROBES_PER_SIDE = 9
const SAME_DEGREES = 1e-7

/** A window of a raster, with the ways between its samples and the globe. */
export class Patch {
  readonly columns: number
  readonly rows: number

  constructor(
    readonly raster: Raster,
    readonly window: Window,
    private readonly nearLon: number,
  ) {
    this.columns = sizeOf(window).columns
    this.rows = sizeOf(window).rows
  }

  static whole(raster: Raster): Patch {
    const centre = raster.crs.toLatLon(coordinatesAt(raster.lattice, raster.columns / 2, raster.rows / 2))
    return new Patch(raster, wholeOf(raster), centre.lon)
  }

  /** The samples in and just round the bounds, or undefined if they span no ground there. */
  static under(raster: Raster, { west, south, east, north }: Bounds): Patch | undefined {
    const whole = new Patch(raster, wholeOf(raster), (west + east) / 2)
    const samples = probes([west, south], [east, north]).map(([lon, lat]) => whole.sampleAt({ lat, lon }))
    const [columns, rows] = [0, 1].map((axis) => samples.map((sample) => sample[axis]).filter(Number.isFinite))
    const window = overlapOf(whole.window, {
      left: Math.ceil(Math.min(...columns)) - 2,
      top: Math.ceil(Math.min(...rows)) - 2,
      right: Math.floor(Math.max(...columns)) + 3,
      bottom: Math.floor(Math.max(...rows)) + 3,
    })
    const patch = window && new Patch(raster, window, whole.nearLon)
    return patch && patch.columns >= 2 && patch.rows >= 2 ? patch : undefined
  }

  placeAt(column: number, row: number): LatLon {
    const { crs, lattice } = this.raster
    const { lat, lon } = crs.toLatLon(coordinatesAt(lattice, this.window.left + column, this.window.top + row))
    return { lat, lon: unwrapLongitude(lon, this.nearLon) }
  }

  sampleAt(place: LatLon): Coordinates {
    const { crs, lattice } = this.raster
    const [x, y] = crs.fromLatLon(place)
    const [column, row] = sampleAt(lattice, [crs.isGeographic ? unwrapLongitude(x, this.nearLon) : x, y])
    return [column - this.window.left, row - this.window.top]
  }

  get bounds(): Bounds {
    const places = probes([0, 0], [this.columns - 1, this.rows - 1]).map(([column, row]) => this.placeAt(column, row))
    return extentOf(places, this.nearLon)
  }

  /** On the ground, along whichever axis is finer. */
  get spacingM(): number {
    const [column, row] = [Math.floor(this.columns / 2), Math.floor(this.rows / 2)]
    const neighbours = [this.placeAt(column - 1, row), this.placeAt(column, row - 1)]
    return Math.min(...neighbours.map((place) => courseBetween(this.placeAt(column, row), place).distanceM))
  }

  /** Whether the samples already lie as the nodes of a terrain grid do. */
  get isGrid(): boolean {
    const { crs, lattice } = this.raster
    const [lon, lat] = coordinatesAt(lattice, this.window.left, this.window.top)
    const place = this.placeAt(0, 0)
    const isNorthUp =
      lattice.columnStep[0] > 0 && lattice.rowStep[1] < 0 && !lattice.columnStep[1] && !lattice.rowStep[0]
    return crs.isGeographic && isNorthUp && Math.hypot(place.lat - lat, place.lon - lon) < SAME_DEGREES
  }
}

function probes([fromX, fromY]: Coordinates, [toX, toY]: Coordinates): Coordinates[] {
  const shares = Array.from({ length: PROBES_PER_SIDE }, (_, index) => index / (PROBES_PER_SIDE - 1))
  return shares.flatMap((x) => shares.map((y): Coordinates => [fromX + x * (toX - fromX), fromY + y * (toY - fromY)]))
}
