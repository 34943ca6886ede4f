import type { UavProfile } from '@shared/project/vehicles'

/** Fractions of a full battery at touchdown, from the highest down. */
export interface Levels {
  /** Plans and recoveries aim for it. */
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

export function levelsOf({ reserve }: UavProfile): Levels {
  return { reserve, floor: 0.8 * reserve, least: 0.7 * reserve, failsafe: 0.6 * reserve, critical: 0.4 * reserve }
}

export function percent(fraction: number): string {
  return `${Math.round(100 * fraction)}%`
}
