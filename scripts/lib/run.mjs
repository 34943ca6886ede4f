import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const installed = (...path) => join(ROOT, 'node_modules', ...path)

/** Runs a program in view of the user, and ends this script if it fails. */
export function run(program, words, options = {}) {
  const { status, error } = spawnSync(program, words, { cwd: ROOT, stdio: 'inherit', ...options })
  if (error) console.error(`${program} did not start: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(line) {
  run(`npm ${line}`, [], { shell: true })
}

export function announce(step) {
  console.error(`\n== ${step}`)
}
