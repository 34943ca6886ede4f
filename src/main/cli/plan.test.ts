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
const FIELD = 'src/main/cli/fixtures/pond.kml'
let out

beforeEach(() => {
  out = mkdtempSync(join(tmpdir(), 'oxturn-plan-'))
  for (const stream of ['warn', 'error']) vi.spyOn(console, stream).mockImplementation(() => {})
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

const said = () => [...console.warn.mock.calls, ...console.error.mock.calls].join('\n')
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

test('a preset keeps the autopilot, the mission capacity and the number of UGVs', async () => {
  const profile = join(out, 'uav.json')
  writeFileSync(profile, JSON.stringify({ ...UAV_PRESETS.multirotor, missionCapacity: 300 }))
  await plan(FIELD, '--uav', profile, '--autopilot', 'px4', '--ugvs', '2')
  await plan(join(out, 'project.oxturn'), '--uav', 'vtol', '--ugv', 'truck')
  expect(savedProject().settings).toMatchObject({
    uav: { name: UAV_PRESETS.vtol.name, autopilot: 'px4', missionCapacity: 300 },
    ugv: { kind: 'truck', autopilot: 'px4', count: 2 },
  })
})

test('an unknown key is named, in a profile and in a project, even if the profile is then refused', async () => {
  const [profile, project] = [join(out, 'uav.json'), join(out, 'project.oxturn')]
  const { batteryWh, ...rest } = UAV_PRESETS.multirotor
  writeFileSync(profile, JSON.stringify({ ...rest, batterywh: batteryWh }))
  await expect(plan(FIELD, '--uav', profile)).rejects.toThrow(/uav\.json: batteryWh/)
  expect(said()).toContain('uav.json: The key "batterywh" is unknown, and is ignored. Did you mean "batteryWh"?')

  await plan(FIELD, '--spacing', '50')
  writeFileSync(project, readFileSync(project, 'utf8').replace('"spacingM"', '"spacing"'))
  await plan(project)
  expect(said()).toContain(
    '"settings.survey.spacing" is unknown, and is ignored. Did you mean "settings.survey.spacingM"?',
  )
})

test('an implausible value is questioned with the plan, and also when it leaves no plan', async () => {
  const { notices } = await plan(FIELD, '--reserve', '0.3')
  expect(notices[0]).toMatchObject({ level: 'warning', code: 'implausible-reserve' })
  expect(said()).toContain('oxturn: warning: The reserve is 0.3% of the battery. Did you mean 30%?')
  await expect(plan(FIELD, '--range', '5')).rejects.toThrow()
  expect(said()).toContain('Is the battery in Ah?')
})

test("a preset keeps the operator's reserve", async () => {
  await plan(FIELDS, '--reserve', '35')
  await plan(join(out, 'project.oxturn'), '--uav', 'vtol')
  expect(savedProject().settings.uav).toMatchObject({ reserve: 0.35, fixedWing: {} })
})
