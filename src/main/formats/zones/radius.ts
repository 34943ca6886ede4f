import { InputError } from '@shared/errors'
import { parseDecimal } from '../numbers'
import { wordsOf, type Shape } from '../shapes/shape'
import { FOOT_M } from './height-limit'

export const NAUTICAL_MILE_M = 1852

const MAX_RADIUS_M = 1_000_000

const RADIUS = /^(radius|rad|buffer|rayon|raggio|straal|umkreis|радиус)$/
const DIAMETER = /^(diameter|diam|durchmesser|diamètre)$/
/** Any other word, as in `turn radius` or `marker-radius`, makes it the radius of something else. */
const QUALIFIER = /^(zone|circle|safety|exclusion|protection|keep|out|no|fly|nofly|nfz|in|dist|distance|nautical)$/
const UNIT_KEY = /^((radius|diameter|buffer)[ _-]?)?(units?|uom)$/i
const UNITS_M: [RegExp, number][] = [
  [/^(m|mtrs?|met(er|re)s?|м)$/, 1],
  [/^(km|kilomet(er|re)s?|км)$/, 1000],
  [/^(ft|feet|foot)$/, FOOT_M],
  [/^(yd|yards?)$/, 3 * FOOT_M],
  [/^(nm|nmi|nautical miles?)$/, NAUTICAL_MILE_M],
  [/^(mi|miles?)$/, 5280 * FOOT_M],
]
/** In metres or feet, these may be thousands or thousandths. */
const MAYBE_THOUSANDS = /^([1-9]\d?,|[1-9]\.)\d{3}$/

/** The attributes that a radius is read from: the size itself, and its unit. */
export function radiusKeys(keys: string[]): string[] {
  const sizes = keys.filter(isSizeKey)
  return sizes.length > 0 ? [...sizes, ...unitKeys(keys)] : []
}

/** Whether the attributes give a radius, be it a sound one or not. */
export function hasRadius(attributes: Shape['attributes'] = {}): boolean {
  return sizeKeysIn(attributes).length > 0
}

/** In metres. Of several, such as a radius and a buffer, the largest. */
export function radiusIn(attributes: Shape['attributes'] = {}): number | undefined {
  const statedUnit = unitKeys(Object.keys(attributes))
    .map((key) => textOf(attributes[key]))
    .find(Boolean)
  const radii = sizeKeysIn(attributes).map((key) => radiusOf(key, attributes[key], statedUnit))
  return radii.length > 0 ? Math.max(...radii) : undefined
}

function radiusOf(key: string, value: unknown, statedUnit = 'm'): number {
  const words = wordsOf(key)
  const text = textOf(value)
  const [, digits = '', suffix] = /^([\d.,e+-]*\d\.?) ?(\p{L}.*)?$/u.exec(text) ?? []
  const unit = suffix ?? (words.includes('nautical') ? 'nm' : words.find(metresPer)) ?? statedUnit
  const unitM = metresPer(unit.toLowerCase())
  if (!unitM) throw new InputError(`Its ${key} is in "${unit.slice(0, 40)}", which is not a known unit of length.`)
  if (typeof value === 'string' && unitM <= 1 && MAYBE_THOUSANDS.test(digits)) {
    throw new InputError(`Its ${key} of ${text} may be in thousands. Write it with no separator, or fewer decimals.`)
  }
  const radiusM = (parseDecimal(digits) * unitM) / (words.some((word) => DIAMETER.test(word)) ? 2 : 1)
  if (radiusM > 0 && radiusM <= MAX_RADIUS_M) return radiusM
  throw new InputError(`Its ${key} is "${text.slice(0, 40)}". Give a length above 0, up to ${MAX_RADIUS_M / 1000} km.`)
}

function sizeKeysIn(attributes: Record<string, unknown>): string[] {
  return Object.keys(attributes).filter((key) => textOf(attributes[key]) !== '' && isSizeKey(key))
}

function isSizeKey(key: string): boolean {
  const words = wordsOf(key).filter((word) => !QUALIFIER.test(word) && !metresPer(word))
  return words.length > 0 && words.every((word) => RADIUS.test(word) || DIAMETER.test(word))
}

/** The radius's own first. */
function unitKeys(keys: string[]): string[] {
  return keys.filter((key) => UNIT_KEY.test(key)).sort((a, b) => b.length - a.length)
}

function metresPer(unit: string): number | undefined {
  return UNITS_M.find(([pattern]) => pattern.test(unit))?.[1]
}

function textOf(value: unknown): string {
  return (typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '')).trim()
}
