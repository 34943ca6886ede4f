import type { HeightLimit } from '@shared/project/site'
import { parseDecimal } from '../numbers'
import type { Warn } from '../read-options'
import type { StatedLimit } from '../shapes/shape'

export const FOOT_M = 0.3048

const UNITS_M: Record<string, number | undefined> = { M: 1, FT: FOOT_M }
const REFERENCES: Record<string, StatedLimit['above'] | undefined> = { AGL: 'ground', AMSL: 'sea', WGS84: 'ellipsoid' }
/** What publishers write for a zone with no top. */
const UNLIMITED = 99_999

const FLIGHT_LEVEL = /^FL ?(\d+)( STD)?$/
const HEIGHT = /^(\d+(?:\.\d+)?) ?(FT|F|FEET|M(?!SL))? ?(AGL|AGND|ASFC|GND|SFC|AMSL|MSL|ALT|STD)?$/

/** From the separate keys of ED-269 and ED-318. A limit that is not understood is none, which only adds airspace. */
export function statedLimit(value: unknown, unit: unknown, reference: unknown, warn: Warn): StatedLimit | undefined {
  const text = String(value ?? '')
  const number = parseDecimal(text)
  if (text === '' || number === 0 || number >= UNLIMITED || /^UNL/i.test(text)) return undefined
  const metres = number * (UNITS_M[String(unit ?? 'm').toUpperCase()] ?? NaN)
  const above = REFERENCES[String(reference).toUpperCase()]
  if (above && Number.isFinite(metres)) return { metres, above }
  return notUnderstood([text, unit, reference].join(' '), warn)
}

/** From the text of OpenAir, where a bare number is in feet above the sea. */
export function parseLimit(text: string, warn: Warn): HeightLimit | undefined {
  const plain = text.toUpperCase().replace(/\s+/g, ' ')
  if (/^(GND|SFC|GROUND|SURFACE|UNL\w*)$/.test(plain)) return undefined
  const level = FLIGHT_LEVEL.exec(plain)
  const height = HEIGHT.exec(level ? `${Number(level[1]) * 100} STD` : plain)
  if (!height) return notUnderstood(text, warn)
  const [, number, unit, reference = 'AMSL'] = height
  const above = reference === 'STD' ? 'pressure' : /MSL|ALT/.test(reference) ? 'sea' : 'ground'
  return Number(number) > 0 ? { metres: Number(number) * (unit === 'M' ? 1 : FOOT_M), above } : undefined
}

function notUnderstood(text: string, warn: Warn): undefined {
  warn(`The height limit "${text.trim().slice(0, 40)}" is not understood, so its zone is taken to have none.`)
  return undefined
}
