import type { Instance } from '@shared/tour/instance'
import { LevelModel } from '@shared/tour/model/level-model'
import { exactOrder } from '@shared/tour/proof/exact'
import { improveOrder } from '@shared/tour/search-tour'
import type { PricedOrder } from '@shared/tour/search/search'

/** One thread's work. */
export interface TourJob {
  readonly instance: Instance
  readonly first: PricedOrder
  readonly seed: number
  readonly iterations?: number
  /** By `clockMs`. */
  readonly deadlineMs?: number
  /** If set, the search only warms up the exact solver, which prunes at this price of a level. */
  readonly exactLevelS?: number
}

export interface TourReport {
  readonly best: PricedOrder
  /** `proven` says that every order was tried. */
  readonly state: 'searching' | 'finished' | 'proven'
}

const REPORT_EVERY_MS = 10
const WARM_UP_ITERATIONS_PER_CELL = 12_000

/** A steady clock that reads the same on every thread. */
export function clockMs(): number {
  return performance.timeOrigin + performance.now()
}

export function runTourJob(job: TourJob, report: (report: TourReport) => void): void {
  const { first, seed, deadlineMs = Infinity, exactLevelS } = job
  const model = new LevelModel(job.instance)
  const iterations = exactLevelS === undefined ? job.iterations : WARM_UP_ITERATIONS_PER_CELL * model.cellCount
  let unreported: PricedOrder | null = null
  let reportedMs = -Infinity
  const now = (): number => {
    const nowMs = clockMs()
    if (unreported && nowMs - reportedMs > REPORT_EVERY_MS) {
      report({ best: unreported, state: 'searching' })
      unreported = null
      reportedMs = nowMs
    }
    return nowMs
  }
  const budget = { iterations, milliseconds: deadlineMs - clockMs(), now }
  const best = improveOrder(model, first, { seed, budget, onImprovement: (found) => (unreported = found) })
  if (exactLevelS === undefined) return report({ best, state: 'finished' })

  report({ best, state: 'searching' })
  const proven = exactOrder(model, { known: best, levelS: exactLevelS, cancelled: () => clockMs() > deadlineMs })
  report(proven ? { best: proven, state: 'proven' } : { best, state: 'finished' })
}
