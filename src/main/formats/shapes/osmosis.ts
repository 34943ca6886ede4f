import { InputError } from '@shared/errors'
import { WGS84, type Coordinates } from '../crs/crs'
import { parseDecimal } from '../numbers'
import type { Layer } from './shape'

/** OpenStreetMap's tools also call their polygons .poly, but put the longitude first and end each ring with END. */
export function isOsmosisPolygon(text: string): boolean {
  return /^[ \t]*END[ \t]*$/m.test(text)
}

export function osmosisLayer(text: string): Layer {
  const [name, ...lines] = text.split('\n').map((line) => line.trim())
  const paths: Coordinates[][] = []
  let ring: Coordinates[] | undefined
  for (const [index, line] of lines.entries()) {
    if (line === '') continue
    if (line === 'END') {
      ring = undefined
    } else if (ring) {
      const [lon, lat] = line.split(/\s+/).map(parseDecimal)
      if (!Number.isFinite(lon + lat)) throw new InputError(`Line ${index + 2} is not a longitude and a latitude.`)
      ring.push([lon, lat])
    } else {
      paths.push((ring = []))
    }
  }
  if (ring) throw new InputError('The polygon is cut short: its last ring has no END.')
  return { shapes: [{ kind: 'polygon', name, paths }], crs: WGS84 }
}
