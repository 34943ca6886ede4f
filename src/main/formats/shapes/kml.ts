import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { parseDecimal } from '../numbers'
import { counted, type FileOptions } from '../read-options'
import { nameKeys, type Layer, type Shape } from './shape'
import { childrenOf, descendantsOf, nameOf, type XmlElement } from './xml'

const KINDS: Record<string, Shape['kind']> = {
  Polygon: 'polygon',
  LinearRing: 'polygon',
  LineString: 'line',
  Track: 'line',
  Point: 'point',
}

/** `beside` are the names of the files that are read with it, as in a KMZ, and a link to one of them loses nothing. */
export function kmlLayer(root: XmlElement, beside: string[], { warn }: FileOptions): Layer {
  const links = descendantsOf(root, 'NetworkLink').filter((link) => {
    const target = `/${descendantsOf(link, 'href').at(0)?.text.trim()}`
    return !beside.some((name) => `/${name}`.endsWith(target))
  }).length
  if (links > 0) warn(`Did not follow ${counted(links, 'network link')}. Save what is linked as a file of its own.`)
  const placemarks = root.tag === 'Placemark' ? [root] : descendantsOf(root, 'Placemark')
  const geometries = placemarks.map((placemark) => descendantsOf(placemark, ...Object.keys(KINDS)))
  const empty = geometries.filter(({ length }) => length === 0).length
  if (empty > 0) warn(`Left out ${counted(empty, 'placemark')} with no geometry.`)
  const shapes = placemarks.flatMap((placemark, index) => {
    const name = nameOf(placemark) ?? nameInData(placemark)
    return geometries[index].map((geometry) => ({ kind: KINDS[geometry.tag], name, paths: pathsOf(geometry) }))
  })
  return { shapes, crs: WGS84 }
}

function nameInData(placemark: XmlElement): string | undefined {
  const data = descendantsOf(placemark, 'SimpleData', 'Data')
  const [key] = nameKeys(data.map(({ attributes }) => attributes.name ?? ''))
  const entry = key === undefined ? undefined : data.find(({ attributes }) => attributes.name === key)
  return entry && (childrenOf(entry, 'value').at(0) ?? entry).text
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
