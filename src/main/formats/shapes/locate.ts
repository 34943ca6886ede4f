import { sumBy } from '@shared/collections'
import { InputError, messageOf } from '@shared/errors'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { crsOf, DEGREES_ON_A_MAP, fitsLonLat, SHIFTED_DATUM, WGS84, type Coordinates, type Crs } from '../crs/crs'
import type { FileOptions, ReadOptions } from '../read-options'
import type { Layer, Shape } from './shape'

/** Unlabelled numbers that are spread wider than this within one path are local metres, not degrees. */
const MAX_UNLABELLED_SPAN_DEG = 10
/** Shapes that all lie within this many metres or feet of each other are no survey. */
const LEAST_PROJECTED_SPAN = 1

const GIVE_CRS = 'Give the coordinate system, as in --crs EPSG:25833, or export the file in WGS 84.'
const CHECK_CRS = 'Is that the right system, and is the easting first?'

/** The layer's shapes on WGS 84, without repeated vertices. It refuses what it would have to guess. */
export async function locate(layer: Layer, options: FileOptions): Promise<Shape[]> {
  const paths = layer.shapes.flatMap((shape) => shape.paths)
  const vertices = paths.flat()
  if (vertices.length === 0) return []
  const crs = await chooseCrs(layer, paths, options)
  if (crs.isShifted) options.warn(SHIFTED_DATUM)
  const swap = isNorthFirst(layer, vertices, crs, options)
  const place = ([first, second]: Coordinates): LatLon => placeOf(swap ? [second, first] : [first, second], crs)
  return layer.shapes.map((shape) => ({ ...shape, paths: shape.paths.map((path) => withoutRepeats(path.map(place))) }))
}

export function verticesIn(shapes: Shape<unknown>[]): number {
  return sumBy(shapes, ({ paths }) => sumBy(paths, ({ length }) => length))
}

function isSamePlace(a: LatLon, b: LatLon): boolean {
  return a.lat === b.lat && a.lon === b.lon
}

export function withoutRepeats(path: LatLon[]): LatLon[] {
  return path.filter((vertex, index) => index === 0 || !isSamePlace(vertex, path[index - 1]))
}

/** The option never overrules a file that is clear, since one command may read several files with it. */
async function chooseCrs({ crs: declared }: Layer, paths: Coordinates[][], options: ReadOptions): Promise<Crs> {
  const given = options.crs === undefined ? undefined : await crsOf(options.crs)
  if (declared !== undefined) {
    try {
      const crs = await crsOf(declared)
      if (!crs.isGeographic && paths.every(isInDegreeRange) && spanOf(paths.flat()) < LEAST_PROJECTED_SPAN)
        throw new InputError(DEGREES_ON_A_MAP)
      return given && crs.isGeographic && !paths.every(isInDegreeRange) ? given : crs
    } catch (error) {
      if (given) return given
      throw new InputError(`${messageOf(error)} ${GIVE_CRS}`)
    }
  }
  const odd = paths.find((path) => !isInDegreeRange(path) || spanOf(path) > MAX_UNLABELLED_SPAN_DEG)
  if (!odd) return given?.isGeographic ? given : crsOf(WGS84)
  if (given) return given
  const example = odd.find((vertex) => !isInDegreeRange([vertex]))
  const cause = example
    ? `${example.join(', ')} is no latitude and longitude`
    : `Read as degrees, one shape would be over ${MAX_UNLABELLED_SPAN_DEG}° across`
  throw new InputError(`${cause}, and the file names no coordinate system. ${GIVE_CRS}`)
}

function isInDegreeRange(path: Coordinates[]): boolean {
  return path.every(([x, y]) => fitsLonLat([x, y]) || fitsLonLat([y, x]))
}

function spanOf(path: Coordinates[]): number {
  const offset = (vertex: Coordinates, axis: number): number => Math.abs(wrapLongitude(vertex[axis] - path[0][axis]))
  return path.reduce((span, vertex) => Math.max(span, offset(vertex, 0), offset(vertex, 1)), 0)
}

function isNorthFirst({ axes }: Layer, vertices: Coordinates[], crs: Crs, { axisOrder }: ReadOptions): boolean {
  const misfit = crs.isGeographic ? vertices.find((vertex) => !fitsLonLat(vertex)) : undefined
  const fitsSwapped = !crs.isGeographic || vertices.every(([x, y]) => fitsLonLat([y, x]))
  if (!fitsSwapped) return false
  if (misfit) {
    if (axes === 'unknown' || axisOrder === 'lat-lon') return true
    throw new InputError(
      `${misfit[1]} stands where a latitude should, so the coordinates seem to be swapped. If they are, read the file with --axis-order lat-lon.`,
    )
  }
  if (axes === 'unknown' && !axisOrder) {
    const [north, east] = crs.isGeographic ? ['latitude', 'longitude'] : ['northing', 'easting']
    throw new InputError(
      `In ${vertices[0].join(', ')} either number could be the ${north}. Name the columns in a first row, such as "${north},${east}", or give --axis-order lat-lon or lon-lat.`,
    )
  }
  return axes !== undefined && axisOrder === 'lat-lon'
}

function placeOf(coordinates: Coordinates, crs: Crs): LatLon {
  try {
    const { lat, lon } = crs.placeOf(coordinates)
    return { lat, lon: wrapLongitude(lon) }
  } catch (error) {
    throw new InputError(crs.isGeographic ? `${messageOf(error)} ${GIVE_CRS}` : `${messageOf(error)} ${CHECK_CRS}`)
  }
}
