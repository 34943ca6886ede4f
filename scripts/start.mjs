import { installWhatIsMissing } from './lib/dependencies.mjs'
import { hasDisplay, obtainElectron } from './lib/electron.mjs'
import { announce, npm } from './lib/run.mjs'

installWhatIsMissing()
if (hasDisplay) await obtainElectron()
announce('Building')
npm('run --silent build')
// npm runs scripts from the project's root, but a path that the user typed is relative to where they stood.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../out/main/cli.js')
