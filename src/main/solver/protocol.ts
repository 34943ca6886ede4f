import type { Plan } from '@shared/plan/plan'
import type { Remainder } from '@shared/plan/remainder'
import type { Project } from '@shared/project/project'
import type { Planning, PlanningProgress } from '@shared/workspace'

export interface Job {
  project: Project
  /** A plan that came with the project. It is kept if the verifier accepts it. */
  saved?: Plan
  /** The plan from before a change, for the search to start from. */
  previous?: Plan
  remainder?: Remainder
  /** The plans found on the way are not wanted. */
  lastOnly?: boolean
}

type Outcome = Exclude<Planning, { status: 'running' }>

/** Every plan reported has been verified, and replaces the one before. */
export type Report =
  | { kind: 'progress'; progress: PlanningProgress }
  | { kind: 'plan'; plan: Plan }
  | { kind: 'warning'; text: string }
  | { kind: 'end'; outcome: Outcome }
