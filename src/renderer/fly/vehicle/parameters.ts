import type { Parameter } from '@shared/fleet'
import { shallowReactive } from 'vue'

/** By vehicle, as last read. Reading takes a minute over a radio, so they outlive the tab. */
export const parameterTables = shallowReactive(new Map<string, Parameter[]>())

/** Those whose names hold every word of the query, in any case and order. */
export function matching(parameters: Parameter[], query: string): Parameter[] {
  const words = query.toUpperCase().split(/\s+/)
  return parameters.filter(({ name }) => words.every((word) => name.toUpperCase().includes(word)))
}

/** Without the noise that a 32-bit float gains on becoming a double. */
export function formatParameter({ value, integer }: Parameter): string {
  return String(integer ? value : Number(value.toPrecision(7)))
}
