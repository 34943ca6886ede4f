// Usage: npx tsx bench/plans/random-sites.ts [COUNT] [FIRST_SEED]
import { messageOf } from '@shared/errors'
import { randomProject } from '@shared/plan/testing/random-project'
import { planWithRemedies } from '@shared/plan/testing/remedies'

const ITERATIONS = 50_000

const [count = 500, firstSeed = 1] = process.argv.slice(2).map(Number)
const outcomes = new Map<string, number>()
const startMs = performance.now()

function outcomeOf(seed: number): string {
  try {
    const { plan, refusals } = planWithRemedies(randomProject(seed), { iterations: ITERATIONS })
    if (plan.lowerBoundS > plan.durationS) throw new Error('The lower bound is above the plan.')
    return refusals.length === 0
      ? 'verified plan'
      : `refused (${refusals[0]}), verified plan after following the advice`
  } catch (error) {
    console.error(`seed ${seed}: ${messageOf(error)}`)
    process.exitCode = 1
    return 'FAULT'
  }
}

for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const outcome = outcomeOf(seed)
  outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1)
}
for (const [outcome, sites] of [...outcomes].sort((a, b) => b[1] - a[1]))
  console.log(`${String(sites).padStart(5)}  ${outcome}`)
console.log(`${count} sites in ${Math.round((performance.now() - startMs) / 1000)} s`)
