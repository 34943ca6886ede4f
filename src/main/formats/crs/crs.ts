import proj4 from 'proj4'
import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import { areaOfUse } from './area-of-use'
import { definitionOf, withDatumShift, withInitExpanded } from './epsg'
import { codeIn, forProj4, horizontalPart } from './wkt'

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
  /** As `toLatLon`, but it refuses a place that does not map back, or lies where the system is not used. */
  placeOf(coordinates: Coordinates): LatLon
}

type Projection = InstanceType<typeof proj4.Proj>

export const WGS84 = 'EPSG:4326'
export const SHIFTED_DATUM =
  'It is on a local datum, so places may be out by metres or more. Check them against a known point.'
export const DEGREES_ON_A_MAP = 'Its coordinates look like degrees, but its coordinate system is a projected one.'

const IDENTITY: Crs = {
  isGeographic: true,
  unitM: 1,
  isShifted: false,
  toLatLon: ([lon, lat]) => ({ lat, lon }),
  fromLatLon: ({ lat, lon }) => [lon, lat],
  placeOf: (coordinates) => IDENTITY.toLatLon(checkedLonLat(coordinates)),
}

const WGS84_NAMES = /^EPSG:(4326|4979)$|CRS:?84h?$|^WGS ?84$/i
const EPSG_CODE = /^(?:(?:urn:[\w:-]*|https?:[\w./]*)?EPSG[:/]+(?:[\d.]*[:/])?)? ?(\d+)$/i
const WGS84_RADIUS_M = 6_378_137
/** In the system's own unit. Asked about a place far outside its reach, a projection gives one that does not map back. */
const ROUND_TRIP_TOLERANCE = 10

/** From an EPSG code in any of its spellings, the WKT of a .prj file, or a PROJ string. */
export async function crsOf(description: string): Promise<Crs> {
  const text = description.trim()
  const code = EPSG_CODE.exec(text)?.[1]
  const name = code ? `EPSG:${code}` : (/"([^"]*)"/.exec(text)?.[1] ?? text.slice(0, 200))
  if (WGS84_NAMES.test(code ? name : text)) return IDENTITY
  const definitions = code ? [await definitionOf(Number(code))] : await definitionsOf(text)
  const known = definitions.flatMap((definition) => parse(definition) ?? [])
  if (known.length === 0) throw new InputError(`The coordinate system "${name}" is not one that Oxturn knows.`)
  const projection = known.find(isTiedToWgs84)
  if (!projection) {
    throw new InputError(
      `The datum of "${name}" has no known shift to WGS 84, so places could be hundreds of metres out.`,
    )
  }
  return crsFrom(projection, name)
}

function crsFrom(projection: Projection, name: string): Crs {
  const converter = proj4(projection, proj4.WGS84)
  const isGeographic = isLongLat(projection)
  // Files put x first whatever order a system defines, but they do follow axes that point west and south.
  const sign = projection.axis === 'wsu' ? -1 : 1
  const turned = ([x, y]: Coordinates): Coordinates => [sign * x, sign * y]
  // The Czech grid is written with either sign, and proj4 knows only the negative one.
  const isKrovak = projection.names.includes('krovak')
  const toLonLat = ([x, y]: Coordinates): Coordinates | undefined =>
    isKrovak && x > 0 ? undefined : converter.forward(turned([x, y]))

  const toLatLon = (coordinates: Coordinates): LatLon => IDENTITY.toLatLon(attempt(() => toLonLat(coordinates)))
  const fromLatLon = ({ lat, lon }: LatLon): Coordinates =>
    turned(attempt(() => converter.inverse<Coordinates>([lon, lat])))
  const isInArea = areaOfUse(projection)

  return {
    isGeographic,
    unitM: !isGeographic && 'to_meter' in projection ? Number(projection.to_meter) : 1,
    isShifted: shiftOf(projection)?.some((value) => Math.abs(value) > 2) ?? false,
    toLatLon,
    fromLatLon,
    placeOf(coordinates) {
      const place = toLatLon(isGeographic ? checkedLonLat(coordinates) : coordinates)
      const [x, y] = isGeographic ? coordinates : fromLatLon(place)
      const comesBack = Math.hypot(x - coordinates[0], y - coordinates[1]) < ROUND_TRIP_TOLERANCE
      if (comesBack && Math.abs(place.lat) <= 90 && isInArea?.(place)) return place
      throw new InputError(`${coordinates.join(', ')} lies outside the reach of the coordinate system "${name}".`)
    },
  }
}

export function fitsLonLat([lon, lat]: Coordinates): boolean {
  return Math.abs(lon) <= 360 && Math.abs(lat) <= 90
}

function checkedLonLat(coordinates: Coordinates): Coordinates {
  if (fitsLonLat(coordinates)) return coordinates
  throw new InputError(`${coordinates.join(', ')} is no longitude and latitude.`)
}

/** The ways to read a description, the most trusted first. */
async function definitionsOf(text: string): Promise<(string | undefined)[]> {
  if (text.startsWith('+')) return [await withInitExpanded(text)]
  const wkt = horizontalPart(text)
  const code = codeIn(wkt)
  const [own, coded] = [forProj4(await withDatumShift(wkt)), code === undefined ? undefined : await definitionOf(code)]
  // The table's datum shifts are better than those that proj4 picks for the names in WKT 2.
  return /^\w+CRS/.test(wkt) ? [coded, own] : [own, coded]
}

function parse(definition: string | undefined): Projection | undefined {
  if (!definition) return undefined
  try {
    const projection = new proj4.Proj(definition)
    // Longitudes from another meridian may be in grads, which a definition does not always say.
    const mayBeInGrads = isLongLat(projection) && 'from_greenwich' in projection
    return mayBeInGrads || !areaOfUse(projection) ? undefined : projection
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
