import { InputError } from '@shared/errors'
import { parseDecimal } from '../numbers'
import { wordsOf, type Shape } from '../shapes/shape'
import { FOOT_M } from './height-limit'

export const NAUTICAL_MILE_M = 1852

const MAX_RADIUS_M = 1_000_000

const RADIUS = /^(radius|rad|buffer|rayon|raggio|straal|umkreis|радиус)$/
const BUFFER = /^buffer$/
const WIDTH = /^width$/
const HEIGHT = /^(height|alt|altitude|elev|elevation|agl|amsl|lower|upper|floor|ceiling)$/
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

/** The attributes that a radius or a width is read from: the size itself, and those that settle its unit. */
export function radiusKeys(keys: string[]): string[] {
  const sizes = keys.filter((key) => isSizeKey(key, [RADIUS, DIAMETER, WIDTH]))
  return sizes.length > 0 ? [...sizes, ...unitKeys(keys), ...keys.filter(isHeightKey)] : []
}

/** Whether the attributes give a radius, be it a sound one or not. */
export function hasRadius(attributes: Shape['attributes'] = {}): boolean {
  return sizeKeysIn(attributes, [RADIUS, DIAMETER]).length > 0
}

/** In metres. Of several, such as a radius and a buffer, the largest. */
export function radiusIn(attributes: Shape['attributes']): number | undefined {
  return largestIn(attributes, [RADIUS, DIAMETER])
}

export function halfWidthIn(attributes: Shape['attributes']): number | undefined {
  return largestIn(attributes, [RADIUS, DIAMETER, WIDTH])
}

/** For a polygon. Its radius, if it has one, is that of the circle that it was drawn as. */
export function bufferIn(attributes: Shape['attributes']): number | undefined {
  return largestIn(attributes, [BUFFER])
}

function largestIn(attributes: Shape['attributes'] = {}, names: RegExp[]): number | undefined {
  const keys = Object.keys(attributes)
  // Feet in a bare unit column may be a height's. Metres give the larger zone.
  const isHeights = (key: string): boolean =>
    wordsOf(key).length === 1 && keys.some(isHeightKey) && metresPer(textOf(attributes[key]).toLowerCase()) === FOOT_M
  const statedUnit = unitKeys(keys)
    .filter((key) => !isHeights(key))
    .map((key) => textOf(attributes[key]))
    .find(Boolean)
  const radii = sizeKeysIn(attributes, names).map((key) => radiusOf(key, attributes[key], statedUnit))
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
  const radiusM =
    (parseDecimal(digits) * unitM) / (words.some((word) => DIAMETER.test(word) || WIDTH.test(word)) ? 2 : 1)
  if (radiusM > 0 && radiusM <= MAX_RADIUS_M) return radiusM
  throw new InputError(`Its ${key} is "${text.slice(0, 40)}". Give a length above 0, up to ${MAX_RADIUS_M / 1000} km.`)
}

function sizeKeysIn(attributes: Record<string, unknown>, names: RegExp[]): string[] {
  // Exports fill an unused column with zeros.
  return Object.keys(attributes).filter(
    (key) => !/^(0([.,]0*)?)?$/.test(textOf(attributes[key])) && isSizeKey(key, names),
  )
}

function isSizeKey(key: string, names: RegExp[]): boolean {
  const words = wordsOf(key).filter((word) => !QUALIFIER.test(word) && !metresPer(word))
  return words.length > 0 && words.every((word) => names.some((name) => name.test(word)))
}

function isHeightKey(key: string): boolean {
  return wordsOf(key).some((word) => HEIGHT.test(word))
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
