import { isDeepStrictEqual } from 'node:util'
import { isAirPhase } from '@shared/conduct'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { newRecord, type SurveyRecord } from './record'

/** As a file would hold them. */
export function isSameProject(one: Project, other: Project): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(one)), JSON.parse(JSON.stringify(other)))
}

/** The record to conduct a plan with, given what was flown before. On another day the vehicles and the wind may differ. */
export function recordFor(project: Project, plan: Plan, before: SurveyRecord | undefined): SurveyRecord {
  // The aircraft may still be up, and then it is flying the journal's plan.
  if (before && isAirPhase(before.aircraft.phase)) return before
  const fresh = newRecord(project, plan)
  if (!before || before.covered.length === 0) return fresh
  if (isSameProject(before.project, project)) return before
  const { cells, covered, photographed, revision, aircraft } = before
  return {
    ...fresh,
    cells,
    covered,
    photographed,
    revision: { ...fresh.revision, number: revision.number + 1 },
    aircraft: { ...fresh.aircraft, photos: aircraft.photos },
  }
}
