import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Instance } from '@shared/tour/instance'
import type { Solution } from '@shared/tour/solution'
import { replay } from '@shared/tour/testing/brute-force'
import { instanceText } from '@shared/tour/testing/generate'
import { solveTour, type SolveOptions } from '../../src/main/solver/tour/solve-tour'

/** Loaded before the command, so that it reports its own peak memory. */
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))"

export interface Trial extends Solution {
  readonly runS: number
  /** When the first tour of at most this cost was known; Infinity if none was. */
  secondsTo(cost: number): number
}

/** Solves on the built threads. Times count from the call, so they include starting the threads. */
export async function trial(instance: Instance, options: Partial<SolveOptions>): Promise<Trial> {
  const startMs = performance.now()
  const elapsedS = (): number => (performance.now() - startMs) / 1000
  const found: { cost: number; atS: number }[] = []
  const solution = await solveTour(instance, {
    method: 'auto',
    seed: 1,
    ...options,
    startThread: () => new Worker(resolve('out/main/tour-thread.js'), { execArgv: [] }),
    onProgress(cost) {
      found.push({ cost, atS: elapsedS() })
      options.onProgress?.(cost)
    },
  })
  const runS = elapsedS()
  check(instance, solution)
  return { ...solution, runS, secondsTo: (goal) => found.find(({ cost }) => cost <= goal)?.atS ?? Infinity }
}

/** Runs the built `oxturn solve`. The time is the whole process's. */
export function command(
  instance: Instance,
  ...words: (string | number)[]
): Solution & { runS: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-tours-'))
  const path = join(folder, 'instance.json')
  writeFileSync(path, instanceText(instance))
  const line = ['--import', REPORT_MEMORY, resolve('out/main/cli.js'), 'solve', path, ...words.map(String)]
  const startMs = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, line, { encoding: 'utf8', maxBuffer: 2 ** 26 })
  const runS = (performance.now() - startMs) / 1000
  rmSync(folder, { recursive: true })
  if (status !== 0) throw new Error(stderr)
  const solution = JSON.parse(stdout) as Solution
  check(instance, solution)
  return { ...solution, runS, megabytes: Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024) }
}

function check(instance: Instance, { steps, cost }: Solution): void {
  if (!(Math.abs(replay(instance, steps) - cost) <= 1e-6 * cost)) throw new Error('A tour does not replay at its cost.')
}
