// Usage: npm run build && npx tsx bench/conductor/replan.ts PROJECT...
// Times the replanning of all but the first sortie, on a new solver process as the conductor does.
import { resolve } from 'node:path'
import { REPLAN_SEARCH_S } from '../../src/main/conductor/replan'
import { loadInput } from '../../src/main/formats/input'
import { readProjectFile } from '../../src/main/formats/project-file'
import { solveOnce, spawnChildSolver, type SpawnSolver } from '../../src/main/solver/client'
import { forSeeds, printHeader, printRow } from '../figures'

const spawnBuilt: SpawnSolver = (_script, ...rest) => spawnChildSolver(resolve('out/main/solver-process.js'), ...rest)

async function measure(path: string): Promise<void> {
  const { project, plan } = readProjectFile((await loadInput(path))[0])
  if (!plan || plan.sorties.length < 2) throw new Error(`${path} holds no plan of two sorties or more.`)
  const { legs } = plan.sorties[0]
  const flown = new Set(legs.map(({ cell }) => cell))
  const [{ lat, lon, batteryWh }] = legs[legs.length - 1].points.slice(-1)
  const remainder = { cells: plan.cells.filter((_, cell) => !flown.has(cell)), ugvs: [{ lat, lon }], batteryWh }
  const timesS = await forSeeds(3, async (seed) => {
    const settings = { ...project.settings, search: { seed, seconds: REPLAN_SEARCH_S } }
    const startMs = performance.now()
    await solveOnce(spawnBuilt, { project: { ...project, settings }, remainder, previous: plan })
    return (performance.now() - startMs) / 1000
  })
  printRow(project.name, remainder.cells.length, Math.max(...timesS).toFixed(2))
}

async function run(paths: string[]): Promise<void> {
  printHeader('Project', 'Strips left', 'Slowest of three, s')
  for (const path of paths) await measure(path)
}

void run(process.argv.slice(2))
