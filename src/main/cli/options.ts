import { InvalidArgumentError, Option, type Command, type OptionValues } from '@commander-js/extra-typings'
import type { LatLon } from '@shared/geo/earth'
import type { Settings } from '@shared/project/settings'
import { warnOnConsole } from '../formats/read-options'

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i

/** The options that a function declares, as Commander infers them. */
export type OptionsOf<Declare extends (command: never) => { opts(): OptionValues }> = ReturnType<
  ReturnType<Declare>['opts']
>

/**
 * Adds a group of options to a command, and their inferred types to its own. A group cannot itself be generic in the
 * command's options: the compiler then takes time exponential in their number.
 */
export function including<Args extends unknown[], Own extends OptionValues, Added extends OptionValues>(
  command: Command<Args, Own>,
  addGroup: (command: Command) => Command<[], Added>,
): Command<Args, Own & Added> {
  return addGroup(command as unknown as Command) as unknown as Command<Args, Own & Added>
}

/**
 * An option such as `--no-fly`, which Commander and its types would both take for the negation of `--fly`.
 * It is declared by its key, as `--noFly`, and hyphenated afterwards.
 */
export function hyphenatedOption<Usage extends string>(usage: Usage, description: string): Option<Usage> {
  const option = new Option(usage, description)
  option.flags = hyphenated(usage)
  option.long = option.flags.split(' ')[0]
  return option
}

/** The warning for an option, named by its key, that cannot apply. */
export function noEffect(key: string, reason: string): string {
  return `--${hyphenated(key)} has no effect: ${reason}.`
}

/** Warns of those among `keys` that were given. */
export function warnOfIdle<Options>(options: Options, keys: (keyof Options & string)[], reason: string): void {
  for (const key of keys) if (options[key] !== undefined) warnOnConsole(noEffect(key, reason))
}

function hyphenated(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
}

export function keysOf<Key extends string>(table: Record<Key, unknown>): Key[] {
  return Object.keys(table) as Key[]
}

/** An option parser for one that may be repeated. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text]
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
