// Flies the plans of seeded random sites in the simulator, and prints how far it departs from them.
// Usage: npx tsx bench/simulator/agreement.ts [SITES]
import { remember } from '@shared/collections'
import { InfeasibleError, InputError } from '@shared/errors'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import { randomProject } from '@shared/plan/testing/random-project'
import type { Project } from '@shared/project/project'
import { driveSeconds, flySortie, type Comparison } from '../../src/main/simulator/testing/fly-plan'

const SITES = Number(process.argv[2] ?? 40)
/** Of each site, so that no large one outweighs the rest. */
const MOST_FLOWN = 3

const samples = new Map<string, number[]>()
const record = (figure: string, ...values: number[]): number => remember(samples, figure, () => []).push(...values)
const percentOver = ({ planned, simulated }: Comparison): number => 100 * (simulated / planned - 1)

function planOf(project: Project): Plan | undefined {
  try {
    return makePlan(project, { iterations: 0 })
  } catch (error) {
    if (error instanceof InfeasibleError || error instanceof InputError) return undefined
    throw error
  }
}

for (let seed = 1; seed <= SITES; seed++) {
  const project = randomProject(seed)
  const plan = planOf(project)
  if (!plan) continue
  const { uav, wind } = project.settings
  const kind = uav.fixedWing ? `VTOL, ${wind.speedMps > 0 ? 'wind' : 'calm'}` : 'Multirotor'
  for (const index of plan.sorties.slice(0, MOST_FLOWN).keys()) {
    const { seconds, wattHours, landedOnDeck, photosOffM } = flySortie(project, plan, index)
    record(`${kind}: time over plan, %`, percentOver(seconds))
    record(`${kind}: energy over plan, %`, percentOver(wattHours))
    record(`${kind}: photo off its pass, m`, ...photosOffM)
    if (!landedOnDeck) console.log(`Site ${seed}, sortie ${index + 1} did not end on the deck.`)
  }
  for (const index of plan.drives.slice(0, MOST_FLOWN).keys()) {
    const { planned, simulated } = driveSeconds(project, plan, index)
    record('Rover: time over plan, s', simulated - planned)
  }
}

const rows = [...samples]
  .sort(([a], [b]) => a.localeCompare(b))
  .map(([figure, values]) => {
    values.sort((a, b) => a - b)
    const at = (share: number): number => +values[Math.round(share * (values.length - 1))].toFixed(1)
    return [figure, { count: values.length, least: at(0), median: at(0.5), '95%': at(0.95), most: at(1) }]
  })
console.table(Object.fromEntries(rows))
