// npx tsx bench/link/run.ts [framing] [load] [solving] [day]
// `load` and `solving` run the built desktop app, so they need a display, or xvfb-run.
import { measureDay } from './day'
import { measureFraming } from './framing'
import { measureLoad } from './load'

const PARTS: Record<string, () => Promise<void> | void> = {
  framing: measureFraming,
  load: () => measureLoad({ whileSolving: false }),
  solving: () => measureLoad({ whileSolving: true }),
  day: measureDay,
}

async function run(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in PARTS))
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`)
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]()
}

void run(process.argv.slice(2))
