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

console.log('| Layout | Strips | Sorties | Plan, h | CPU, s |')
console.log('| --- | --: | --: | --: | --: |')
for (const [name, layout] of Object.entries(ZONE_LAYOUTS).filter(([name]) => name.includes(word))) {
  writeFileSync(file, projectFileText(layout(), null))
  const command = [resolve('out/main/cli.js'), 'plan', file, '--out', join(folder, 'plan'), '--json']
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_CPU, ...command], {
    encoding: 'utf8',
  })
  if (status !== 0) {
    console.error(`${name}: ${stderr}`)
    process.exitCode = 1
    continue
  }
  const { cells, sorties, durationS } = JSON.parse(stdout) as PlanSummary
  const cpuS = Number(stderr.trim().split('\n').at(-1))
  console.log(`| ${[name, cells, sorties, (durationS / 3600).toFixed(2), cpuS.toFixed(1)].join(' | ')} |`)
}
rmSync(folder, { recursive: true })
