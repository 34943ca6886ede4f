import { execFile } from 'node:child_process'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, it } from 'vitest'
import { CELLS, whyNotFlown } from './cells'
import { resultOf, resultsTable } from './results'
import { SENSORS_STALLED } from './rig/px4'
import { failuresOf } from './verdict'

/** The simulators listen on every interface, so each cell gets a network that has only loopback. */
const NAMESPACES = ['--map-root-user', '--net', '--pid', '--kill-child']
const WITH_LOOPBACK = ['sh', '-c', 'ip link set lo up && exec "$@"', 'sh']
/** PX4's many threads take a third less CPU time when they do not preempt each other. */
const AS_BATCH = ['chrt', '--batch', '0']
const FLY_CELL = [process.execPath, '--import', 'tsx', join(import.meta.dirname, 'fly-cell.ts')]

for (const cell of CELLS) {
  it.concurrent(
    cell.name,
    { retry: { count: 2, condition: new RegExp(SENSORS_STALLED) } },
    async ({ skip, expect, signal }) => {
      const reason = whyNotFlown(cell)
      if (reason) skip(reason)
      rmSync(cell.folder, { recursive: true, force: true })
      mkdirSync(cell.folder, { recursive: true })
      const words = [...NAMESPACES, ...WITH_LOOPBACK, ...AS_BATCH, ...FLY_CELL, cell.name]
      await promisify(execFile)('unshare', words, { signal, killSignal: 'SIGKILL' })
      expect(failuresOf(resultOf(cell), cell.scenario), cell.folder).toEqual([])
    },
  )
}

afterAll(() => {
  if (CELLS.some(resultOf)) process.stdout.write(`\n${resultsTable()}\n`)
})
