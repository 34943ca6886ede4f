import { latLonSchema, type LatLon } from '@shared/geo/earth'

const WRITTEN = /(-?\d{1,2}\.\d{6}), (-?\d{1,3}\.\d{6})/g
const IN_MAP_LINK = /^(?:https?|geo):.*?(-?\d+\.\d+)[,/](-?\d+\.\d+)/i

const NUMBER = String.raw`\d+(?:\.\d+)?`
const ANGLE = String.raw`([+-]?${NUMBER})(?: ?°(?: ?(${NUMBER}) ?'(?: ?(${NUMBER}) ?")?)?)?`
const SPACED_ANGLE = String.raw`(\d+) (${NUMBER})(?: (${NUMBER}))?`
const LETTERED = [ANGLE, SPACED_ANGLE].flatMap((angle) => [
  new RegExp(`^${angle} ?([NSEW])[ ,;]*${angle} ?([NSEW])$`),
  new RegExp(`^([NSEW]) ?${angle}[ ,;]*([NSEW]) ?${angle}$`),
])
const SIGNED = new RegExp(`^${ANGLE}[ ,;]+${ANGLE}$`)
const DECIMAL_COMMAS = /^[^.,]*\d,\d[^.,]*,?[ ;][^.,]*\d,\d[^.,]*$/

export const PLACE_EXAMPLE = 'Enter latitude, longitude, as 43.3125, -91.964 or 43°18\'45"N 91°57\'50"W'

/** The places that a message names, as `formatLatLon` wrote them. */
export function placesIn(message: string): LatLon[] {
  return [...message.matchAll(WRITTEN)].flatMap(([, lat, lon]) => onEarth(Number(lat), Number(lon)) ?? [])
}

/** Degrees, with or without minutes and seconds, or a map's link. Latitude comes first unless letters say otherwise. */
export function parseLatLon(typed: string): LatLon | undefined {
  const link = IN_MAP_LINK.exec(typed.trim())
  if (link) return onEarth(Number(link[1]), Number(link[2]))
  const text = plain(typed)
  const signed = SIGNED.exec(text)
  if (signed) return onEarth(degrees(signed.slice(1, 4)), degrees(signed.slice(4)))

  const parts = LETTERED.map((form) => form.exec(text)).find(Boolean)
  if (!parts || text.includes('-')) return undefined
  const angles = [parts.slice(1, 5), parts.slice(5)]
  const towards = (plus: string, minus: string): number => {
    const angle = angles.find((each) => each.includes(plus) || each.includes(minus))
    return angle
      ? degrees(angle.filter((part) => part !== plus && part !== minus)) * (angle.includes(minus) ? -1 : 1)
      : NaN
  }
  return onEarth(towards('N', 'S'), towards('E', 'W'))
}

function plain(typed: string): string {
  const text = typed
    .toUpperCase()
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/[()\s]+/g, ' ')
    .trim()
  return DECIMAL_COMMAS.test(text) ? text.replace(/(?<=\d),(?=\d)/g, '.') : text
}

function degrees([whole, minutes = '0', seconds = '0']: string[]): number {
  if (Number(minutes) >= 60 || Number(seconds) >= 60) return NaN
  const part = Number(minutes) / 60 + Number(seconds) / 3600
  return Number(whole) + (whole.startsWith('-') ? -part : part)
}

function onEarth(lat: number, lon: number): LatLon | undefined {
  return latLonSchema.safeParse({ lat, lon }).data
}
