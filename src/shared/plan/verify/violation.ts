import { courseBetween, type LatLon } from '../../geo/earth'

/** The rules of docs/plan-rules.md, and three that they presume. */
export type Rule =
  | 'structure' // The plan does not hang together.
  | 'claims' // Its times or battery levels are not those of the replay.
  | 'wind' // The aircraft cannot make headway.
  | 'reserve'
  | 'recharge'
  | 'coverage'
  | 'zones'
  | 'modes'
  | 'height'
  | 'ugv-timing'
  | 'ugv-route'
  | 'start-and-end'

export interface Violation {
  rule: Rule
  /** A sentence for the user that says what is wrong, and where. */
  text: string
}

/** The sentences of one rule's violations. */
export type Faults = Iterable<string>

/** All the tolerance that seconds and watt-hours get. */
export const ROUNDING = 1e-6

/** The planner draws on a plane, so a geometric limit gives by this much. */
export function allowanceM(limitM: number): number {
  return 0.1 + 0.001 * limitM
}

export function isWithin(limitM: number, a: LatLon, b: LatLon): boolean {
  return (a.lat === b.lat && a.lon === b.lon) || courseBetween(a, b).distanceM <= limitM + allowanceM(limitM)
}

export function figure(value: number, unit: string): string {
  return `${Number(value.toFixed(2))} ${unit}`
}

export function lastOf<T>(items: readonly T[]): T {
  return items[items.length - 1]
}

/** A sortie that is wrong at one point is wrong at a hundred more, and the first says enough. */
export function firstOf(faults: Faults): string[] {
  for (const fault of faults) return [fault]
  return []
}
