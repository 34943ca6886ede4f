import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { within } from '../input'
import { checkCount, MAX_NESTING } from '../limits'
import { parseDecimal } from '../numbers'
import { counted, type Warn } from '../read-options'
import { nameKeys, type Layer, type Shape } from './shape'

// Checked by hand: a schema would copy every vertex, and could not say which feature is at fault.

type Json = Record<string, unknown>

const GEOJSON_TYPE = /^(Feature(Collection)?|(Multi)?(Point|LineString|Polygon)|GeometryCollection)$/i

export function isGeoJson(json: unknown): boolean {
  const { type } = objectOf(Array.isArray(json) ? json[0] : json)
  return typeof type === 'string' && GEOJSON_TYPE.test(type)
}

export function geoJsonLayer(json: unknown, warn: Warn): Layer {
  const members = Array.isArray(json) ? json : [json]
  const features = members
    .map(objectOf)
    .flatMap((each) => (typeOf(each) === 'featurecollection' ? list(each.features) : each))
  const systems = new Set(members.map(legacyCrs))
  let empty = 0
  const shapes = features.map(objectOf).flatMap((feature, index) => {
    const geometry = 'geometry' in feature || typeOf(feature) === 'feature' ? feature.geometry : feature
    const name = nameOf(feature)
    const found = geometry ? within(`feature ${name ?? index + 1}`, () => shapesOf(objectOf(geometry), 0)) : []
    if (found.length === 0) empty++
    systems.add(legacyCrs(feature)).add(legacyCrs(geometry))
    return found.map((shape) => ({ ...shape, name }))
  })
  if (empty > 0) warn(`Left out ${counted(empty, 'feature')} with no geometry.`)
  const [crs, other] = [...systems].filter((system) => system !== undefined)
  if (other) throw new InputError(`It mixes the coordinate systems ${crs} and ${other}. Export it in one.`)
  return { shapes, crs }
}

/** The `crs` member of GeoJSON before RFC 7946. Whichever system it names, x comes first. */
function legacyCrs(json: unknown): string | undefined {
  const { crs } = objectOf(json)
  if (!crs) return undefined
  const { name, code, href } = objectOf(objectOf(crs).properties)
  return String(name ?? code ?? href ?? (typeof crs === 'string' ? crs : JSON.stringify(crs)))
}

function nameOf({ properties }: Json): string | undefined {
  const attributes = objectOf(properties)
  const values = nameKeys(Object.keys(attributes)).map((key) => attributes[key])
  return values.find((value) => typeof value === 'number' || (typeof value === 'string' && value.trim()))?.toString()
}

function shapesOf(geometry: Json, depth: number): Shape<Coordinates>[] {
  const { coordinates } = geometry
  switch (typeOf(geometry)) {
    case 'point':
      return [{ kind: 'point', paths: [[vertex(coordinates)]] }]
    case 'multipoint':
      return [{ kind: 'point', paths: [path(coordinates)] }]
    case 'linestring':
      return [{ kind: 'line', paths: [path(coordinates)] }]
    case 'multilinestring':
      return [{ kind: 'line', paths: list(coordinates).map(path) }]
    case 'polygon':
      return [polygon(coordinates)]
    case 'multipolygon':
      return list(coordinates).map(polygon)
    case 'geometrycollection':
      checkCount('collections inside one another', depth, MAX_NESTING)
      return list(geometry.geometries).flatMap((member) => shapesOf(objectOf(member), depth + 1))
    default:
      throw new InputError(`${excerpt(geometry.type)} is not a type of GeoJSON geometry.`)
  }
}

function polygon(rings: unknown): Shape<Coordinates> {
  return { kind: 'polygon', paths: list(rings).map(path) }
}

function path(vertices: unknown): Coordinates[] {
  return list(vertices).map(vertex)
}

function vertex(position: unknown): Coordinates {
  const [x, y] = (Array.isArray(position) ? position.slice(0, 2) : []).map((value: unknown) =>
    typeof value === 'string' ? parseDecimal(value) : value,
  )
  if (typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y)) return [x, y]
  throw new InputError(`${excerpt(position)} stands where a pair of coordinates should.`)
}

function list(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  throw new InputError(`${excerpt(value)} stands where a list should.`)
}

function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {}
}

function typeOf({ type }: Json): string {
  return typeof type === 'string' ? type.toLowerCase() : ''
}

function excerpt(value: unknown): string {
  if (Array.isArray(value) && value.some(Array.isArray)) return 'A list of lists'
  return JSON.stringify(value)?.slice(0, 60) ?? 'Nothing'
}
