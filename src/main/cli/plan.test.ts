import { Command } from '@commander-js/extra-typings'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import { lineLengthM } from '@shared/geo/earth'
import { UAV_PRESETS } from '@shared/project/presets'
import { addPlanCommand } from './plan'

const FIELDS = 'resources/samples/farm.geojson'
let out

beforeEach(() => {
  out = mkdtempSync(join(tmpdir(), 'oxturn-plan-'))
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  rmSync(out, { recursive: true })
  vi.restoreAllMocks()
})

async function plan(...words) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const program = new Command().exitOverride().configureOutput({ writeErr() {} })
  addPlanCommand(program)
  await program.parseAsync(['plan', '--out', out, '--json', '--seconds', '0', ...words], { from: 'user' })
  return JSON.parse(log.mock.lastCall[0])
}

const savedProject = () => JSON.parse(readFileSync(join(out, 'project.oxturn'), 'utf8')).project

test('each sortie is written as a mission that takes off, photographs, lands and keeps within the range', async () => {
  const { sorties, drives, durationS, baselineS, coverage, files } = await plan(FIELDS, '--range', '5000')
  expect(sorties).toBeGreaterThan(4)
  expect(durationS).toBeLessThanOrEqual(baselineS)
  expect(coverage).toBeGreaterThan(0.995)
  expect(readdirSync(out).sort()).toEqual(files.sort())
  expect(files).toHaveLength(6 + 2 * (sorties + drives))

  let photographedM = 0
  for (const name of files.filter((file) => /^uav-.*waypoints$/.test(file))) {
    const [, ...rows] = readFileSync(join(out, name), 'utf8').trim().split(/\r?\n/)
    const items = rows
      .map((row) => row.split('\t').map(Number))
      .map((row) => ({ command: row[3], param1: row[4], lat: row[8], lon: row[9] }))
    expect([items[1].command, items.at(-1).command]).toEqual([22, 21])
    const placed = (some) => some.filter(({ lat }) => lat !== 0)
    expect(lineLengthM(placed(items))).toBeLessThan(5000)
    photographedM += sumBy(items.entries(), ([index, { command, param1 }]) =>
      command === 206 && param1 > 0
        ? lineLengthM([placed(items.slice(0, index)).at(-1), placed(items.slice(index))[0]])
        : 0,
    )
  }
  expect(photographedM * 36).toBeGreaterThan(50e4)
})

test('options override a project, and what they leave out is kept', async () => {
  await plan(
    'resources/samples/farm.oxturn',
    '--uav',
    'vtol',
    '--speed',
    '20',
    '--wind',
    '3@90',
    '--spacing',
    '80',
    '--swap',
    '60',
  )
  const { site, settings } = savedProject()
  expect(settings).toMatchObject({
    uav: { speedMps: 8, fixedWing: { speedMps: 20 }, recharge: { kind: 'swap', seconds: 60 } },
    wind: { speedMps: 3, fromDeg: 90 },
    survey: { spacingM: 80, frontOverlap: 0.75 },
  })
  expect(site.roads.length * site.noFlyZones.length).toBeGreaterThan(0)
})

test('a truck gets a schedule and no missions', async () => {
  const { files, drives } = await plan(FIELDS, '--ugv', 'truck')
  expect(drives).toBeGreaterThan(0)
  expect(files.filter((name) => !name.startsWith('uav-')).sort()).toEqual([
    'briefing.html',
    'drives.gpx',
    'plan.geojson',
    'plan.kml',
    'project.oxturn',
    'schedule.csv',
  ])
})

test('a profile is read from a file, and a bad one names its key', async () => {
  const profile = join(out, 'uav.json')
  writeFileSync(profile, JSON.stringify({ ...UAV_PRESETS.multirotor, batteryWh: 900 }))
  expect((await plan(FIELDS, '--uav', profile)).sorties).toBe(1)
  writeFileSync(profile, JSON.stringify({ ...UAV_PRESETS.multirotor, batteryWh: -1 }))
  await expect(plan(FIELDS, '--uav', profile)).rejects.toThrow(/uav\.json: batteryWh/)
  await expect(plan(FIELDS, '--uav', 'helicopter')).rejects.toThrow(InputError)
})

test('a plan that cannot be flown leaves the folder as it was', async () => {
  const { files } = await plan(FIELDS)
  await expect(plan(FIELDS, '--range', '500')).rejects.toThrow(/a range of \d+ m/)
  expect(readdirSync(out).sort()).toEqual(files.sort())
})
