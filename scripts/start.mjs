import { join } from 'node:path'
import { installWhatIsMissing } from './lib/dependencies.mjs'
import { hasDisplay, obtainElectron } from './lib/electron.mjs'
import { announce, npm, ROOT, run } from './lib/run.mjs'

installWhatIsMissing()
if (hasDisplay) await obtainElectron()
announce('Building')
npm('run --silent build')
// npm runs scripts from the project's root, but a path that the user typed is relative to where they stood.
run(process.execPath, [join(ROOT, 'out', 'main', 'cli.js'), ...process.argv.slice(2)], { cwd: process.env.INIT_CWD })
