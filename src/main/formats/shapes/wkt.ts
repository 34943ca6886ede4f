import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { checkCount, MAX_NESTING } from '../limits'
import { parseDecimal } from '../numbers'
import type { Layer, Shape } from './shape'

const START = /^(SRID=\d+\s*;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(Z?M?)\s*(\(|EMPTY)/i
/** A system, a keyword, an innermost list of numbers, a bracket, or anything that should not be there. */
const TOKEN = /SRID=(\d+)|([A-Z]+)|\(([^()]*)\)|([()])|([^\s,;]+)/gi
const KINDS: Record<string, Shape['kind'] | undefined> = { POINT: 'point', LINESTRING: 'line', POLYGON: 'polygon' }

export function isWkt(text: string): boolean {
  return START.test(text)
}

/** Any number of WKT or EWKT geometries. */
export function wktLayer(text: string): Layer {
  const layer: Layer = { shapes: [], axes: 'customary' }
  let kind: Shape['kind'] | undefined
  let depth = 0
  let startsShape = true
  for (const [token, srid, keyword, numbers, bracket] of text.matchAll(TOKEN)) {
    if (srid) {
      if (layer.crs && layer.crs !== `EPSG:${srid}`)
        throw new InputError('It mixes coordinate systems. Export it in one.')
      if (srid !== '0') layer.crs = `EPSG:${srid}`
    } else if (keyword) {
      kind = kindAfter(keyword, kind)
      startsShape = true
    } else if (bracket) {
      depth += bracket === '(' ? 1 : -1
      checkCount('brackets inside one another', depth, MAX_NESTING)
      startsShape = true
    } else if (numbers !== undefined && kind) {
      if (startsShape) layer.shapes.push({ kind, paths: [] })
      layer.shapes[layer.shapes.length - 1].paths.push(numbers.split(',').map(vertex))
      startsShape = false
    } else {
      throw new InputError(`The WKT is damaged or cut short at "${token.slice(0, 40)}".`)
    }
  }
  if (depth !== 0) throw new InputError('The WKT is damaged or cut short: its brackets do not match.')
  return layer
}

function kindAfter(keyword: string, current: Shape['kind'] | undefined): Shape['kind'] | undefined {
  const word = keyword.toUpperCase()
  if (/^(Z?M?|EMPTY|GEOMETRYCOLLECTION)$/.test(word)) return current
  const kind = KINDS[word.replace(/^MULTI|Z?M?$/g, '')]
  if (!kind) throw new InputError(`"${keyword.slice(0, 40)}" is not a WKT point, line or polygon.`)
  return kind
}

function vertex(text: string): Coordinates {
  const values = text.trim().split(/\s+/)
  const [x, y] = values.map(parseDecimal)
  if (values.length <= 4 && Number.isFinite(x + y)) return [x, y]
  throw new InputError(`In the WKT, "${text.trim().slice(0, 60)}" is not a pair of coordinates.`)
}
