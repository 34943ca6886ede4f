import type { Notice, Plan } from '@shared/plan/plan'
import { measureCoverage } from '@shared/plan/verify/coverage'
import type { Project } from '@shared/project/project'
import { surveyedAreaM2 } from '@shared/project/surveyed-area'
import { surveyPattern, type SurveyPattern } from '@shared/survey/camera'

type PlanFigures = Pick<
  Plan,
  'durationS' | 'baselineS' | 'fixedBaseS' | 'lowerBoundS' | 'ugvsForNoWait' | 'track' | 'ground'
>

/** What `--json` prints. */
export interface PlanSummary extends PlanFigures, SurveyPattern {
  fields: number
  areaM2: number
  coverage: number
  cells: number
  sorties: number
  drives: number
  ugvs: number
  notices: Notice[]
  files: string[]
}

export function summarise(project: Project, plan: Plan, written: { files: string[]; notices: Notice[] }): PlanSummary {
  const { durationS, baselineS, fixedBaseS, lowerBoundS, ugvsForNoWait, track, ground } = plan
  return {
    fields: project.site.fields.length,
    areaM2: surveyedAreaM2(project.site.fields),
    coverage: measureCoverage(project, plan),
    cells: plan.cells.length,
    sorties: plan.sorties.length,
    drives: plan.drives.length,
    ugvs: plan.ugvStarts.length,
    ...{ durationS, baselineS, fixedBaseS, lowerBoundS, ugvsForNoWait, track, ground },
    ...surveyPattern(project.settings),
    notices: written.notices,
    files: written.files,
  }
}

export function summaryText(summary: PlanSummary, folder: string): string {
  const { durationS, lowerBoundS } = summary
  const against = (otherS: number | null): string =>
    otherS === null
      ? 'cannot be flown'
      : `${clock(otherS)} (this plan takes ${Math.floor(100 * (1 - durationS / otherS))}% less)`
  const rows = [
    ['Area', `${(summary.areaM2 / 1e4).toFixed(1)} ha, ${Math.floor(1000 * summary.coverage + 1e-6) / 10}% covered`],
    [
      'Strips',
      `${summary.cells}, ${+summary.spacingM.toFixed(1)} m apart, ${+summary.altitudeM.toFixed(1)} m above the ground`,
    ],
    ['Sorties', summary.sorties],
    ['Drives and rides', summary.drives],
    [
      'Total time',
      `${clock(durationS)}, within ${Math.ceil(100 * (durationS / lowerBoundS - 1))}% of the best possible`,
    ],
    ['Strips in order', against(summary.baselineS)],
    ['From a fixed base', against(summary.fixedBaseS)],
    ['UGVs for no wait', summary.ugvsForNoWait ?? 'no number is enough from this start'],
    ['Written', `${summary.files.length} files in ${folder}`],
  ]
  return rows.map(([label, value]) => `${String(label).padEnd(19)}${value}`).join('\n')
}

function clock(seconds: number): string {
  const minutes = Math.round(seconds / 60)
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`
}
