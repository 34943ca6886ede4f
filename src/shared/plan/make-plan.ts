import { minBy } from '../collections'
import { InfeasibleError, InputError } from '../errors'
import type { Project } from '../project/project'
import { avoidedZones } from '../project/zones'
import type { Budget } from '../tour/search/budget'
import { searchOrder } from '../tour/search/search'
import type { PlanningProgress } from '../workspace'
import { FailsafePlanner } from './failsafe/failsafe-planner'
import { returnHeightOf } from './failsafe/rally-points'
import { fromFixedBase, prepareJob, type Job } from './job'
import { stripsInOrder } from './order/in-order'
import { orderLikeBefore } from './order/like-before'
import { PlanPricer } from './order/pricer'
import type { Notice, Plan } from './plan'
import type { Remainder } from './remainder'
import { describePlan } from './report/describe'
import { whyInfeasible } from './report/infeasible'
import { lowerBoundS } from './report/lower-bound'
import { warningsFirst } from './report/notices'
import type { Schedule } from './schedule/rendezvous'
import { Scheduler } from './schedule/scheduler'
import { QUICK, THOROUGH } from './schedule/split'
import { verifyPlan } from './verify/verify-plan'
import { planWarnings } from './verify/warnings'

/** Enough to settle a job of a few cells, which then returns before its time is up. */
const ITERATIONS_PER_CELL_PAIR = 20_000

const PROGRESS_EVERY_MS = 200
const LEAST_MS_BETWEEN_PLANS = 500

/** Verifying the plans on the way may take one part in this many of the search's time. */
const SEARCH_PER_REPORT = 5

const NO_CORNER_ROOM: Notice = {
  level: 'warning',
  code: 'no-corner-room',
  text: 'The plan runs right along the no-fly margin, because it has no room to spare. At corners, the aircraft may stray up to 3 m into the margin.',
}

export interface PlanOptions {
  onProgress?: (progress: PlanningProgress) => void
  /** Called with a first plan and with better ones after it, each of them verified. */
  onPlan?: (plan: Plan) => void
  /** Takes the place of the project's search time, so that the result repeats. */
  iterations?: number
  /** An earlier plan, whose order the search starts from if that is better than the strips in order. */
  previous?: Plan
  remainder?: Remainder
}

/** The quickest verified plan that the search finds. Throws an InputError or an InfeasibleError that says what to change. */
export function makePlan(project: Project, options: PlanOptions = {}): Plan {
  const { onProgress, onPlan, iterations, remainder, previous } = options
  const { job, scheduler, inOrder, start, first, notices } = beginWithRoom(project, options)

  // The rest of a survey is wanted at once, and is compared with nothing.
  const baseline = remainder ? undefined : scheduler.greedy(inOrder)
  const fixedBase = remainder ? undefined : new Scheduler(fromFixedBase(job)).greedy(inOrder)
  const yardsticks = {
    lowerBoundS: lowerBoundS(job),
    baselineS: baseline?.durationS ?? null,
    fixedBaseS: fixedBase?.durationS ?? null,
  }
  // The baselines are plans too, so the result is never worse than they are.
  let best = quickest(first, baseline, fixedBase)
  const failsafes = new FailsafePlanner(job)
  // The aircraft has the earlier plan's parameters.
  const setHeightM = remainder && previous && returnHeightOf(previous.sorties[0], job.settings)
  const verifiedBest = (): Plan => {
    const plan = describePlan(job, best, yardsticks, (sorties) => failsafes.forSorties(sorties, setHeightM))
    return verified(project, { ...plan, notices: [...notices, ...plan.notices] }, remainder)
  }
  const report = paced(() => onPlan?.(verifiedBest()))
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
  best = quickest(best, scheduler.quickest(order, QUICK), remainder ? undefined : scheduler.quickest(order, THOROUGH))
  return verifiedBest()
}

interface Beginning {
  job: Job
  scheduler: Scheduler
  inOrder: Int32Array
  /** The order that the search starts from, and its schedule. */
  start: Int32Array
  first: Schedule
  notices: Notice[]
}

/** Room for cut corners can close a gap between zones, or cover the start. A plan without it is better than none. */
function beginWithRoom(project: Project, options: PlanOptions): Beginning {
  try {
    return { ...begin(project, options, true), notices: [] }
  } catch (error) {
    const isRefusal = error instanceof InfeasibleError || error instanceof InputError
    if (!isRefusal || avoidedZones(project).length === 0) throw error
    return { ...begin(project, options, false), notices: [NO_CORNER_ROOM] }
  }
}

function begin(
  project: Project,
  { onProgress, previous, remainder }: PlanOptions,
  isRoomy: boolean,
): Omit<Beginning, 'notices'> {
  onProgress?.({ fraction: 0, stage: 'Cutting strips' })
  const job = prepareJob(project, { remainder, isRoomy })
  onProgress?.({ fraction: 0, stage: 'Planning the strips in order' })
  const scheduler = new Scheduler(job)
  const inOrder = stripsInOrder(job)
  const starts = [inOrder, ...(previous ? [orderLikeBefore(job, previous)] : [])]
  const { start = inOrder, first } =
    minBy(
      starts.map((start) => ({ start, first: scheduler.quickest(start, QUICK) })),
      (each) => each.first?.durationS ?? Infinity,
    ) ?? {}
  if (!first) throw whyInfeasible(job, start)
  return { job, scheduler, inOrder, start, first }
}

function quickest(known: Schedule, ...others: (Schedule | undefined)[]): Schedule {
  return minBy([known, ...others], (schedule) => schedule?.durationS ?? Infinity) ?? known
}

function verified(project: Project, plan: Plan, remainder?: Remainder): Plan {
  const violation = verifyPlan(project, plan, remainder).at(0)
  if (violation) {
    throw new Error(`The verifier rejected the plan, so it is not shown. This is a fault in Oxturn. ${violation.text}`)
  }
  return { ...plan, notices: warningsFirst([...plan.notices, ...planWarnings(project, plan)]) }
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
