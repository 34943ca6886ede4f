import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, it, onTestFinished } from 'vitest'
import { pairs, sumBy } from '@shared/collections'
import { sortieMission } from '@shared/mission/sortie-mission'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { areaM2 } from '@shared/project/site'
import { readFields } from '../fields'
import { readMission } from '../missions/mission-file'
import { jsonFile, textFile } from '../testing/files'
import { planFiles } from './plan-files'
import { writePlanFolder } from './plan-folder'

function exported({ origin = undefined, kind = 'rover' } = {}) {
  const { sketch, flights } = multirotorSite(origin)
  const { project } = sketch
  project.settings.ugv = { ...project.settings.ugv, kind, name: '=1+1' }
  project.site.fields[0].holes = [{ outline: sketch.box(50, 65, 350, 75).outline, noFly: false }]
  const plan = sketch.plan(flights)
  const texts = Object.fromEntries(planFiles(project, plan).map(({ name, text }) => [name, text]))
  const schedule = Papa.parse(texts['schedule.csv'], { header: true, skipEmptyLines: true }).data
  return { project, plan, texts, schedule, features: JSON.parse(texts['plan.geojson']).features }
}

it('writes each sortie and drive in both formats', () => {
  const { project, plan, texts } = exported()
  const missions = ['uav-01', 'uav-02', 'ugv-01', 'ugv-02', 'ugv-03'].flatMap((name) => [
    `${name}.waypoints`,
    `${name}.plan`,
  ])
  expect(Object.keys(texts)).toEqual([
    'project.oxturn',
    'plan.geojson',
    'plan.kml',
    'drives.gpx',
    'briefing.html',
    'schedule.csv',
    ...missions,
  ])
  const { items, fence, rally } = sortieMission(project, plan, 1)
  const read = readMission(textFile('', texts['uav-02.plan']))
  expect([read.items, read.rally, read.fence.length]).toEqual([items, rally, fence.length])
})

it('schedules every mission in order of time', () => {
  const { schedule, texts } = exported()
  expect(schedule.map((row) => row.mission).filter(Boolean)).toEqual(
    ['uav-01', 'ugv-01', 'ugv-02', 'uav-02', 'ugv-03'].map((name) => `${name}.waypoints`),
  )
  expect(schedule[1]).toMatchObject({ start: '0:00:00', vehicle: 'UAV', from_lat: '47.0000000', from_lon: '8.0000000' })
  expect(texts['schedule.csv']).not.toContain('=')
})

it('gives a truck a schedule and no missions', () => {
  const { schedule, texts } = exported({ kind: 'truck' })
  expect(Object.keys(texts).filter((name) => name.startsWith('ugv'))).toEqual([])
  expect(schedule[2]).toMatchObject({
    vehicle: 'Truck 1',
    action: 'Drive 70 m and park for the landing of sortie 1',
    mission: '',
  })
})

it('draws every part of the plan', () => {
  const { features, plan } = exported()
  const inLayer = (layer) => features.map(({ properties }) => properties).filter((each) => each.layer === layer)
  expect(['field', 'cell', 'stop', 'drive'].map((layer) => inLayer(layer).length)).toEqual([1, 4, 1, 3])
  expect(inLayer('leg')).toMatchObject(
    plan.sorties.flatMap(({ legs }) => legs.map(({ kind, mode }) => ({ kind, mode }))),
  )
})

it('cuts geometries at the date line and loses no area', async () => {
  const { features, project } = exported({ origin: { lat: -17, lon: 179.998 } })
  const pathsOf = (coordinates) =>
    typeof coordinates[0][0] === 'number' ? [coordinates] : coordinates.flatMap(pathsOf)
  const paths = features
    .filter(({ geometry }) => geometry.type !== 'Point')
    .flatMap(({ geometry }) => pathsOf(geometry.coordinates))
  expect(Math.max(...paths.flatMap(pairs).map(([from, to]) => Math.abs(to[0] - from[0])))).toBeLessThan(0.01)
  const halves = await readFields([jsonFile('plan', features[0])])
  expect(halves).toHaveLength(2)
  expect(sumBy(halves, areaM2) / areaM2(project.site.fields[0])).toBeCloseTo(1, 4)
})

it('removes the missions of an earlier plan, and nothing else', async () => {
  const root = await mkdtemp(join(tmpdir(), 'oxturn-plan-'))
  onTestFinished(() => rm(root, { recursive: true }))
  const folder = join(root, 'new', 'plan')
  const files = (text, ...names) => names.map((name) => ({ name, text }))
  await writePlanFolder(
    folder,
    files('old', 'uav-01.plan', 'uav-02.plan', 'ugv-100.waypoints', 'uav-02.plan.bak', 'my-uav-02.plan'),
  )
  await writePlanFolder(folder, files('new', 'uav-01.plan'))
  expect((await readdir(folder)).sort()).toEqual(['my-uav-02.plan', 'uav-01.plan', 'uav-02.plan.bak'])
  expect(await readFile(join(folder, 'uav-01.plan'), 'utf8')).toBe('new')
  await expect(writePlanFolder(join(folder, 'uav-01.plan'), [])).rejects.toThrow(/cannot be used as a folder/)
})
