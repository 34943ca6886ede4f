import { fourFields, PAPER, stripsOf } from '@shared/tour/testing/generate'
import { forSeeds, mean, percent, printHeader, printRow } from '../figures'
import { drawTours, type Panel } from './tour-map'
import { trial } from './trial'

/** Fourteen strips in three fields, at the scale of the paper's figure. */
const THREE_FIELDS = [
  stripsOf({ corner: { x: 0, y: 0 }, heading: 0, strips: 6, spacingM: 1, lengthsM: [4, 3] }),
  stripsOf({ corner: { x: 11, y: 11 }, heading: Math.PI / 2, strips: 5, spacingM: 1, lengthsM: [5, 5] }),
  stripsOf({ corner: { x: 17, y: 1 }, heading: Math.PI / 4, strips: 3, spacingM: 1.5, lengthsM: [9, 8] }),
].flat()

/** The parameters of the paper's six figures. */
const REGIMES = {
  Multirotor: { range: 200, fixedWingRatio: 1, turnRadius: 5 },
  'Fixed wing': { range: 10, fixedWingRatio: 50, turnRadius: 1 },
  'Multirotor, slow UGV': { range: 50, fixedWingRatio: 1, turnRadius: 5, ugvSpeed: 0.02 },
  'Fixed wing, slow UGV': { range: 20, fixedWingRatio: 6, turnRadius: 0.5, ugvSpeed: 0.01, levels: 50 },
  'Mixed, slow UGV': { range: 20, fixedWingRatio: 3, turnRadius: 1, ugvSpeed: 0.02 },
  'Fast UGV': { range: 50, fixedWingRatio: 1, turnRadius: 5 },
}

export async function regimes(): Promise<void> {
  const panels: Panel[] = []
  printHeader('Regime', 'Optimum, s', 'Stops in place', 'Rides')
  for (const [title, changes] of Object.entries(REGIMES)) {
    const instance = { ...PAPER, takeoffTime: 5, landingTime: 45, ...changes, cells: THREE_FIELDS }
    const solution = await trial(instance, { method: 'exact' })
    const count = (wanted: string): number => solution.ugvRoute.filter(({ action }) => action === wanted).length
    printRow(title, solution.cost.toFixed(1), count('charge'), count('board'))
    panels.push({ title, instance, solution })
  }
  drawTours('regimes', 3, panels)
}

export async function fourFieldCase(): Promise<void> {
  const pairs = await forSeeds(10, async (seed): Promise<Panel[]> => {
    const instance = fourFields(66, seed)
    return [
      { title: 'Baseline', instance, solution: await trial(instance, { method: 'baseline' }) },
      { title: 'Search', instance, solution: await trial(instance, { seconds: 1 }) },
    ]
  })
  const savings = pairs.map(([baseline, search]) => 1 - search.solution.cost / baseline.solution.cost)
  printHeader('Less than the baseline', 'Least', 'Mean', 'Most')
  printRow(
    'Ten sets of four fields',
    ...[Math.min(...savings), mean(savings), Math.max(...savings)].map((saving) => percent(saving)),
  )
  drawTours('four-fields', 2, pairs[0])
}
