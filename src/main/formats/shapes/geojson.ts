import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { within } from '../input'
import { checkCount, MAX_NESTING } from '../limits'
import { leaveOutAll, type FileOptions } from '../read-options'
import { ed318Airspace, ed318Name } from '../zones/ed318'
import { excerpt, list, objectOf, vertex, type Json } from './json-values'
import { labelOf, nameKeys, type Layer, type Shape } from './shape'

const GEOJSON_TYPE = /^(Feature(Collection)?|(Multi)?(Point|LineString|Polygon)|GeometryCollection)$/i

export function isGeoJson(json: unknown): boolean {
  const { type } = objectOf(Array.isArray(json) ? json[0] : json)
  return typeof type === 'string' && GEOJSON_TYPE.test(type)
}

export function geoJsonLayer(json: unknown, options: FileOptions): Layer {
  const members = Array.isArray(json) ? json : [json]
  const features = members
    .map(objectOf)
    .flatMap((each) => (typeOf(each) === 'featurecollection' ? list(each.features) : each))
  const systems = new Set(members.map(legacyCrs))
  const empty: string[] = []
  const shapes = features.map(objectOf).flatMap((feature, index) => {
    const geometry = 'geometry' in feature || typeOf(feature) === 'feature' ? feature.geometry : feature
    const attributes = objectOf(feature.properties)
    const name = nameIn(attributes)
    const found = geometry ? within(`feature ${name ?? index + 1}`, () => shapesOf(objectOf(geometry), options)) : []
    if (found.length === 0) empty.push(labelOf(name, `feature ${index + 1}`))
    systems.add(legacyCrs(feature)).add(legacyCrs(geometry))
    return found.map((shape) => ({ attributes, ...shape, name }))
  })
  leaveOutAll(empty, 'no geometry', options)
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

function nameIn(attributes: Json): string | undefined {
  const values = nameKeys(Object.keys(attributes)).map((key) => attributes[key])
  const plain = values.find((value) => typeof value === 'number' || (typeof value === 'string' && value.trim()))
  return plain?.toString() ?? ed318Name(attributes)
}

/** With the height limits and the circle that ED-318 adds to a geometry. */
export function shapesOf(geometry: Json, options: FileOptions, depth = 0): Shape<Coordinates>[] {
  const airspace = ed318Airspace(geometry, options)
  const radius = objectOf(geometry.extent).radius ?? geometry.radius
  const added = { ...(airspace && { airspace }), ...(radius !== undefined && { attributes: { radius } }) }
  return plainShapesOf(geometry, options, depth).map((shape) => ({ ...added, ...shape }))
}

function plainShapesOf(geometry: Json, options: FileOptions, depth: number): Shape<Coordinates>[] {
  const { coordinates } = geometry
  switch (typeOf(geometry)) {
    case 'point':
      return [{ kind: 'point', paths: [[vertex(coordinates)]] }]
    case 'circle':
      return [{ kind: 'point', paths: [[vertex(geometry.center ?? coordinates)]] }]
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
      return list(geometry.geometries).flatMap((member) => shapesOf(objectOf(member), options, depth + 1))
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

function typeOf({ type }: Json): string {
  return typeof type === 'string' ? type.toLowerCase() : ''
}
