import { sumBy } from '@shared/collections'
import type { Fit } from '@shared/review'

/** Neighbouring seconds are not independent, so an error is worked out from the means of runs this long. */
const BATCH = 10

function mean(values: number[]): number {
  return sumBy(values, (value) => value) / values.length
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? NaN
}

/** From separate measurements, such as one for each take-off. Undefined if there is none. */
export function fitOfTrials(trials: number[]): Fit | undefined {
  const values = trials.filter(Number.isFinite)
  if (values.length === 0) return undefined
  const value = mean(values)
  const variance = sumBy(values, (each) => (each - value) ** 2) / (values.length - 1)
  return { value, error: values.length > 1 ? Math.sqrt(variance / values.length) : null }
}

/** From a value for each second. Undefined if there are fewer than `least`. */
export function fitOfSeconds(seconds: number[], least: number): Fit | undefined {
  const values = seconds.filter(Number.isFinite)
  if (values.length < least) return undefined
  const batches = Array.from({ length: Math.floor(values.length / BATCH) }, (_, index) =>
    mean(values.slice(index * BATCH, (index + 1) * BATCH)),
  )
  return { value: mean(values), error: fitOfTrials(batches)?.error ?? null }
}

/** The runs of neighbours that pass a test. */
export function runsOf<T>(items: readonly T[], belongs: (item: T, index: number) => boolean): T[][] {
  const runs: T[][] = [[]]
  for (const [index, item] of items.entries()) {
    if (belongs(item, index)) runs[runs.length - 1].push(item)
    else if (runs[runs.length - 1].length > 0) runs.push([])
  }
  return runs.filter((run) => run.length > 0)
}
