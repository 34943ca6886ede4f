import { courseBetween, wrapLongitude, type LatLon } from '@shared/geo/earth'

/** What proj4 makes of a definition. Angles are in radians. */
export interface Parameters {
  names: string[]
  lat0?: number
  lat1?: number
  lat2?: number
  long0?: number
  longc?: number
  from_greenwich?: number
}

type AreaOfUse = (place: LatLon) => boolean

// Countries stretch a grid well past its official zone, as Norway does UTM 33, so these bounds are wide.
const FROM_MERIDIAN_M = 1_500_000
const FROM_CENTRE_M = 2_500_000
const FROM_PARALLELS_DEG = 15
const ALONG_PARALLELS_DEG = 90
const EARTH_RADIUS_M = 6_371_000
const RAD = Math.PI / 180

/** The methods whose results agree with PROJ's, by where each can serve. Any other is refused. */
const AREAS: [methods: string[], areaOf: (parameters: Parameters) => AreaOfUse][] = [
  [['tmerc', 'etmerc', 'utm', 'cass'], alongMeridian],
  [['sterea', 'somerc', 'omerc', 'gstmerc', 'labrd', 'krovak', 'nzmg', 'col_urban'], roundCentre],
  [['lcc', 'aea', 'eqdc'], alongParallels],
  [['stere', 'laea', 'aeqd', 'gnom', 'poly', 'bonne'], () => () => true],
  [['longlat', 'merc', 'cea', 'sinu', 'moll', 'robin', 'eqearth', 'eck6'], () => () => true],
]

/** Whether a place lies where a projection could sensibly be used. Undefined for a method that is not trusted. */
export function areaOfUse(parameters: Parameters): AreaOfUse | undefined {
  return AREAS.find(([methods]) => methods.some((method) => parameters.names.includes(method)))?.[1](parameters)
}

function originOf({ lat0 = 0, long0 = 0, longc, from_greenwich = 0 }: Parameters): LatLon {
  return { lat: lat0 / RAD, lon: ((longc ?? long0) + from_greenwich) / RAD }
}

function alongMeridian(parameters: Parameters): AreaOfUse {
  const origin = originOf(parameters)
  return ({ lat, lon }) => {
    const eastDeg = Math.min(90, Math.abs(wrapLongitude(lon - origin.lon)))
    return EARTH_RADIUS_M * Math.asin(Math.cos(lat * RAD) * Math.sin(eastDeg * RAD)) <= FROM_MERIDIAN_M
  }
}

function roundCentre(parameters: Parameters): AreaOfUse {
  const origin = originOf(parameters)
  return (place) => courseBetween(origin, place).distanceM <= FROM_CENTRE_M
}

function alongParallels(parameters: Parameters): AreaOfUse {
  const origin = originOf(parameters)
  const { lat1 = 0, lat2 = lat1 } = parameters
  const [middleDeg, apartDeg] = [(lat1 + lat2) / 2 / RAD, Math.abs(lat1 - lat2) / RAD]
  return ({ lat, lon }) =>
    Math.abs(lat - middleDeg) <= apartDeg + FROM_PARALLELS_DEG &&
    Math.abs(wrapLongitude(lon - origin.lon)) <= ALONG_PARALLELS_DEG
}
