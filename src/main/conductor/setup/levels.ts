import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { planNeeds, type PlanNeeds } from './plan-needs'

/** Fractions of a full battery, from the highest down. */
export interface Levels {
  /** Plans and diversions aim to land with it. */
  reserve: number
  /** A sortie that would land below this is broken off. The gap is for a gauge's error and a gust. */
  floor: number
  /** A UGV that cannot be reached above this is given up for the ground. */
  least: number
  /** The autopilot returns to the rendezvous by itself. */
  failsafe: number
  /** The autopilot lands where it is. */
  critical: number
}

type Needs = Pick<PlanNeeds, 'toReturn' | 'toLand'>

/** As shares of the reserve. The critical level moves between its bounds to suit the plan. */
const SHARES = { floor: 0.8, least: 0.7, failsafe: 0.65, usualCritical: 0.4, highestCritical: 0.5 }
/** How far, as a share of the reserve, a level that is already on the vehicle may be from ours. */
const TOLERANCE = 0.05

export function levelsOf(project: Project, plan: Plan): Levels {
  return levelsFor(project.settings.uav.reserve, planNeeds(project, plan))
}

/** Where the reserve cannot hold both a return and a landing, the landing comes first. */
export function levelsFor(reserve: number, { toReturn, toLand }: Needs): Levels {
  const failsafe = SHARES.failsafe * reserve
  const afterReturn = Math.min(SHARES.usualCritical * reserve, failsafe - toReturn)
  const critical = Math.min(SHARES.highestCritical * reserve, Math.max(toLand, afterReturn))
  return { reserve, floor: SHARES.floor * reserve, least: SHARES.least * reserve, failsafe, critical }
}

/** The least reserve that lets a return arrive overhead above the critical level, and a landing from there end above empty. */
export function reserveFor({ toReturn, toLand }: Needs): number {
  return Math.max((toReturn + toLand) / SHARES.failsafe, toLand / SHARES.highestCritical)
}

export function acceptedLevels(levels: Levels): Record<'failsafe' | 'critical', { least: number; most: number }> {
  const tolerance = TOLERANCE * levels.reserve
  // A level of 0 turns its failsafe off.
  const near = (level: number): { least: number; most: number } => ({
    least: Math.max(level / 2, level - tolerance),
    most: level + tolerance,
  })
  return { failsafe: near(levels.failsafe), critical: near(levels.critical) }
}

export function percent(fraction: number): string {
  return `${Math.round(100 * fraction)}%`
}
