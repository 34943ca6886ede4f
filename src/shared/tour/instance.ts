import { z } from 'zod'
import { InputError } from '../errors'
import { validate } from '../validate'
import type { CellEnds } from './pass'

export const MOST_CELLS = 10_000
const MOST_LEVELS = 1_000
const MOST_CELLS_BY_LEVELS = 2_000_000

/** Keeps every sum of times far from overflow. */
const LARGEST = 1e9
const SMALLEST = 1e-6

const coordinate = z.number().min(-LARGEST).max(LARGEST)
const point = z.tuple([coordinate, coordinate]).transform(([x, y]) => ({ x, y }))
const positive = z.number().positive().min(SMALLEST).max(LARGEST)
const zeroOrMore = z.number().min(0).max(LARGEST)

const cellSchema = z.object({
  a: point,
  b: point,
  ugvAtA: z.boolean().default(true),
  ugvAtB: z.boolean().default(true),
})

const instanceSchema = z.object({
  cells: z.array(cellSchema).min(1, 'there are none'),
  range: positive,
  levels: z.int().min(1).max(MOST_LEVELS, `the limit is ${MOST_LEVELS}`),
  fixedWingRatio: positive,
  turnRadius: zeroOrMore,
  takeoffTime: zeroOrMore,
  landingTime: zeroOrMore,
  rechargeTimePerLevel: zeroOrMore,
  ugvSpeed: positive,
  multirotorSpeed: positive.default(1),
  fixedWingSpeed: positive.default(1),
})

export interface Cell extends CellEnds {
  readonly ugvAtA: boolean
  readonly ugvAtB: boolean
}

/** A routing problem of the level model, in metres and seconds. docs/level-model.md explains each key. */
export type Instance = Readonly<z.output<typeof instanceSchema>>

/** Checks parsed JSON. `warn` hears of keys that mean nothing here, since a misspelt one would fall to its default. */
export function parseInstance(json: unknown, subject: string, warn?: (text: string) => void): Instance {
  const written = validate(
    z.looseObject({ cells: z.custom<object[]>(Array.isArray, 'expected a list') }),
    json,
    subject,
  )
  if (written.cells.length > MOST_CELLS) {
    throw new InputError(`${subject}: cells: there are ${written.cells.length}, and the limit is ${MOST_CELLS}`)
  }
  const instance = validate(instanceSchema, json, subject)
  const size = instance.cells.length * instance.levels
  if (size > MOST_CELLS_BY_LEVELS) {
    throw new InputError(`${subject}: cells × levels is ${size}, and the limit is ${MOST_CELLS_BY_LEVELS}`)
  }
  const strangers = new Set([
    ...strangeKeys(written, instanceSchema),
    ...written.cells.flatMap((cell) => strangeKeys(cell, cellSchema)),
  ])
  if (strangers.size > 0) warn?.(`${subject}: ignored unknown keys: ${[...strangers].slice(0, 10).join(', ')}`)
  return instance
}

function strangeKeys(written: object, schema: z.ZodObject): string[] {
  return Object.keys(written).filter((key) => !Object.hasOwn(schema.shape, key))
}
