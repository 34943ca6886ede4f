import { InvalidArgumentError, Option } from 'commander'
import type { LatLon } from '@shared/geo/earth'
import type { Settings } from '@shared/project/settings'

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/**
 * An option such as `--no-fly`, which Commander and its types would both take for the negation of `--fly`.
 * It is declared by its key, as `--noFly`, and hyphenated afterwards.
 */
export function hyphenatedOption(usage: string, description: string): Option {
  const option = new Option(usage, description)
  option.flags = usage.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
  option.long = option.flags.split(' ')[0]
  return option
}

/** An option parser for a number within bounds. */
export function numberIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = DECIMAL.test(text.trim()) ? Number(text) : NaN
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`)
    return value
  }
}

export function integerIn(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = numberIn(low, high)(text)
    if (!Number.isInteger(value)) throw new InvalidArgumentError(`Give a whole number from ${low} to ${high}.`)
    return value
  }
}

export function parsePlace(text: string): LatLon {
  const parts = text.split(',')
  if (parts.length !== 2) throw new InvalidArgumentError('Give a latitude and a longitude, as in 50.84,8.68.')
  return { lat: numberIn(-90, 90)(parts[0]), lon: numberIn(-180, 180)(parts[1]) }
}

export function parseWind(text: string): Settings['wind'] {
  const parts = text.split('@')
  if (parts.length !== 2)
    throw new InvalidArgumentError('Give a speed and the bearing that it comes from, as in 5@270.')
  return { speedMps: numberIn(0, 100)(parts[0]), fromDeg: numberIn(0, 360)(parts[1]) }
}
