import type { PlanNeeds } from '../plan-needs'

/** What an autopilot's own limit must allow, and what to offer. The offer has room for a new plan or a diversion. */
export interface Limit {
  least: number
  offered: number
}

const roundedUp = (value: number, step: number): number => step * Math.ceil(value / step)

/** Metres above a take-off point. */
export function ceilingOf({ highestM }: PlanNeeds): Limit {
  return { least: highestM + 10, offered: roundedUp(highestM + 20, 10) }
}

export function distanceLimitOf(metres: number): Limit {
  return { least: metres + 200, offered: roundedUp(1.25 * metres + 400, 100) }
}
