import { isDeepStrictEqual } from 'node:util'
import { isAirPhase } from '@shared/conduct'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { Ledger } from './ledger'
import { newRecord, type SurveyRecord } from './record'

export function surveyedIn(record: SurveyRecord): number {
  return new Ledger(record, undefined).coverage.fraction
}

/** As a file would hold them. */
export function isSameProject(one: Project, other: Project): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(one)), JSON.parse(JSON.stringify(other)))
}

/** The record to conduct a plan with, given what was flown before. On another day the vehicles and the wind may differ. */
export function recordFor(project: Project, plan: Plan, before: SurveyRecord | undefined): SurveyRecord {
  // The aircraft may still be up, and then it is flying the journal's plan.
  if (before && isAirPhase(before.phase)) return before
  const fresh = newRecord(project, plan)
  if (!before || before.covered.length === 0) return fresh
  if (isSameProject(before.project, project)) return before
  return {
    ...fresh,
    cells: before.cells,
    covered: before.covered,
    edition: { ...fresh.edition, number: before.edition.number + 1 },
  }
}
