// Usage: npm run build && npx tsx bench/tours/run.ts [PART...] [--instances FOLDER]
// Prints Markdown tables, and redraws the charts of docs/benchmarks.md.
import { parseArgs } from 'node:util'
import { limits } from './limits'
import { fourFieldCase, regimes } from './qualitative'
import { compareWithGlns, compareWithReferences, makeReferences } from './references'
import { costAgainstRange, timeAgainstCells, timeAgainstLevels, timeAgainstManyCells } from './sweeps'

const { values, positionals } = parseArgs({ allowPositionals: true, options: { instances: { type: 'string' } } })

function folder(): string {
  if (!values.instances) throw new Error('This part needs --instances FOLDER.')
  return values.instances
}

const EXPERIMENTS = {
  regimes,
  'four-fields': fourFieldCase,
  range: costAgainstRange,
  cells: timeAgainstCells,
  'many-cells': timeAgainstManyCells,
  levels: timeAgainstLevels,
  limits,
}
const COMPARISONS = {
  references: () => compareWithReferences(folder()),
  glns: () => compareWithGlns(folder()),
}
const PARTS: Record<string, () => Promise<void>> = {
  ...EXPERIMENTS,
  ...COMPARISONS,
  make: () => makeReferences(folder()),
}

async function run(names: string[]): Promise<void> {
  const stranger = names.find((name) => !Object.hasOwn(PARTS, name))
  if (stranger) throw new Error(`There is no part named ${stranger}. The parts: ${Object.keys(PARTS).join(', ')}.`)
  for (const name of names) {
    console.log(`\n## ${name}\n`)
    await PARTS[name]()
  }
}

run(positionals.length > 0 ? positionals : Object.keys(values.instances ? COMPARISONS : EXPERIMENTS)).catch(
  (error: Error) => {
    console.error(error.message)
    process.exitCode = 1
  },
)
