import { describe, expect, it } from 'vitest'
import { courseBetween, destination } from '@shared/geo/earth'
import { sortieMission } from '@shared/mission/sortie-mission'
import { makePlan } from '@shared/plan/make-plan'
import { newProject } from '@shared/project/project'
import { inspect } from '../inspect/inspect'
import { jsonFile, square, textFile, zipFile } from '../testing/files'
import { hgtFile } from '../testing/rasters'
import { useOf } from './identify'
import { withLayer } from './layers'
import { readProject } from './project'

const quiet = { warn: () => undefined }
const ring = (lat, lon, side) => square(lat, lon, side).slice(0, 4)
const survey = { type: 'ComplexItem', complexItemType: 'survey', polygon: ring(47, 8, 0.002) }
const circle = (inclusion, center, radius) => ({ inclusion, circle: { center, radius } })

function planFile({ items = [survey], polygons = [], circles = [], points = [] }) {
  const mission = { plannedHomePosition: [47, 8, 400], items }
  return jsonFile('job.plan', { fileType: 'Plan', mission, geoFence: { polygons, circles }, rallyPoints: { points } })
}

/** Rows of command, first parameter, latitude and longitude. */
function wplFile(...rows) {
  const lines = rows.map(([command, first, lat = 0, lon = 0], index) =>
    [index, 0, 3, command, first, 0, 0, 0, lat, lon, 50, 1].join('\t'),
  )
  return textFile('job.waypoints', ['QGC WPL 110', ...lines].join('\n'))
}
const home = [16, 0, 47, 8]

const times = { takeoffTime: 1, landingTime: 1, rechargeTimePerLevel: 1 }
const instanceFile = (cells) =>
  jsonFile('cells.json', { ...times, range: 9, levels: 9, fixedWingRatio: 1, turnRadius: 1, ugvSpeed: 1, cells })

async function siteOf(file, options = {}) {
  return (await readProject([file], { ...quiet, ...options })).project.site
}

describe('a .plan', () => {
  it('gives its surveys as fields, its exclusions as zones, and keeps its fence and rally points', async () => {
    const site = await siteOf(
      planFile({
        polygons: [
          { inclusion: true, polygon: ring(46.99, 7.99, 0.03) },
          { inclusion: false, polygon: ring(47.005, 8, 0.001) },
        ],
        points: [[47.001, 8.004, 30], { coordinate: [47.002, 8.004, 450], frame: 0 }],
      }),
    )
    expect([site.fields.length, site.noFlyZones.length]).toEqual([1, 1])
    expect(site.fence).toEqual([ring(46.99, 7.99, 0.03).map(([lat, lon]) => ({ lat, lon }))])
    expect(site.rally.map(({ heightM }) => heightM)).toEqual([30, 50])
  })

  it('adds no zone twice when it is imported again', async () => {
    const file = planFile({ circles: [circle(false, [47.01, 8], 100)] })
    expect((await withLayer(await siteOf(file), 'noFlyZones', [file], quiet)).noFlyZones).toHaveLength(1)
  })

  it('never widens a keep-in circle, nor narrows an exclusion', async () => {
    const centre = { lat: 47, lon: 8 }
    const site = await siteOf(planFile({ circles: [circle(true, [47, 8], 900), circle(false, [47, 8], 100)] }))
    const [a, b] = site.noFlyZones[0].outline
    const side = courseBetween(a, b)
    const nearest = destination(a, { ...side, distanceM: side.distanceM / 2 })
    expect(courseBetween(centre, nearest).distanceM).toBeCloseTo(100, 3)
    for (const corner of site.fence[0]) expect(courseBetween(centre, corner).distanceM).toBeCloseTo(900, 3)
  })

  it.each([
    ['round', ring(46.99, 7.99, 0.03), false],
    ['across', ring(47.001, 7.99, 0.03), true],
  ])('has a fence %s the field sent with each sortie, and a breach warned of', async (_, polygon, breached) => {
    const file = planFile({ polygons: [{ inclusion: true, polygon }], points: [[47.001, 8.004, 30]] })
    const { project } = await readProject([file], quiet)
    project.settings.search.seconds = 0
    const plan = makePlan(project)
    const { fence, rally, warning } = sortieMission(project, plan, 0)
    expect(fence.map(({ lat, lon }) => [+lat.toFixed(7), +lon.toFixed(7)])).toEqual(
      polygon.map((corner) => corner.map((degrees) => +degrees.toFixed(7))),
    )
    expect(rally).toHaveLength(plan.sorties[0].failsafe.rally.length)
    expect(rally).not.toContainEqual(expect.objectContaining({ lat: 47.001, lon: 8.004 }))
    const codes = plan.notices.map(({ code }) => code)
    expect(codes).toContain('rally-not-sent')
    expect([codes.includes('outside-fence'), warning !== undefined]).toEqual([breached, breached])
  })
})

