// npx tsx bench/link/run.ts [framing] [load] [solving] [no-map] [day]
// The middle three run the built desktop app, so they need a display, or xvfb-run.
import { measureDay } from './day'
import { measureFraming } from './framing'
import { measureLoad } from './load'

const PARTS: Record<string, () => Promise<void> | void> = {
  framing: measureFraming,
  load: () => measureLoad(),
  solving: () => measureLoad({ whileSolving: true }),
  // Where WebGL is drawn in software, this tells the station's delay from the globe's.
  'no-map': () => measureLoad({ whileSolving: true, withoutMap: true }),
  day: measureDay,
}

async function run(names: string[]): Promise<void> {
  const unknown = names.find((name) => !(name in PARTS))
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`)
  for (const name of names.length > 0 ? names : Object.keys(PARTS)) await PARTS[name]()
}

void run(process.argv.slice(2))
