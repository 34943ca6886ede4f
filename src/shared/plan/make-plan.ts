import { minBy } from '../collections'
import type { Project } from '../project/project'
import type { Budget } from '../tour/search/budget'
import { searchOrder } from '../tour/search/search'
import type { PlanningProgress } from '../workspace'
import { fromFixedBase, prepareJob, type Job } from './job'
import { stripsInOrder } from './order/in-order'
import { PlanPricer } from './order/pricer'
import type { Plan } from './plan'
import { describePlan, type Yardsticks } from './report/describe'
import { whyInfeasible } from './report/infeasible'
import { lowerBoundS } from './report/lower-bound'
import type { Schedule } from './schedule/rendezvous'
import { Scheduler } from './schedule/scheduler'
import { QUICK, THOROUGH } from './schedule/split'
import { verifyPlan } from './verify/verify-plan'

/** Enough to settle a job of a few cells, which then returns before its time is up. */
const ITERATIONS_PER_CELL_PAIR = 20_000

const PROGRESS_EVERY_MS = 200
const LEAST_MS_BETWEEN_PLANS = 500

/** Verifying the plans on the way may take one part in this many of the search's time. */
const SEARCH_PER_REPORT = 5

export interface PlanOptions {
  onProgress?: (progress: PlanningProgress) => void
  /** Called with a first plan and with better ones after it, each of them verified. */
  onPlan?: (plan: Plan) => void
  /** Takes the place of the project's search time, so that the result repeats. */
  iterations?: number
}

/** The quickest verified plan that the search finds. Throws an InputError or an InfeasibleError that says what to change. */
export function makePlan(project: Project, { onProgress, onPlan, iterations }: PlanOptions = {}): Plan {
  onProgress?.({ fraction: 0, stage: 'Cutting strips' })
  const job = prepareJob(project)
  onProgress?.({ fraction: 0, stage: 'Planning the strips in order' })
  const scheduler = new Scheduler(job)
  const start = stripsInOrder(job)
  const first = scheduler.quickest(start, QUICK)
  if (!first) throw whyInfeasible(job, start)

  const baseline = scheduler.greedy(start)
  const fixedBase = new Scheduler(fromFixedBase(job)).greedy(start)
  const yardsticks = {
    lowerBoundS: lowerBoundS(job),
    baselineS: baseline?.durationS ?? null,
    fixedBaseS: fixedBase?.durationS ?? null,
  }
  // The baselines are plans too, so the result is never worse than they are.
  let best = quickest(first, baseline, fixedBase)
  const report = paced(() => onPlan?.(verified(project, job, best, yardsticks)))
  report()

  const { order } = searchOrder(new PlanPricer(job, scheduler), {
    seed: job.settings.search.seed,
    start,
    budget: iterations === undefined ? timeBudget(job, onProgress) : { iterations },
    onImprovement: (improved) => {
      if (!onPlan || improved.cost >= best.durationS) return
      best = quickest(best, scheduler.quickest(improved.order, QUICK))
      report()
    },
  })

  onProgress?.({ fraction: 1, stage: 'Verifying' })
  best = quickest(best, scheduler.quickest(order, QUICK), scheduler.quickest(order, THOROUGH))
  return verified(project, job, best, yardsticks)
}

function quickest(known: Schedule, ...others: (Schedule | undefined)[]): Schedule {
  return minBy([known, ...others], (schedule) => schedule?.durationS ?? Infinity) ?? known
}

function verified(project: Project, job: Job, schedule: Schedule, yardsticks: Yardsticks): Plan {
  const plan = describePlan(job, schedule, yardsticks)
  const violation = verifyPlan(project, plan).at(0)
  if (violation) {
    throw new Error(`The verifier rejected the plan, so it is not shown. This is a fault in Oxturn. ${violation.text}`)
  }
  return plan
}

function timeBudget({ settings, passes }: Job, onProgress: PlanOptions['onProgress']): Budget {
  const milliseconds = settings.search.seconds * 1000
  const startMs = Date.now()
  let reportedMs = -Infinity
  const now = (): number => {
    const nowMs = Date.now()
    if (nowMs - reportedMs >= PROGRESS_EVERY_MS) {
      reportedMs = nowMs
      onProgress?.({
        fraction: Math.min(1, (nowMs - startMs) / (milliseconds || 1)),
        stage: 'Searching for a quicker plan',
      })
    }
    return nowMs
  }
  return { milliseconds, now, iterations: ITERATIONS_PER_CELL_PAIR * passes.cells.length ** 2 }
}

/** Skips calls that come too soon after the last, so that reporting never crowds out the search. */
function paced(action: () => void): () => void {
  let dueMs = -Infinity
  return () => {
    const startMs = Date.now()
    if (startMs < dueMs) return
    action()
    dueMs = Date.now() + Math.max(LEAST_MS_BETWEEN_PLANS, SEARCH_PER_REPORT * (Date.now() - startMs))
  }
}