describe('a mission with no survey', () => {
  const corners = ring(47, 8, 0.002).map((corner) => [16, 0, ...corner])

  it('becomes the legs flown with the camera running, or else all of them', async () => {
    const [a, b, c, d] = corners
    const photographed = await siteOf(wplFile(home, a, [206, 20], b, [206, 0], c, [206, 20], d))
    expect(photographed.strips.map(({ ends }) => ends.map(({ lat, lon }) => [16, 0, lat, lon]))).toEqual([
      [a, b],
      [c, d],
    ])
    expect((await siteOf(wplFile(home, ...corners))).strips).toHaveLength(3)
  })

  it('can be a road', async () => {
    const { roads } = await withLayer(newProject('', []).site, 'roads', [wplFile(home, ...corners)], quiet)
    expect(roads.map(({ length }) => length)).toEqual([4])
  })
})

describe('an instance of the level model', () => {
  const file = instanceFile([{ a: [0, 100], b: [300, 0] }])

  it('lies east and north of the chosen origin', async () => {
    const origin = { lat: -33, lon: 179.999 }
    const [{ ends }] = (await siteOf(file, { origin })).strips
    expect(ends.map((end) => courseBetween(origin, end))).toEqual([
      { distanceM: expect.closeTo(100, 3), bearingDeg: expect.closeTo(0, 3) },
      { distanceM: expect.closeTo(300, 3), bearingDeg: expect.closeTo(90, 3) },
    ])
    expect(await inspect([file])).toEqual({ kind: 'instance', cells: 1, lengthM: 316.2 })
  })

  it('is never placed by a guess, nor beyond the limit', async () => {
    await expect(siteOf(file)).rejects.toThrow('--origin')
    const far = instanceFile([{ a: [4e5, 58e5], b: [4e5, 59e5] }])
    await expect(siteOf(far, { origin: { lat: 0, lon: 0 } })).rejects.toThrow('300 km')
  })
})

it.each([
  ['project', jsonFile('a', { type: 'Polygon', coordinates: [square(8, 47, 0.01)] })],
  ['roads', jsonFile('a', { type: 'LineString', coordinates: square(8, 47, 0.01).slice(0, 2) })],
  ['terrain', zipFile('a', [hgtFile('N47E008.hgt', () => 1)])],
  ['fence', wplFile(...ring(47, 8, 0.01).map((corner) => [5001, 4, ...corner]))],
  ['project', planFile({})],
])('tells %s by content', async (use, file) => {
  expect(await useOf([file], quiet)).toBe(use)
})

it('never takes the terrain and drops the fields that came with it', async () => {
  const field = jsonFile('a.json', { type: 'Polygon', coordinates: [square(8, 47, 0.01)] })
  await expect(useOf([field, hgtFile('N47E008.hgt', () => 1)], quiet)).rejects.toThrow('Open the shapes first')
})

it.each([
  ['PX4 ULog', 'ULog\x01\x12\x35\x01\0\0\0\0'],
  ['ArduPilot DataFlash', '\xa3\x95\x80\x80YFMT\0'],
  ['ArduPilot DataFlash', 'Free RAM: 1044\nFMT, 128, 89, FMT, BBnNZ\nGPS, 47.1, 8.1\n'],
  ['MAVLink telemetry', '\0\x06\x63\x0a\xd0\x0a\x60\x9f\xfd\x09\0\0\0'],
])('names a %s log as one', async (format, content) => {
  const file = textFile('flight', content, 'latin1')
  await expect(inspect([file])).rejects.toThrow(`flight: This is a flight log (${format}).`)
  await expect(siteOf(file)).rejects.toThrow('flight log')
})
