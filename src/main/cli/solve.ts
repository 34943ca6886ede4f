import { Option, type Command } from '@commander-js/extra-typings'
import { MOST_EXACT_CELLS } from '@shared/tour/proof/exact'
import { METHODS, solveTour } from '../solver/tour/solve-tour'
import { integerIn, numberIn, warnOfIdle, type OptionsOf } from './options'
import { loadInstance, printSolution } from './tour-files'

type SolveOptions = OptionsOf<typeof declareCommand>

const DEFAULT_SECONDS = 5
const START_UP_S = 0.2
const PROGRESS_EVERY_MS = 1000

export function addSolveCommand(program: Command): void {
  declareCommand(program).action(solve)
}

function declareCommand(program: Command) {
  return program
    .command('solve')
    .description('print the best tour found for an instance of the level model, with a lower bound')
    .argument('<instance>', 'a JSON file of cells and vehicle parameters')
    .option(
      '--seconds <s>',
      `time limit (default: ${DEFAULT_SECONDS}; none for exact or with --iterations)`,
      numberIn(0, 86_400),
    )
    .option('--iterations <n>', 'moves for each thread to try, for a result that repeats', integerIn(0, 1e12))
    .option('--seed <n>', 'seed of the search (default: 1)', integerIn(0, 2 ** 32 - 1))
    .option('--threads <n>', 'threads to search on (default: one for each core)', integerIn(1, 64))
    .addOption(
      new Option('--method <name>', `auto is exact up to ${MOST_EXACT_CELLS} cells`).choices(METHODS).default('auto'),
    )
    .option('--json', 'print one JSON value, as is done anyway')
}

async function solve(path: string, options: SolveOptions): Promise<void> {
  const instance = await loadInstance(path)
  if (options.method === 'baseline') warnOfIdle(options, ['seed', 'threads'], 'the baseline does not search')
  const isUnlimited = options.method === 'exact' || options.iterations !== undefined
  const limitS = options.seconds ?? (isUnlimited ? undefined : DEFAULT_SECONDS)
  const interruption = new AbortController()
  const interrupt = (): void => interruption.abort()
  process.once('SIGINT', interrupt)
  let shownMs = 0
  const solution = await solveTour(instance, {
    ...options,
    seed: options.seed ?? 1,
    seconds: limitS === undefined ? undefined : secondsLeft(limitS),
    signal: interruption.signal,
    onProgress(cost) {
      if (performance.now() - shownMs < PROGRESS_EVERY_MS) return
      shownMs = performance.now()
      console.error(`${cost.toFixed(1)} s so far`)
    },
  }).finally(() => process.off('SIGINT', interrupt))
  if (options.method === 'exact' && !solution.optimal) console.error('The proof was cut short.')
  printSolution(solution)
}

/** A slow start comes out of the limit, so that the command ends on time, but never takes more than half of it. */
function secondsLeft(limitS: number): number {
  return limitS - Math.min(limitS / 2, Math.max(0, process.uptime() - START_UP_S))
}
