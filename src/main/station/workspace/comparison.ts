import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import { supposing, WHAT_IFS, type WhatIf } from '@shared/project/what-ifs'
import type { WhatIfRow } from '@shared/workspace'
import { solve, type SpawnSolver } from '../../solver/client'

/** However long the project searches, the table fills while the user waits. */
const MOST_SEARCH_S = 3

/** Plans each what-if of a project in turn, from the plan that the project has. */
export class Comparison {
  private rows: WhatIfRow[]
  private readonly plans = new Map<WhatIf, Plan>()
  private stopSolver?: () => void

  constructor(
    private readonly project: Project,
    private readonly plan: Plan,
    private readonly spawnSolver: SpawnSolver,
    private readonly onChange: (rows: WhatIfRow[]) => void,
  ) {
    this.rows = WHAT_IFS.flatMap((whatIf) => {
      const settings = supposing(project.settings, whatIf)
      return settings ? [{ whatIf, settings, result: null }] : []
    })
    this.planNext()
  }

  resultOf(whatIf: WhatIf): { settings: Settings; plan: Plan } | undefined {
    const row = this.rows.find((each) => each.whatIf === whatIf)
    const plan = this.plans.get(whatIf)
    return row && plan && { settings: row.settings, plan }
  }

  stop(): void {
    this.stopSolver?.()
  }

  private planNext(): void {
    this.onChange(this.rows)
    const row = this.rows.find(({ result }) => !result)
    if (!row) return
    const { settings } = row
    const search = { ...settings.search, seconds: Math.min(settings.search.seconds, MOST_SEARCH_S) }
    const job = { project: { ...this.project, settings: { ...settings, search } }, previous: this.plan, lastOnly: true }
    this.stopSolver = solve(this.spawnSolver, job, (report) => {
      if (report.kind === 'plan') this.plans.set(row.whatIf, report.plan)
      if (report.kind !== 'end') return
      const plan = this.plans.get(row.whatIf)
      const problem = report.outcome.status === 'failed' ? report.outcome.message : 'No plan was found.'
      const result = plan ? figuresOf(plan) : { problem }
      this.rows = this.rows.map((each) => (each === row ? { ...row, result } : each))
      this.planNext()
    })
  }
}

function figuresOf({ durationS, stops, ugvStarts }: Plan): WhatIfRow['result'] {
  return { durationS, stops: stops.length, ugvsUsed: ugvStarts.length }
}
