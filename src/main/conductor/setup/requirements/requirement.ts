import type { Pack } from '@shared/project/battery-pack'
import type { Settings } from '@shared/project/settings'
import type { Finding } from '../findings'
import type { Levels } from '../levels'
import type { PlanNeeds } from '../plan-needs'

export type CheckName =
  'Battery failsafes' | 'Link failsafes' | 'Return' | 'Fence' | 'Flight' | 'Precision landing' | 'Camera'

/** What a conducted survey asks of one parameter. */
export interface Requirement {
  check: CheckName
  name: string
  verdict: 'fail' | 'warn'
  /** What goes wrong otherwise. */
  why: string
  /** The value to offer; none where hardware or judgement is needed. */
  to?: number
  /** What will do besides `to`. */
  accepts?(value: number): boolean
  /** For a parameter that sound firmware may lack. Any other absence gets the verdict. */
  ifAbsent?: Finding
}

/** A warning that no parameter can cure. */
export interface Remark {
  check: CheckName
  text: string
}

export type Requirements = (Requirement | Remark)[]

/** Whatever is asked for here is then read from the vehicle, and the requirements are worked out again. */
export interface Situation {
  settings: Settings
  needs: PlanNeeds
  levels: Levels
  /** Null if the voltage fits none. */
  pack: Pack | null
  isFlying: boolean
  /** NaN if it is unread or absent. */
  valueOf(name: string): number
  /** True until the vehicle is known to lack it. */
  has(name: string): boolean
}

type Demand = Pick<Requirement, 'to' | 'accepts'>

export const isSet = (value: number): boolean => value > 0

export function oneOf(to: number, ...others: number[]): Demand {
  return { to, accepts: (value) => others.includes(value) }
}

export function between(least: number, most: number, to: number): Demand {
  return { to, accepts: (value) => value >= least && value <= most }
}

/** A bit mask that keeps the pilot's other choices. */
export function withBits(mask: number, set: number, cleared = 0): Demand {
  return { to: (mask | set) & ~cleared }
}

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals))
}
