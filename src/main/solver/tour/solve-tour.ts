import { availableParallelism } from 'node:os'
import { InputError } from '@shared/errors'
import { baselineTour } from '@shared/tour/baseline'
import type { Instance } from '@shared/tour/instance'
import { LevelModel } from '@shared/tour/model/level-model'
import { MOST_EXACT_CELLS } from '@shared/tour/proof/exact'
import { exhaustedError, hardestCell, refuseIfInfeasible } from '@shared/tour/proof/infeasible'
import { lowerBound, type LowerBound } from '@shared/tour/proof/lower-bound'
import { firstOrder } from '@shared/tour/search-tour'
import { meetsBound, solutionOf, type Solution } from '@shared/tour/solution'
import { tourOf } from '@shared/tour/tour'
import { Crew, startTourThread, type TourThread } from './crew'
import { clockMs, type TourJob, type TourReport } from './job'

export const METHODS = ['auto', 'exact', 'search', 'baseline'] as const

export interface SolveOptions {
  readonly method: (typeof METHODS)[number]
  readonly seed: number
  /** A search needs this or `iterations`. */
  readonly seconds?: number
  /** For each thread. Without `seconds`, the same seed and threads then always give the same tour. */
  readonly iterations?: number
  readonly threads?: number
  /** Ends the work early with the best tour so far. */
  readonly signal?: AbortSignal
  /** Hears the cost of the first tour and of better ones. */
  readonly onProgress?: (cost: number) => void
  readonly startThread?: () => TourThread
}

/** The threads' default number keeps their memory under about this. */
const MEMORY_MB = 800
/** With so many, the search of an instance within the exact solver's reach has long stopped improving. */
const AMPLE_ITERATIONS_PER_CELL_PAIR = 20_000
/** About a twentieth of one core. The bound is sized by work, since a cold start would cut it short by the clock. */
const BOUND_ITERATIONS = { perSecond: 5e5, most: 3e7 }
const LONGEST_BOUND_SHARE = 0.5
/** How long after the deadline a thread's last report is awaited. */
const GRACE_MS = 60

/** Solves an instance of the level model on worker threads, leaving this thread free once the bound is known. */
export async function solveTour(instance: Instance, options: SolveOptions): Promise<Solution> {
  const { method, seconds, signal, startThread = startTourThread } = options
  const deadlineMs = seconds === undefined ? undefined : clockMs() + 1000 * seconds
  const model = new LevelModel(instance)
  const isSmall = model.cellCount <= MOST_EXACT_CELLS
  if (method === 'exact' && !isSmall) {
    throw new InputError(`The exact method takes up to ${MOST_EXACT_CELLS} cells, and there are ${model.cellCount}.`)
  }
  refuseIfInfeasible(model)
  if (method === 'baseline') return baselineSolution(model, options)

  const proves = isSmall && method !== 'search'
  const iterations = options.iterations ?? (isSmall ? AMPLE_ITERATIONS_PER_CELL_PAIR * model.cellCount ** 2 : undefined)
  const threads = options.threads ?? defaultThreads(model)
  // While one thread proves, a second searches in case the proof runs out of time.
  const crew = new Crew(proves ? Math.min(threads, seconds === undefined ? 1 : 2) : threads, startThread)
  const dismiss = (): void => crew.dismiss()
  const timer = seconds === undefined ? undefined : setTimeout(dismiss, 1000 * seconds + GRACE_MS)
  signal?.addEventListener('abort', dismiss)
  try {
    const first = firstOrder(model)
    let leastCost = first.cost
    if (leastCost < Infinity) options.onProgress?.(leastCost)
    if (signal?.aborted) dismiss()
    // The exact solver prunes by the bound; a search need not wait for it.
    let bound = proves ? boundFor(model, options) : undefined
    const jobOf = (index: number): TourJob => {
      const exactLevelS = index === 0 ? bound?.levelS : undefined
      return { instance, first, seed: options.seed + 1_000_003 * index, iterations, deadlineMs, exactLevelS }
    }
    // Which thread meets the bound first is a race, so a repeatable run goes on.
    const isSolved = (): boolean => seconds !== undefined && meetsBound(leastCost, bound?.seconds ?? 0)
    const working = crew.work(jobOf, ({ best, state }) => {
      if (best.cost < leastCost) {
        leastCost = best.cost
        options.onProgress?.(leastCost)
      }
      if (state === 'proven' || isSolved()) dismiss()
    })
    bound ??= boundFor(model, options)
    if (isSolved()) dismiss()
    return solutionFrom(model, await working, bound)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', dismiss)
    dismiss()
  }
}

/** The lower bound, in a small share of the time that the options allow. */
export function boundFor(
  model: LevelModel,
  { seconds, iterations }: Pick<SolveOptions, 'seconds' | 'iterations'>,
): LowerBound {
  if (model.cellCount <= MOST_EXACT_CELLS) return lowerBound(model, { iterations: 1e5 })
  const { perSecond, most } = BOUND_ITERATIONS
  if (seconds === undefined) return lowerBound(model, { iterations: Math.min(most, iterations ?? most / 10) })
  const milliseconds = 1000 * seconds * LONGEST_BOUND_SHARE
  return lowerBound(model, { iterations: Math.min(most, perSecond * seconds), milliseconds, now: clockMs })
}

function defaultThreads({ cellCount, levels }: LevelModel): number {
  const threadMb = 70 + cellCount / 100 + (16 * cellCount * levels) / 1e6
  return Math.min(availableParallelism(), cellCount < 1000 ? 32 : Math.floor(MEMORY_MB / threadMb))
}

function baselineSolution(model: LevelModel, options: SolveOptions): Solution {
  const tour = baselineTour(model)
  if (!tour)
    throw new Error(
      'The baseline runs out of battery: it flies the cells as given, as a multirotor. Try another method.',
    )
  return solutionOf(model, tour, boundFor(model, options).seconds, 'baseline')
}

function solutionFrom(model: LevelModel, reports: TourReport[], bound: LowerBound): Solution {
  const proof = reports.find(({ state }) => state === 'proven')
  const { best } = proof ?? reports.reduce((least, report) => (report.best.cost < least.best.cost ? report : least))
  const tour = best.cost < Infinity ? tourOf(model, best.order) : null
  if (tour) return solutionOf(model, tour, bound.seconds, proof ? 'exact' : 'search')
  if (proof || bound.seconds === Infinity) throw exhaustedError(model)
  throw new Error(`No tour was found in the time allowed, though one may exist: allow more. ${hardestCell(model)}`)
}
