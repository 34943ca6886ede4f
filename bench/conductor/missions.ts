// Usage: npx tsx bench/conductor/missions.ts faults|fault-free [COUNT] [FIRST_SEED]
// Conducts seeded surveys on a fake clock, and judges them by the simulator's truth.
import { messageOf } from '@shared/errors'
import { flyScenario, mishapsOf, type Verdict } from '../../src/main/station/flight/testing/scenario'

const [kind, ...numbers] = process.argv.slice(2)
if (kind !== 'faults' && kind !== 'fault-free') throw new Error('Say faults or fault-free.')
const [count = 200, firstSeed = 1] = numbers.map(Number)

function faultsIn({ ending, breaches, coverage, timeRatio, problem }: Verdict): string[] {
  return [
    ...breaches,
    ...(ending === 'still flying' || (kind === 'fault-free' && ending !== 'complete') ? [`${ending}: ${problem}`] : []),
    ...(ending === 'complete' && coverage < 0.99 ? [`it covered ${coverage}`] : []),
    ...(kind === 'fault-free' && Math.abs(timeRatio - 1) > 0.1 ? [`it took ${timeRatio} of its plan`] : []),
  ]
}

async function run(): Promise<void> {
  const verdicts: Verdict[] = []
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const mishaps = kind === 'faults' ? mishapsOf(seed) : []
    const verdict = await flyScenario(seed, mishaps).catch(messageOf)
    const faults = typeof verdict === 'string' ? [verdict] : faultsIn(verdict)
    if (typeof verdict !== 'string') verdicts.push(verdict)
    if (typeof verdict !== 'string' && verdict.ending !== 'complete')
      console.error(`seed ${seed} (${mishaps}): ${verdict.ending}. ${verdict.problem}`)
    for (const fault of faults) console.error(`seed ${seed} (${mishaps}): FAULT: ${fault}`)
    if (faults.length > 0) process.exitCode = 1
  }
  for (const ending of new Set(verdicts.map((verdict) => verdict.ending))) {
    console.log(`${String(verdicts.filter((verdict) => verdict.ending === ending).length).padStart(4)}  ${ending}`)
  }
  const complete = verdicts.filter(({ ending }) => ending === 'complete')
  const range = (values: number[]): string =>
    [Math.min(...values), Math.max(...values)].map((value) => `${(100 * value).toFixed(1)}%`).join(' to ')
  console.log(`Replanned: ${verdicts.filter(({ replans }) => replans > 0).length}`)
  console.log(`Lowest battery: ${range(verdicts.map(({ lowestBattery }) => lowestBattery))}`)
  console.log(`Coverage when complete: ${range(complete.map(({ coverage }) => coverage))}`)
  console.log(`Time against the plan when complete: ${range(complete.map(({ timeRatio }) => timeRatio))}`)
}

void run()
