import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { announce, installed, npm, ROOT } from './run.mjs'

const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {})

export function installWhatIsMissing() {
  const { engines, dependencies, devDependencies } = readJson(join(ROOT, 'package.json'))
  const oldest = engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    console.error(`Oxturn needs Node ${oldest} or later; this is ${process.versions.node}.`)
    process.exit(1)
  }

  // npm writes its own list last, so an interrupted installation has none.
  const complete =
    existsSync(installed('.package-lock.json')) &&
    Object.entries({ ...dependencies, ...devDependencies }).every(
      ([name, version]) => readJson(installed(name, 'package.json')).version === version,
    )
  if (complete) return
  announce('Installing dependencies')
  npm('install --no-save --include=dev --ignore-scripts --no-audit --no-fund')
}
