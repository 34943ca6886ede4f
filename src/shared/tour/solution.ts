import { baselineTour } from './baseline'
import type { LevelModel } from './model/level-model'
import type { Tour } from './tour'
import { ugvRoute, type UgvSite } from './ugv-route'

/** A tour with what is known of its worth: the tour file of docs/level-model.md. */
export interface Solution extends Tour {
  readonly lowerBound: number
  readonly optimal: boolean
  readonly method: 'exact' | 'search' | 'baseline' | 'gtsp'
  /** Null if the baseline cannot fly the instance. */
  readonly baselineCost: number | null
  readonly ugvRoute: readonly UgvSite[]
}

const ROUNDING = 1e-9

export function meetsBound(cost: number, boundS: number): boolean {
  return cost <= boundS * (1 + ROUNDING)
}

export function solutionOf(
  model: LevelModel,
  { cost, steps }: Tour,
  boundS: number,
  method: Solution['method'],
): Solution {
  const optimal = method === 'exact' || meetsBound(cost, boundS)
  return {
    cost,
    lowerBound: optimal ? cost : boundS,
    optimal,
    method,
    baselineCost: method === 'baseline' ? cost : (baselineTour(model)?.cost ?? null),
    steps,
    ugvRoute: ugvRoute(model.instance, steps),
  }
}

/** How good a solution is proven to be, in words. The gap is rounded up, so the claim is always true. */
export function describeQuality({
  cost,
  lowerBound,
  optimal,
}: Pick<Solution, 'cost' | 'lowerBound' | 'optimal'>): string {
  if (optimal) return 'optimal'
  if (lowerBound <= 0) return 'not proven optimal'
  return `within ${(Math.ceil(1000 * (cost / lowerBound - 1)) / 10).toFixed(1)}% of the best possible`
}
