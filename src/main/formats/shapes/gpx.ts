import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { parseDecimal } from '../numbers'
import type { Layer, Shape } from './shape'
import { childrenOf, descendantsOf, nameOf, type XmlElement } from './xml'

export function gpxLayer(root: XmlElement): Layer {
  const shapes = root.children.flatMap((element): Shape<Coordinates>[] => {
    const name = nameOf(element)
    switch (element.tag) {
      case 'wpt':
        return [{ kind: 'point', name, attributes: radiusIn(element), paths: [[vertexOf(element)]] }]
      case 'rte':
        return [{ kind: 'line', name, paths: [childrenOf(element, 'rtept').map(vertexOf)] }]
      case 'trk':
        return [
          {
            kind: 'line',
            name,
            paths: childrenOf(element, 'trkseg').map((segment) => childrenOf(segment, 'trkpt').map(vertexOf)),
          },
        ]
      default:
        return []
    }
  })
  return { shapes, crs: WGS84 }
}

/** Garmin's proximity alarm is a circle in metres. */
function radiusIn(waypoint: XmlElement): Shape['attributes'] {
  return { radius: descendantsOf(waypoint, 'Proximity', 'proximity', 'radius').at(0)?.text }
}

/** From the `lat` and `lon` attributes that GPX and OSM share. */
export function vertexOf({ tag, attributes: { lat = '', lon = '' }, line }: XmlElement): Coordinates {
  const vertex: Coordinates = [parseDecimal(lon), parseDecimal(lat)]
  if (vertex.some(Number.isNaN)) throw new InputError(`The ${tag} on line ${line} has no valid lat and lon.`)
  return vertex
}
