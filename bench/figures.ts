import { sumBy } from '@shared/collections'

export function mean(values: number[]): number {
  return sumBy(values, (value) => value) / values.length
}

export function median(values: number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1]
}

export function percent(fraction: number, digits = 1): string {
  return `${Number((100 * fraction).toFixed(digits)).toFixed(digits)}%`
}

export function printHeader(...titles: string[]): void {
  printRow(...titles)
  printRow(...titles.map((_, column) => (column === 0 ? '---' : '--:')))
}

export function printRow(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

/** The results for the seeds 1 to `count`, one after another so that they do not share the cores. */
export async function forSeeds<T>(count: number, run: (seed: number) => Promise<T>): Promise<T[]> {
  const results: T[] = []
  for (let seed = 1; seed <= count; seed++) results.push(await run(seed))
  return results
}
