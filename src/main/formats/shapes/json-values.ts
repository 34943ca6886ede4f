import { InputError } from '@shared/errors'
import type { Coordinates } from '../crs/crs'
import { parseDecimal } from '../numbers'

// Checked by hand: a schema would copy every vertex, and could not say which feature is at fault.

export type Json = Record<string, unknown>

export function vertex(position: unknown): Coordinates {
  const [x, y] = (Array.isArray(position) ? position.slice(0, 2) : []).map((value: unknown) =>
    typeof value === 'string' ? parseDecimal(value) : value,
  )
  if (typeof x === 'number' && typeof y === 'number' && Number.isFinite(x + y)) return [x, y]
  throw new InputError(`${excerpt(position)} stands where a pair of coordinates should.`)
}

export function list(value: unknown): unknown[] {
  if (Array.isArray(value)) return value
  throw new InputError(`${excerpt(value)} stands where a list should.`)
}

export function objectOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {}
}

export function excerpt(value: unknown): string {
  if (Array.isArray(value) && value.some(Array.isArray)) return 'A list of lists'
  return JSON.stringify(value)?.slice(0, 60) ?? 'Nothing'
}
