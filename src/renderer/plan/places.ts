import { latLonSchema, type LatLon } from '@shared/geo/earth'

const WRITTEN = /(-?\d{1,2}\.\d{6}), (-?\d{1,3}\.\d{6})/g
const TYPED = /^([+-]?\d+(?:\.\d+)?)\s*°?\s*([NS])?[\s,;]+([+-]?\d+(?:\.\d+)?)\s*°?\s*([EW])?$/i

/** The places that a message names, as `formatLatLon` wrote them. */
export function placesIn(message: string): LatLon[] {
  return [...message.matchAll(WRITTEN)].flatMap(([, lat, lon]) => onEarth(Number(lat), Number(lon)) ?? [])
}

/** Decimal degrees, latitude first, with signs or with hemisphere letters but not both. */
export function parseLatLon(text: string): LatLon | undefined {
  const match = TYPED.exec(text.trim().replaceAll('−', '-'))
  return match ? onEarth(degrees(match[1], match[2]), degrees(match[3], match[4])) : undefined
}

function degrees(digits: string, hemisphere?: string): number {
  if (!hemisphere) return Number(digits)
  if (digits.startsWith('-')) return NaN
  return /[SW]/i.test(hemisphere) ? -Number(digits) : Number(digits)
}

function onEarth(lat: number, lon: number): LatLon | undefined {
  return latLonSchema.safeParse({ lat, lon }).data
}
