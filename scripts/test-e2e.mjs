import { hasDisplay, obtainElectron } from './lib/electron.mjs'
import { findChromium, findOnPath } from './lib/programs.mjs'
import { installed, run } from './lib/run.mjs'

function shout(text) {
  const rule = '!'.repeat(100)
  console.error(`\n${rule}\n${text}\n${rule}\n`)
}

const xvfb = hasDisplay ? undefined : findOnPath('xvfb-run')
const electron = hasDisplay || xvfb ? await obtainElectron() : undefined
const chromium = await findChromium()

if (!electron && !chromium) {
  shout('THE END-TO-END TESTS WERE SKIPPED: there is no Electron with a display, and no Chromium, Chrome or Edge.')
  process.exit(process.env.CI === 'true' ? 1 : 0)
}

const playwright = [process.execPath, installed('@playwright', 'test', 'cli.js'), 'test', ...process.argv.slice(2)]
const [program, ...words] =
  electron && xvfb ? [xvfb, '--auto-servernum', '--server-args=-screen 0 1366x768x24', ...playwright] : playwright
// Editors built on Electron set this in their terminals.
delete process.env.ELECTRON_RUN_AS_NODE
run(program, words, { env: { ...process.env, OXTURN_ELECTRON: electron ?? '', OXTURN_CHROMIUM: chromium ?? '' } })

if (!electron) shout('THE DESKTOP TESTS WERE SKIPPED: there is no Electron with a display. The rest ran in a browser.')
if (!chromium) shout('THE BROWSER TESTS WERE SKIPPED: there is no Chromium, Chrome or Edge. The rest ran in Electron.')
