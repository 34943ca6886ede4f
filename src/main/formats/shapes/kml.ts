import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { parseDecimal } from '../numbers'
import { leaveOutAll, type FileOptions } from '../read-options'
import { labelOf, nameKeys, type Layer, type Shape } from './shape'
import { childrenOf, descendantsOf, nameOf, type XmlElement } from './xml'

const KINDS: Record<string, Shape['kind']> = {
  Polygon: 'polygon',
  LinearRing: 'polygon',
  LineString: 'line',
  Track: 'line',
  Point: 'point',
}

/** `beside` are the names of the files that are read with it, as in a KMZ, and a link to one of them loses nothing. */
export function kmlLayer(root: XmlElement, beside: string[], options: FileOptions): Layer {
  const links = descendantsOf(root, 'NetworkLink').filter((link) => {
    const target = `/${descendantsOf(link, 'href').at(0)?.text.trim()}`
    return !beside.some((name) => `/${name}`.endsWith(target))
  })
  const label = (element: XmlElement): string => labelOf(nameOf(element), `the ${element.tag} on line ${element.line}`)
  leaveOutAll(links.map(label), 'only a network link, which is not followed', options)
  if (options.mustBeWhole) leaveOutAll(descendantsOf(root, 'GroundOverlay').map(label), 'only a picture', options)
  const placemarks = root.tag === 'Placemark' ? [root] : descendantsOf(root, 'Placemark')
  const geometries = placemarks.map((placemark) => descendantsOf(placemark, ...Object.keys(KINDS)))
  leaveOutAll(placemarks.filter((_, index) => geometries[index].length === 0).map(label), 'no geometry', options)
  const shapes = placemarks.flatMap((placemark, index) => {
    const attributes = dataOf(placemark)
    const name = nameOf(placemark) ?? attributes[nameKeys(Object.keys(attributes))[0]]
    return geometries[index].map((each) => ({ kind: KINDS[each.tag], name, attributes, paths: pathsOf(each) }))
  })
  return { shapes, crs: WGS84 }
}

function dataOf(placemark: XmlElement): Record<string, string | undefined> {
  return Object.fromEntries(
    descendantsOf(placemark, 'SimpleData', 'Data').map((entry) => [
      entry.attributes.name ?? '',
      (childrenOf(entry, 'value').at(0) ?? entry).text,
    ]),
  )
}

function pathsOf(geometry: XmlElement): Coordinates[][] {
  if (geometry.tag === 'Track') {
    return [childrenOf(geometry, 'coord').flatMap(({ text, line }) => tuples(text.trim().replace(/\s+/g, ','), line))]
  }
  return descendantsOf(geometry, 'coordinates').map(({ text, line }) => tuples(text, line))
}

/** `lon,lat[,altitude]` parted by white space. Google Earth also takes spaces round the commas, so files have them. */
function tuples(text: string, line: number): Coordinates[] {
  const compact = text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').trim()
  const asWritten = text.split(/\s+/).filter(Boolean)
  const isTuple = (word: string): boolean =>
    /^[^,]+,[^,]+(,[^,]*){0,2}$/.test(word) && word.split(',').filter(Boolean).length <= 3
  const words = asWritten.every(isTuple) ? asWritten : compact.split(' ')
  return words.map((word) => {
    const [lon, lat] = word.split(',').map(parseDecimal)
    if (isTuple(word) && Number.isFinite(lon + lat)) return [lon, lat]
    throw new InputError(
      `In the coordinates on line ${line}, "${word.slice(0, 60)}" is not longitude,latitude,altitude.`,
    )
  })
}
