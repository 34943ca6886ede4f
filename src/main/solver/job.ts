import { InfeasibleError, InputError, messageOf } from '@shared/errors'
import { makePlan } from '@shared/plan/make-plan'
import { reopenPlan } from '@shared/plan/reopen-plan'
import { verifyPlan } from '@shared/plan/verify/verify-plan'
import type { Job, Report } from './protocol'

export function runJob(job: Job, report: (report: Report) => void): void {
  try {
    findPlan(job, report)
    report({ kind: 'end', outcome: { status: 'idle' } })
  } catch (error) {
    const cause = error instanceof InputError ? 'input' : error instanceof InfeasibleError ? 'infeasible' : 'fault'
    report({ kind: 'end', outcome: { status: 'failed', cause, message: messageOf(error) } })
  }
}

function findPlan({ project, saved, previous, remainder, lastOnly }: Job, report: (report: Report) => void): void {
  if (saved) {
    const violation = verifyPlan(project, saved).at(0)
    if (!violation) return report({ kind: 'plan', plan: reopenPlan(project, saved) })
    report({ kind: 'warning', text: `The saved plan failed its check, so a new one is being made. ${violation.text}` })
  }
  const plan = makePlan(project, {
    previous,
    remainder,
    onProgress: (progress) => report({ kind: 'progress', progress }),
    onPlan: lastOnly ? undefined : (plan) => report({ kind: 'plan', plan }),
  })
  report({ kind: 'plan', plan })
}
