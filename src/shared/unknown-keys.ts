import { z } from 'zod'
import { minBy } from './collections'

const MOST_NAMED = 10
const LONGEST_SHOWN = 60

/** The dotted path of every key that the schema would pass over, and of every key that it offers. */
interface Keys {
  unknown: string[]
  known: string[]
}

/** A warning for each key of `json` that the schema would drop, since a misspelt key leaves its value unused. */
export function unknownKeyWarnings(schema: z.ZodType, json: unknown): string[] {
  const { unknown, known } = keysOf(schema, json, '')
  const warnings = unknown.slice(0, MOST_NAMED).map((whole) => {
    const path = whole.slice(0, LONGEST_SHOWN)
    const meant = likelyMeant(path, known)
    return `The key "${path}" is unknown, and is ignored.${meant ? ` Did you mean "${meant}"?` : ''}`
  })
  const unnamed = unknown.length - MOST_NAMED
  return unnamed > 0 ? [...warnings, `More keys are unknown: ${unnamed}.`] : warnings
}

function keysOf(schema: unknown, json: unknown, prefix: string): Keys {
  const written: Record<string, unknown> = typeof json === 'object' && !Array.isArray(json) ? { ...json } : {}
  const shape = shapeOf(schema, written)
  if (!shape) return { unknown: [], known: [] }
  const inner = Object.entries(shape).map(([key, part]) => keysOf(part, written[key], `${prefix}${key}.`))
  const strangers = Object.keys(written).filter((key) => !Object.hasOwn(shape, key))
  return {
    unknown: [...strangers.map((key) => prefix + key), ...inner.flatMap(({ unknown }) => unknown)],
    known: [...Object.keys(shape).map((key) => prefix + key), ...inner.flatMap(({ known }) => known)],
  }
}

function shapeOf(schema: unknown, written: Record<string, unknown>): z.ZodRawShape | undefined {
  if (schema instanceof z.ZodObject) return schema.shape
  if (schema instanceof z.ZodOptional) return shapeOf(schema.unwrap(), written)
  if (!(schema instanceof z.ZodDiscriminatedUnion)) return undefined
  const { discriminator } = schema.def
  const shapes = schema.options.map((option) => shapeOf(option, written) ?? {})
  const chosen = shapes.find((shape) => z.safeParse(shape[discriminator], written[discriminator]).success)
  return chosen ?? Object.assign({}, ...shapes)
}

/** The nearest key beside it, or else the same key at another depth. */
function likelyMeant(path: string, known: string[]): string | undefined {
  const parentOf = (each: string): string => each.slice(0, each.lastIndexOf('.') + 1)
  const plainKeyOf = (each: string): string => each.replace(/^.*\.|[\s_-]/g, '').toLowerCase()
  const key = plainKeyOf(path)
  const distanceTo = (other: string): number => editDistance(key, plainKeyOf(other))
  const isNear = (other: string): boolean =>
    distanceTo(other) <= key.length / 3 || (key.length > 3 && plainKeyOf(other).startsWith(key))
  const beside = known.filter((other) => parentOf(other) === parentOf(path) && isNear(other))
  return minBy(beside, distanceTo) ?? known.find((other) => plainKeyOf(other) === key)
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column)
  for (let row = 0; row < a.length; row++) {
    const line = [row + 1]
    for (let column = 0; column < b.length; column++) {
      line.push(Math.min(above[column] + Number(a[row] !== b[column]), above[column + 1] + 1, line[column] + 1))
    }
    above = line
  }
  return above[b.length]
}
