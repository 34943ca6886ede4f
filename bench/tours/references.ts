// A folder of references holds instances/NAME.json, and best-known.json with { NAME: { cost, glns?: { cost, cpuSeconds } } }.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseInstance, type Instance } from '@shared/tour/instance'
import { farms, fourFields, instanceText, scatter } from '@shared/tour/testing/generate'
import { forSeeds, mean, median, percent, printHeader, printRow } from '../figures'
import { command, trial } from './trial'

interface Reference {
  readonly name: string
  readonly instance: Instance
  readonly cost: number
  readonly glns?: { readonly cost: number; readonly cpuSeconds: number }
}

const SEEDS = 3
/** GLNS ran on weights rounded to 0.1 s, which can put its cost a little below the optimum. */
const GLNS_ROUNDING_S = 0.2
/** About as many as 20 s allow. */
const LONG_SEARCH = 60e6

function readReferences(folder: string): Reference[] {
  const read = (...path: string[]): object => JSON.parse(readFileSync(join(folder, ...path), 'utf8'))
  return Object.entries(read('best-known.json')).map(([name, known]) => ({
    ...known,
    name,
    instance: parseInstance(read('instances', `${name}.json`), name),
  }))
}

export async function compareWithReferences(folder: string): Promise<void> {
  printHeader('Instance', 'Reference, s', '`--seconds`', 'Mean above it', 'Worst', 'Bound / cost', 'Longest run, s')
  for (const { name, instance, cost: reference } of readReferences(folder)) {
    const cells = instance.cells.length
    for (const seconds of cells <= 80 ? [1, 5] : [cells <= 300 ? 10 : 20]) {
      const runs = await forSeeds(cells <= 300 ? SEEDS : 1, async (seed) =>
        command(instance, '--seconds', seconds, '--seed', seed),
      )
      const gaps = runs.map(({ cost }) => cost / reference - 1)
      const bound = Math.min(...runs.map(({ lowerBound, cost }) => lowerBound / cost))
      const longestS = Math.max(...runs.map(({ runS }) => runS))
      const quality = [percent(mean(gaps), 2), percent(Math.max(...gaps), 2), bound === 1 ? 'optimal' : percent(bound)]
      printRow(name, reference.toFixed(1), seconds, ...quality, longestS.toFixed(2))
      if (bound === 1) break
    }
  }
}

/** The median time for a search of 1 s to reach GLNS's cost. */
export async function compareWithGlns(folder: string): Promise<void> {
  printHeader('Instance', 'GLNS, s', 'Its processor time, s', 'Reached in, s', 'Times sooner')
  for (const { name, instance, glns } of readReferences(folder)) {
    if (!glns) continue
    const goal = glns.cost + GLNS_ROUNDING_S
    const times = await forSeeds(9, async (seed) => {
      const reached = new AbortController()
      const onProgress = (cost: number): void => (cost <= goal ? reached.abort() : undefined)
      return (await trial(instance, { seconds: 1, seed, signal: reached.signal, onProgress })).secondsTo(goal)
    })
    printRow(name, glns.cost, glns.cpuSeconds, median(times).toFixed(3), Math.round(glns.cpuSeconds / median(times)))
  }
}

/** Fills a new folder with generated instances, and takes a long search's cost as the reference of each. */
export async function makeReferences(folder: string): Promise<void> {
  const instances = {
    'scatter-30': scatter(30, 201),
    'scatter-40': scatter(40, 202),
    'scatter-50': scatter(50, 203),
    'scatter-80': scatter(80, 204),
    'farms-80': farms(80, 205),
    'four-fields-80': fourFields(80, 206),
    'farms-300': farms(300, 207),
  }
  mkdirSync(folder, { recursive: true })
  // This fails if the folder has instances, whose references would be lost.
  mkdirSync(join(folder, 'instances'))
  const known: Record<string, { cost: number }> = {}
  for (const [name, instance] of Object.entries(instances)) {
    writeFileSync(join(folder, 'instances', `${name}.json`), instanceText(instance))
    const iterations = LONG_SEARCH * Math.min(1, instance.cells.length / 80)
    known[name] = { cost: (await trial(instance, { seed: 100, iterations, threads: 2 })).cost }
    printRow(name, known[name].cost.toFixed(1))
  }
  writeFileSync(join(folder, 'best-known.json'), JSON.stringify(known, null, 2))
}
