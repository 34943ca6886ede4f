import { scatter } from '@shared/tour/testing/generate'
import { drawChart, type Chart } from './chart'
import { forSeeds, mean, printHeader, printRow } from '../figures'
import { trial } from './trial'

const TRIALS = 10
const FROM_10_TO_50 = [10, 15, 20, 25, 30, 35, 40, 45, 50]

/** Runs ten trials at each x, prints the means, and draws the chart. A trial gives a result for each series. */
async function sweep(
  name: string,
  chart: Omit<Chart, 'series'>,
  measure: (x: number, seed: number) => Promise<Record<string, number>>,
): Promise<void> {
  const series: Chart['series'] = {}
  for (const x of chart.xs) {
    const results = await forSeeds(TRIALS, (seed) => measure(x, seed))
    for (const label of Object.keys(results[0])) (series[label] ??= []).push(results.map((result) => result[label]))
  }
  printHeader(chart.xLabel, ...chart.xs.map(String))
  for (const [label, trials] of Object.entries(series)) {
    printRow(label, ...trials.map((results) => Number(mean(results).toPrecision(3))))
  }
  drawChart(name, { ...chart, series })
}

export function costAgainstRange(): Promise<void> {
  const chart = {
    title: 'Cost against range: 15 scattered cells',
    xLabel: 'Range, m',
    yLabel: 'Tour time, s',
    xs: FROM_10_TO_50,
  }
  return sweep('cost-range', chart, async (range, seed) => {
    const instance = scatter(15, seed, { range, turnRadius: 3, takeoffTime: 1000, landingTime: 1000 })
    return { Optimum: (await trial(instance, { method: 'exact' })).cost }
  })
}

export function timeAgainstLevels(): Promise<void> {
  const xs = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
  const chart = { title: 'Time against levels: 15 scattered cells', xLabel: 'Levels', yLabel: 'Seconds to solve', xs }
  return sweep('time-levels', chart, async (levels, seed) => {
    const { cost, runS, secondsTo } = await trial(scatter(15, seed, { levels }), { method: 'exact' })
    return { 'Optimum proven': runS, 'Optimum found': secondsTo(cost + 1e-6) }
  })
}

export function timeAgainstCells(): Promise<void> {
  const chart = {
    title: 'Time against cells: searches of 1 s',
    xLabel: 'Cells',
    yLabel: 'Seconds to solve',
    xs: FROM_10_TO_50,
  }
  return sweep('time-cells', chart, async (cells, seed) => {
    const { cost, secondsTo } = await trial(scatter(cells, seed), { method: 'search', seconds: 1 })
    return { 'Final tour found': secondsTo(cost + 1e-6), 'Within 1% of it': secondsTo(1.01 * cost) }
  })
}

export function timeAgainstManyCells(): Promise<void> {
  const xs = [100, 200, 500, 1000, 2000, 5000]
  const chart = {
    title: 'Time against cells: searches of √(cells / 100) s',
    xLabel: 'Cells',
    yLabel: 'Seconds to solve',
    xs,
  }
  return sweep('time-many-cells', { ...chart, logarithmic: true }, async (cells, seed) => {
    const { cost, runS, secondsTo } = await trial(scatter(cells, seed), { seconds: Math.sqrt(cells / 100) })
    return { 'Whole run': runS, 'Within 1% of its tour': secondsTo(1.01 * cost), 'First tour': secondsTo(Infinity) }
  })
}
