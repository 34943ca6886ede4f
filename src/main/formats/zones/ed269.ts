import { WGS84, type Coordinates } from '../crs/crs'
import { within } from '../input'
import { leaveOutAll, type FileOptions } from '../read-options'
import { shapesOf } from '../shapes/geojson'
import { objectOf, type Json } from '../shapes/json-values'
import { labelOf, type Layer, type Shape } from '../shapes/shape'
import { ed318Name } from './ed318'
import { statedLimit } from './height-limit'

/** Publishers name the list of zones in several ways, or give it bare. Undefined for other JSON. */
export function ed269ZonesIn(json: unknown): Json[] | undefined {
  const isZone = (value: unknown): boolean => volumesOf(value).some((volume) => 'horizontalProjection' in volume)
  if (isZone(json)) return [objectOf(json)]
  const lists = Array.isArray(json) ? [json] : Object.values(objectOf(json)).filter(Array.isArray)
  const zones = lists.filter((list) => list.some(isZone)).flat()
  return zones.length > 0 ? zones.map(objectOf) : undefined
}

/** Each volume of a zone is a shape of its own, with its own height limits. */
export function ed269Layer(zones: Json[], options: FileOptions): Layer {
  const empty: string[] = []
  const shapes = zones.flatMap((zone, index) => {
    const name = typeof zone.name === 'string' && zone.name.trim() ? zone.name : ed318Name(zone)
    const label = labelOf(name, `zone ${index + 1}`)
    const found = within(label, () => volumesOf(zone).flatMap((volume) => shapesOfVolume(volume, options)))
    if (found.length === 0) empty.push(label)
    return found.map((shape) => ({ ...shape, name }))
  })
  leaveOutAll(empty, 'no geometry', options)
  return { shapes, crs: WGS84 }
}

function volumesOf(zone: unknown): Json[] {
  return [objectOf(zone).geometry ?? []].flat().map(objectOf)
}

function shapesOfVolume(volume: Json, options: FileOptions): Shape<Coordinates>[] {
  const { warn } = options
  const { uomDimensions: unit } = volume
  const projection = objectOf(volume.horizontalProjection)
  if (projection.radius && /^ft$/i.test(String(unit))) {
    warn('Where its heights are in feet, a radius may be too. Each was read as metres, which gives the larger circle.')
  }
  const airspace = {
    lower: statedLimit(volume.lowerLimit, unit, volume.lowerVerticalReference, warn),
    upper: statedLimit(volume.upperLimit, unit, volume.upperVerticalReference, warn),
  }
  return shapesOf(projection, options).map((shape) => ({ ...shape, airspace }))
}
