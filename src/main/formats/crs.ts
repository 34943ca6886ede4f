import proj4 from 'proj4'
import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'

/** Easting and northing, or longitude and latitude. */
export type Coordinates = [x: number, y: number]

export interface Crs {
  isGeographic: boolean
  /** The length of a projected unit. */
  unitM: number
  /** Both give NaN for a place that the projection does not reach. */
  toLatLon(coordinates: Coordinates): LatLon
  fromLatLon(place: LatLon): Coordinates
}

export const WGS84 = 'EPSG:4326'

const IDENTITY: Crs = {
  isGeographic: true,
  unitM: 1,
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
  const projection = parse(code ? await definitionOf(name) : horizontalPart(text))
  if (!projection) throw new InputError(`The coordinate system "${name}" is not one that Oxturn knows.`)
  if (!isTiedToWgs84(projection)) {
    throw new InputError(
      `The datum of "${name}" has no known shift to WGS 84, so places could be hundreds of metres out.`,
    )
  }
  const isGeographic = projection.names.includes('longlat')
  const converter = proj4(projection, proj4.WGS84)
  return {
    isGeographic,
    unitM: !isGeographic && 'to_meter' in projection ? Number(projection.to_meter) : 1,
    toLatLon: (coordinates) => IDENTITY.toLatLon(attempt(() => converter.forward(coordinates))),
    fromLatLon: ({ lat, lon }) => attempt(() => converter.inverse<Coordinates>([lon, lat])),
  }
}

type Projection = InstanceType<typeof proj4.Proj>

/** The table is large and seldom needed, so it is loaded on demand. */
async function definitionOf(code: string): Promise<string> {
  if (proj4.defs(code)) return code
  const { default: definitions } = await import('proj4js-definitions')
  return definitions.find(([known]) => known === code)?.[1] ?? ''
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

function parse(definition: string): Projection | undefined {
  try {
    return /^LOCAL_CS|^ENGCRS/.test(definition) ? undefined : new proj4.Proj(definition)
  } catch {
    return undefined
  }
}

/** With no shift, proj4 takes any datum for WGS 84. That is true to a metre or two only of those on its ellipsoid. */
function isTiedToWgs84({ datum }: Projection): boolean {
  return 'datum_params' in datum || datum.a === WGS84_RADIUS_M
}

function attempt(convert: () => Coordinates | undefined): Coordinates {
  try {
    return convert() ?? [NaN, NaN]
  } catch {
    return [NaN, NaN]
  }
}
