import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { AIRCRAFT } from './aircraft'
import { CELLS, type Cell } from './cells'
import { SCENARIOS } from './scenarios'
import { failuresOf, isOnDeck, percent, type Result } from './verdict'

export function resultOf({ folder }: Cell): Result | undefined {
  const path = join(folder, 'result.json')
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined
}

/** The latest run of each cell, in Markdown. */
export function resultsTable(): string {
  const heading = ['Scenario', ...AIRCRAFT.map(({ name }) => name)]
  const rows = SCENARIOS.map((scenario) => [
    scenario.name,
    ...CELLS.filter((cell) => cell.scenario === scenario).map(summaryOf),
  ])
  return [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}

function summaryOf(cell: Cell): string {
  const result = resultOf(cell)
  if (!result) return 'Not flown'
  const failures = failuresOf(result, cell.scenario)
  if (failures.length > 0) return `**Failed:** ${[...new Set(failures)].join('; ')}`
  const { touchdowns, lowestCharge } = result
  const offM = Math.max(...touchdowns.map((each) => (isOnDeck(each) ? each.fromUgvM : (each.fromSafePlaceM ?? 0))))
  const speedMps = Math.max(...touchdowns.map((each) => each.speedMps))
  const place = touchdowns.every(isOnDeck) ? 'Deck' : 'Safe place'
  return `${place} ${offM.toFixed(1)} m, ${speedMps.toFixed(2)} m/s, ${percent(lowestCharge)}`
}
