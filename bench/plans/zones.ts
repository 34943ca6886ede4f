// Usage: npm run build && npx tsx bench/plans/zones.ts [WORD]
// Plans among many no-fly zones with the built command, and prints a Markdown table. WORD picks layouts by name.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { projectFileText } from '../../src/main/formats/project-file'
import type { PlanSummary } from '../../src/main/cli/plan/summary'
import { ZONE_LAYOUTS } from './zone-layouts'

/** Loaded before the command, so that it reports the processor time of all its threads. */
const REPORT_CPU =
  "data:text/javascript,process.on('exit',()=>{const{user,system}=process.cpuUsage();console.error((user+system)/1e6)})"

const [word = ''] = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'oxturn-zones-'))
const file = join(folder, 'site.oxturn')

/** With the search cut short, what is left is the time that the zones cost. */
const SEARCH_SECONDS = ['0.3', '3']

function timedPlan(seconds: string): PlanSummary & { cpuS: number } {
  const command = [
    resolve('out/main/cli.js'),
    'plan',
    file,
    '--seconds',
    seconds,
    '--out',
    join(folder, 'plan'),
    '--json',
  ]
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_CPU, ...command], {
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(stderr)
  return { ...(JSON.parse(stdout) as PlanSummary), cpuS: Number(stderr.trim().split('\n').at(-1)) }
}

console.log(
  `| Layout | Strips | Plan, h | ${SEARCH_SECONDS.map((seconds) => `CPU with ${seconds} s of search`).join(' | ')} |`,
)
console.log('| --- | --: | --: | --: | --: |')
try {
  for (const [name, layout] of Object.entries(ZONE_LAYOUTS).filter(([name]) => name.includes(word))) {
    writeFileSync(file, projectFileText(layout(), null))
    const runs = SEARCH_SECONDS.map(timedPlan)
    const { cells, durationS } = runs[runs.length - 1]
    console.log(
      `| ${[name, cells, (durationS / 3600).toFixed(2), ...runs.map(({ cpuS }) => cpuS.toFixed(1))].join(' | ')} |`,
    )
  }
} finally {
  rmSync(folder, { recursive: true })
}
