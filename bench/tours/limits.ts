import { farms, scatter } from '@shared/tour/testing/generate'
import { forSeeds, percent, printHeader, printRow } from '../figures'
import { command } from './trial'

const CASES = [
  ['Farm, 200 cells', farms, 200, {}, '--seconds 0'],
  ['Farm, 5,000 cells', farms, 5000, {}, '--seconds 10'],
  ['Farm, 10,000 cells, 200 levels', farms, 10_000, { levels: 200 }, '--seconds 5'],
  ['Farm, 2,000 cells, 1,000 levels', farms, 2000, { levels: 1000 }, '--seconds 5'],
  ['Scatter, 15 cells', scatter, 15, {}, '--method exact'],
  [
    'Scatter, 15 cells, 2,000 s a stop',
    scatter,
    15,
    { takeoffTime: 1000, landingTime: 1000, turnRadius: 3 },
    '--method exact',
  ],
  ['Scatter, 16 cells, 100 levels', scatter, 16, { levels: 100 }, '--method exact'],
] as const

/** The whole command at the edges of what it takes: the worst of three instances each. */
export async function limits(): Promise<void> {
  printHeader('Instance', 'Options', 'Run, s', 'MB', 'Bound / cost')
  for (const [title, generate, cells, changes, options] of CASES) {
    const runs = await forSeeds(3, async (seed) => command(generate(cells, seed, changes), ...options.split(' ')))
    printRow(
      title,
      `\`${options}\``,
      Math.max(...runs.map(({ runS }) => runS)).toFixed(2),
      Math.max(...runs.map(({ megabytes }) => megabytes)),
      percent(Math.min(...runs.map(({ lowerBound, cost }) => lowerBound / cost))),
    )
  }
}
