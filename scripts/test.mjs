import { installWhatIsMissing } from './lib/dependencies.mjs'
import { announce, npm, npmTogether } from './lib/run.mjs'

installWhatIsMissing()
await npmTogether(['format:check', 'lint', 'typecheck'])
for (const script of ['build', 'test:unit', 'test:e2e']) {
  announce(script)
  npm(`run --silent ${script}`)
}
