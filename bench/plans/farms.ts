// Usage: npm run build && npx tsx bench/plans/farms.ts FOLDER [OPTIONS OF oxturn plan]
// Plans every field file in the folder with the built command, and prints a Markdown table.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { sumBy } from '@shared/collections'
import type { PlanSummary } from '../../src/main/cli/plan/summary'

/** Loaded before the command, so that it reports its own peak memory. */
const REPORT_MEMORY = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))"

const [folder, ...options] = process.argv.slice(2)
if (!folder) throw new Error('Give a folder of field files.')
const out = mkdtempSync(join(tmpdir(), 'oxturn-farms-'))
const savings = { baselineS: [] as number[], fixedBaseS: [] as number[] }

console.log('| Farm | ha | Strips | Sorties | Plan, h | Less than in order | Less than a fixed base | Run, s | MB |')
console.log('| --- | --: | --: | --: | --: | --: | --: | --: | --: |')
for (const name of readdirSync(folder).sort()) {
  const command = [resolve('out/main/cli.js'), 'plan', join(folder, name), '--out', out, '--json', ...options]
  const startMs = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...command], {
    encoding: 'utf8',
  })
  const runS = (performance.now() - startMs) / 1000
  if (status !== 0) {
    console.error(`${name}: ${stderr}`)
    process.exitCode = 1
    continue
  }
  const plan = JSON.parse(stdout) as PlanSummary
  const saved = (['baselineS', 'fixedBaseS'] as const).map((key) => {
    const otherS = plan[key]
    if (otherS === null) return 'out of reach'
    savings[key].push(1 - plan.durationS / otherS)
    return percent(1 - plan.durationS / otherS)
  })
  const size = [(plan.areaM2 / 1e4).toFixed(1), plan.cells, plan.sorties, (plan.durationS / 3600).toFixed(2)]
  const megabytes = Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024)
  console.log(`| ${[name, ...size, ...saved, runS.toFixed(1), megabytes].join(' | ')} |`)
}
const means = Object.values(savings).map((values) => percent(sumBy(values, (value) => value) / values.length))
console.log(`| Mean | | | | | ${means.join(' | ')} | | |`)
rmSync(out, { recursive: true })

function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(1)}%`
}
