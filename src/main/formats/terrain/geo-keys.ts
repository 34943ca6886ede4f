import { InputError } from '@shared/errors'
import { WGS84 } from '../crs/crs'

export type GeoKeys = Partial<Record<string, unknown>>

const USER_DEFINED = 32_767
const GEOGRAPHIC_MODEL = 2
const WGS84_DATUM = 6326
const DEGREES = [9102, 9122]
const METRE = 9001
/** The older datums have the code of their geographic system, plus 2000. */
const OLDER_DATUMS = { first: 6100, last: 6799, offset: 2000 }
const UTM = { north: 16_000, south: 16_100, zones: 60 }

export const UNITS_M: Record<number, number | undefined> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937 }

const PROJECTIONS: Record<number, string | undefined> = {
  1: 'tmerc',
  8: 'lcc',
  9: 'lcc',
  10: 'laea',
  11: 'aea',
  16: 'sterea',
}
const ANGLES_AND_SCALE = {
  lat_0: ['ProjNatOriginLat', 'ProjFalseOriginLat', 'ProjCenterLat'],
  lon_0: ['ProjNatOriginLong', 'ProjFalseOriginLong', 'ProjCenterLong'],
  lat_1: ['ProjStdParallel1'],
  lat_2: ['ProjStdParallel2'],
  k_0: ['ProjScaleAtNatOrigin'],
}
const OFFSETS = {
  x_0: ['ProjFalseEasting', 'ProjFalseOriginEasting'],
  y_0: ['ProjFalseNorthing', 'ProjFalseOriginNorthing'],
}

/** A GeoTIFF's coordinate system, as an EPSG code, WKT or a PROJ string. */
export function describeCrs(keys: GeoKeys): string {
  const isGeographic = keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL
  const code = numberKey(keys, isGeographic ? 'GeographicType' : 'ProjectedCSType')
  if (code && code !== USER_DEFINED) return `EPSG:${code}`
  const esri = /ESRI PE String = (.*\])/s.exec(
    `${keys.PCSCitationGeoKey} ${keys.GTCitationGeoKey} ${keys.GeogCitationGeoKey}`,
  )
  if (esri) return esri[1]
  const projection = isGeographic ? '+proj=longlat' : projectionOf(keys)
  const datum = datumOf(keys)
  if (projection && datum) return `${projection} ${datum}`
  throw new InputError('It names no coordinate system that Oxturn knows.')
}

export function numberKey(keys: GeoKeys, ...names: string[]): number | undefined {
  return names.map((name) => keys[`${name}GeoKey`]).find((value) => typeof value === 'number')
}

function projectionOf(keys: GeoKeys): string | undefined {
  const unitM = UNITS_M[numberKey(keys, 'ProjLinearUnits') ?? METRE] ?? numberKey(keys, 'ProjLinearUnitSize')
  if (!unitM) return undefined
  const code = numberKey(keys, 'Projection') ?? NaN
  const zone = code % 100
  if ((code - zone === UTM.north || code - zone === UTM.south) && zone >= 1 && zone <= UTM.zones) {
    return `+proj=utm +zone=${zone}${code > UTM.south ? ' +south' : ''} +to_meter=${unitM}`
  }
  const method = PROJECTIONS[numberKey(keys, 'ProjCoordTrans') ?? NaN]
  const parameters = (table: Record<string, string[]>, factor: number): string[] =>
    Object.entries(table).flatMap(([parameter, names]) => {
      const value = numberKey(keys, ...names)
      return value === undefined ? [] : `+${parameter}=${value * factor}`
    })
  return (
    method &&
    [`+proj=${method}`, ...parameters(ANGLES_AND_SCALE, 1), ...parameters(OFFSETS, unitM), `+to_meter=${unitM}`].join(
      ' ',
    )
  )
}

function datumOf(keys: GeoKeys): string | undefined {
  if (`EPSG:${keys.GeographicTypeGeoKey}` === WGS84 || keys.GeogGeodeticDatumGeoKey === WGS84_DATUM)
    return '+datum=WGS84'
  const radiusM = numberKey(keys, 'GeogSemiMajorAxis')
  const flattening = numberKey(keys, 'GeogInvFlattening')
  const isInDegrees = DEGREES.includes(numberKey(keys, 'GeogAngularUnits') ?? DEGREES[0])
  if (!radiusM || !flattening || !isInDegrees || numberKey(keys, 'GeogPrimeMeridianLong')) return undefined
  const shift = keys.GeogTOWGS84GeoKey
  const code = geographicCodeOf(keys)
  return `+a=${radiusM} +rf=${flattening}${shift ? ` +towgs84=${shift}` : code ? ` +init=epsg:${code}` : ''}`
}

function geographicCodeOf(keys: GeoKeys): number | undefined {
  const [system, datum = NaN] = [numberKey(keys, 'GeographicType'), numberKey(keys, 'GeogGeodeticDatum')]
  if (system && system !== USER_DEFINED) return system
  return datum >= OLDER_DATUMS.first && datum <= OLDER_DATUMS.last ? datum - OLDER_DATUMS.offset : undefined
}
