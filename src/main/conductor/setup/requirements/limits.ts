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

/** Firmware slows for a landing at a height above home. Null where no landing is much above its take-off. */
export function slowingHeightOf({ riseM }: PlanNeeds, usualM: number): Limit | null {
  return riseM > 3 ? { least: riseM + usualM - 3, offered: Math.ceil(riseM + usualM) } : null
}
