import proj4 from 'proj4'
import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import { definitionOf, withDatumShift } from './epsg'

/** Easting and northing, or longitude and latitude. */
export type Coordinates = [x: number, y: number]

export interface Crs {
  isGeographic: boolean
  /** The length of a projected unit. */
  unitM: number
  /** Whether its datum is a local one, which is brought to WGS 84 by one shift for its whole region. */
  isShifted: boolean
  /** Both give NaN for a place that the projection does not reach. */
  toLatLon(coordinates: Coordinates): LatLon
  fromLatLon(place: LatLon): Coordinates
}

type Projection = InstanceType<typeof proj4.Proj>

export const WGS84 = 'EPSG:4326'
export const SHIFTED_DATUM =
  'It is on a local datum, so places may be out by metres or more. Check them against a known point.'

const IDENTITY: Crs = {
  isGeographic: true,
  unitM: 1,
  isShifted: false,
  toLatLon: ([lon, lat]) => ({ lat, lon }),
  fromLatLon: ({ lat, lon }) => [lon, lat],
}

const WGS84_NAMES = /^EPSG:(4326|4979)$|CRS:?84h?$|^WGS ?84$/i
const EPSG_CODE = /^(?:(?:urn:[\w:-]*|https?:[\w./]*)?EPSG[:/]+(?:[\d.]*[:/])?)? ?(\d+)$/i
const WGS84_RADIUS_M = 6_378_137

/** From an EPSG code in any of its spellings, the WKT of a .prj file, or a PROJ string. */
export async function crsOf(description: string): Promise<Crs> {
  const text = description.trim()
  const code = EPSG_CODE.exec(text)?.[1]
  const name = code ? `EPSG:${code}` : (/"([^"]*)"/.exec(text)?.[1] ?? text.slice(0, 200))
  if (WGS84_NAMES.test(code ? name : text)) return IDENTITY
  const projection = parse(code ? await definitionOf(Number(code)) : await withDatumShift(horizontalPart(text)))
  if (!projection) throw new InputError(`The coordinate system "${name}" is not one that Oxturn knows.`)
  if (!isTiedToWgs84(projection)) {
    throw new InputError(
      `The datum of "${name}" has no known shift to WGS 84, so places could be hundreds of metres out.`,
    )
  }
  return crsFrom(projection)
}

function crsFrom(projection: Projection): Crs {
  const converter = proj4(projection, proj4.WGS84)
  const isGeographic = isLongLat(projection)
  // Files put x first whatever order a system defines, but they do follow axes that point west and south.
  const sign = projection.axis === 'wsu' ? -1 : 1
  const turned = ([x, y]: Coordinates): Coordinates => [sign * x, sign * y]
  // The Czech grid is written with either sign, and proj4 knows only the negative one.
  const isKrovak = projection.names.includes('krovak')
  const toLonLat = ([x, y]: Coordinates): Coordinates | undefined =>
    isKrovak && x > 0 ? undefined : converter.forward(turned([x, y]))

  return {
    isGeographic,
    unitM: !isGeographic && 'to_meter' in projection ? Number(projection.to_meter) : 1,
    isShifted: shiftOf(projection)?.some((value) => Math.abs(value) > 2) ?? false,
    toLatLon: (coordinates) => IDENTITY.toLatLon(attempt(() => toLonLat(coordinates))),
    fromLatLon: ({ lat, lon }) => turned(attempt(() => converter.inverse<Coordinates>([lon, lat]))),
  }
}

/** A .prj may go on to a vertical system, after the horizontal one or compounded with it. */
function horizontalPart(wkt: string): string {
  const start = wkt.search(/\b(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\s*\[/)
  let depth = 0
  for (let end = start; start >= 0 && end < wkt.length; end++) {
    if (wkt[end] === '[') depth++
    if (wkt[end] === ']' && --depth === 0) return wkt.slice(start, end + 1)
  }
  return wkt
}

function parse(definition: string | undefined): Projection | undefined {
  // proj4 would take these for something else: a site grid, and a Transverse Mercator that points south.
  if (!definition || /^LOCAL_CS|^ENGCRS|South.Orientated/.test(definition)) return undefined
  try {
    const projection = new proj4.Proj(definition)
    // Longitudes from another meridian may be in grads, which a definition does not always say.
    return isLongLat(projection) && 'from_greenwich' in projection ? undefined : projection
  } catch {
    return undefined
  }
}

function isLongLat({ names }: Projection): boolean {
  return names.includes('longlat')
}

function shiftOf({ datum }: Projection): number[] | undefined {
  return 'datum_params' in datum ? (datum.datum_params as number[]) : undefined
}

/** With no shift, proj4 takes any datum for WGS 84. That is true to a metre or two only of those on its ellipsoid. */
function isTiedToWgs84(projection: Projection): boolean {
  return shiftOf(projection) !== undefined || projection.datum.a === WGS84_RADIUS_M
}

function attempt(convert: () => Coordinates | undefined): Coordinates {
  try {
    return convert() ?? [NaN, NaN]
  } catch {
    return [NaN, NaN]
  }
}
