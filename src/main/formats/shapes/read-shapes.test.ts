import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadInput } from '../input'
import { inspect } from '../inspect/inspect'
import { jsonFile, square, textFile, zipFile } from '../testing/files'
import { readShapes } from './read-shapes'

const SAMPLES = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'samples')
const quiet = { warn: () => undefined }
const zone = jsonFile('a.geojson', { type: 'Polygon', coordinates: [square(9, 47, 0.01)] })
const zonesBeside = (file) => readShapes([zipFile('zones.zip', [zone, file])], { ...quiet, mustBeWhole: true })

it.each([
  textFile('more.dxf', '0\nSECTION'),
  textFile('masts.csv', 'name,place\nMast,by the barn'),
  textFile('more.txt', 'The crane stands at 47.0012 north and 9.0034 east'),
  textFile('more.shx', 'index'),
  jsonFile('more.json', { areas: [] }),
])('stops at $name beside zones, but not beside fields', async (file) => {
  await expect(zonesBeside(file)).rejects.toThrow(`zones.zip/${file.name}`)
  expect(await readShapes([zone, file], quiet)).toHaveLength(1)
})

it.each([textFile('README', 'Made in 2024.'), textFile('notes.txt', 'Ask the owner first.')])(
  'passes over $name beside zones',
  async (file) => expect(await zonesBeside(file)).toHaveLength(1),
)

it.each([
  ['a.geojson', '{"type":"Polygon","coordinates":[],"crs":'],
  ['a.plan', '{"fileType":"Plan","mission":'],
  ['a.oxturn', '{"format":"oxturn","version":1,"project":'],
  ['a.json', '{"cells":'],
])('refuses deeply nested JSON in %s by name', async (name, start) => {
  const file = textFile(name, `${start}${'{"a":'.repeat(20_000)}1${'}'.repeat(20_001)}`)
  await expect(inspect([file])).rejects.toThrow(`${name}: There are more than 100 levels of nesting`)
})

it('counts no bracket in a name as nesting', async () => {
  const name = `"${'['.repeat(200)}`
  const feature = { type: 'Feature', properties: { name }, geometry: { type: 'Point', coordinates: [9, 47] } }
  expect(await readShapes([jsonFile('a.geojson', feature)], quiet)).toMatchObject([{ name }])
})

describe.skipIf(!SAMPLES)('public files, against GDAL (skipped without OXTURN_TEST_DATA)', () => {
  it.each([
    ['fields/nl-brp.gpkg', { polygons: 100, holes: 5, areaM2: expect.closeTo(632_336, -2) }],
    ['fields/isoxml', { polygons: 1, areaM2: expect.closeTo(3629.7, 0) }],
    ['roads/liechtenstein.osm.pbf', { lines: 5171, lengthM: expect.closeTo(883_720, -1) }],
    ['missions/dji-m3e-waypoint.kmz', { kind: 'mission', items: 14 }],
  ])('%s', async (name, truth) => {
    expect(await inspect(await loadInput(join(SAMPLES, name)), quiet)).toMatchObject(truth)
  })
})
