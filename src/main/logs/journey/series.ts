import type { Change } from '@shared/review'
import type { Table } from '../read/table'

/** Finite values, at times that never fall. */
export interface Series {
  timesS: Float64Array
  values: Float64Array
}

/** In place: a column may have millions of rows, and a typed array's own `map` is slow. */
export function rewrite(column: Float64Array, valueOf: (value: number, row: number) => number): Float64Array {
  for (let row = 0; row < column.length; row++) column[row] = valueOf(column[row], row)
  return column
}

/** Undefined where no value is known. */
export function seriesOf(timesS?: Float64Array, values?: Float64Array): Series | undefined {
  if (!timesS || !values) return undefined
  let known = 0
  while (Number.isFinite(values[known])) known++
  if (known === values.length) return values.length > 0 ? { timesS, values } : undefined
  const isKnown = (_: number, row: number): boolean => Number.isFinite(values[row])
  return seriesOf(timesS.filter(isKnown), values.filter(isKnown))
}

/** The first of these columns that the table has. `convert` gives NaN for a value that stands for "unknown". */
export function columnOf(
  table: Table | undefined,
  names: string | string[],
  convert?: (value: number) => number,
): Series | undefined {
  const values = table?.numbers(...[names].flat())
  return values && seriesOf(table?.times(), convert ? rewrite(values, convert) : values)
}

/** One value from several columns of each row. Undefined if the table lacks one of them. */
export function combined(
  table: Table | undefined,
  names: string[],
  combine: (...values: number[]) => number,
): Series | undefined {
  const columns = names.flatMap((name) => table?.numbers(name) ?? [])
  if (columns.length < names.length) return undefined
  const values = columns.map(() => NaN)
  const combinedAt = (_: number, row: number): number => {
    for (let index = 0; index < columns.length; index++) values[index] = columns[index][row]
    return combine(...values)
  }
  return seriesOf(table?.times(), rewrite(columns[0], combinedAt))
}

/** The last of `count` rising times that is not after this one; -1 if all are. */
function lastUpTo(timeS: number, count: number, timeAt: (index: number) => number): number {
  let [low, high] = [-1, count - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (timeAt(middle) <= timeS) low = middle
    else high = middle - 1
  }
  return low
}

export function rowAt(timesS: Float64Array, timeS: number): number {
  return lastUpTo(timeS, timesS.length, (row) => timesS[row])
}

export function latestOf<T extends { timeS: number }>(items: readonly T[], timeS: number): T | undefined {
  return items[lastUpTo(timeS, items.length, (index) => items[index].timeS)]
}

/** As last reported. */
export function heldAt(series: Series | undefined, timeS: number): number | null {
  return series?.values[rowAt(series.timesS, timeS)] ?? null
}

/** On the line between the samples on either side, and level beyond the ends. */
export function valueAt({ timesS, values }: Series, timeS: number): number {
  const row = rowAt(timesS, timeS)
  if (row < 0 || row === timesS.length - 1) return values[Math.max(0, row)]
  return values[row] + ((values[row + 1] - values[row]) * (timeS - timesS[row])) / (timesS[row + 1] - timesS[row])
}

/** The time between the samples on either side; Infinity beyond the ends. */
export function gapAt(timesS: Float64Array, timeS: number): number {
  const row = rowAt(timesS, timeS)
  return timesS[row] === timeS ? 0 : (timesS[row + 1] ?? Infinity) - (timesS[row] ?? -Infinity)
}

/** The moments at which the meaning of the values changes. Those that mean null are passed over. */
export function changesOf<T>(
  series: Series | undefined,
  meaning: (value: number, timeS: number) => T | null,
): Change<T>[] {
  const changes: Change<T>[] = []
  series?.values.forEach((number, row) => {
    const value = meaning(number, series.timesS[row])
    if (value !== null && value !== changes.at(-1)?.value) changes.push({ timeS: series.timesS[row], value })
  })
  return changes
}

/** The least and greatest value of each bucket, in the order that they came, so that no spike is lost. */
export function extremesOf(series: Series, fromS: number, toS: number, buckets: number): (number | null)[] {
  const { timesS, values } = series
  const extremes = Array<number | null>(2 * buckets).fill(null)
  let row = rowAt(timesS, fromS - 1e-9) + 1
  for (let bucket = 0; bucket < buckets; bucket++) {
    const endS = fromS + ((toS - fromS) * (bucket + 1)) / buckets
    if (!(timesS[row] <= endS)) continue
    let [least, most] = [row, row]
    for (; timesS[row] <= endS; row++) {
      if (values[row] < values[least]) least = row
      if (values[row] > values[most]) most = row
    }
    extremes[2 * bucket] = values[Math.min(least, most)]
    if (least !== most) extremes[2 * bucket + 1] = values[Math.max(least, most)]
  }
  // So that a line runs on to samples that are out of view.
  if (gapAt(timesS, fromS) < Infinity) extremes[0] ??= valueAt(series, fromS)
  if (gapAt(timesS, toS) < Infinity) extremes[2 * buckets - 1] ??= valueAt(series, toS)
  return extremes
}
