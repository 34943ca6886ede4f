import { installWhatIsMissing } from './lib/dependencies.mjs'
import { announce, npm } from './lib/run.mjs'

installWhatIsMissing()
for (const script of ['format:check', 'lint', 'typecheck', 'build', 'test:unit', 'test:e2e']) {
  announce(script)
  npm(`run --silent ${script}`)
}
