import { exec, spawnSync } from 'node:child_process'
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

/** Runs npm scripts side by side, shows each one's output as it ends, and ends this script if any failed. */
export async function npmTogether(scripts) {
  const failures = await Promise.all(
    scripts.map(
      (script) =>
        new Promise((resolve) =>
          exec(`npm run --silent ${script}`, { cwd: ROOT, maxBuffer: Infinity }, (error, stdout, stderr) => {
            announce(script)
            process.stderr.write(stdout + stderr)
            resolve(error)
          }),
        ),
    ),
  )
  if (failures.some(Boolean)) process.exit(1)
}

export function announce(step) {
  console.error(`\n== ${step}`)
}
