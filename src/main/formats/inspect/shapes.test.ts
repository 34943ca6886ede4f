import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { readFields } from '../fields'
import { loadInput } from '../input'
import { useOf } from '../site/identify'
import { jsonFile, textFile } from '../testing/files'
import { closed, lonLat, rectangle } from '../testing/places'
import { describe as inWords } from './describe'
import { inspect } from './inspect'

const FIELD = rectangle(0, 0, 400, 300)
const lawnmower = (passes) =>
  Array.from({ length: passes }, (_, pass) => (pass % 2 ? [400, 0] : [0, 400]).map((x) => [x, 40 * pass])).flat()

const table = (points, header = 'lon,lat', more = '') =>
  textFile('a.csv', [header, ...points.map((each) => lonLat(each) + more)].join('\n'))
const line = (points) => jsonFile('a.geojson', { type: 'LineString', coordinates: points.map(lonLat) })
const polygons = (rings) =>
  jsonFile('a.geojson', {
    type: 'FeatureCollection',
    features: Object.entries(rings).map(([name, ring]) => ({
      type: 'Feature',
      properties: { name },
      geometry: { type: 'Polygon', coordinates: [closed(ring).map(lonLat)] },
    })),
  })

async function look(file, options = {}) {
  const warnings = []
  const summary = await inspect([file].flat(), { ...options, warn: (text) => warnings.push(text) })
  return { ...summary, warnings: warnings.join('\n'), words: inWords(summary).join('\n') }
}

describe('an open line or a route', () => {
  it.each([
    ['three sides of a rectangle', line(FIELD)],
    ['a survey pattern', line(lawnmower(9))],
    ['a survey pattern that ends on the side where it began', line(lawnmower(10))],
    ['the rows of a survey pattern', table(lawnmower(5))],
    ['those of one that ends on the side where it began', table(lawnmower(4))],
    [
      'rows along two sides',
      table([
        [0, 0],
        [230, 0],
        [460, 0],
        [460, 220],
        [460, 440],
      ]),
    ],
    ['rows with a heading for each', table(FIELD, 'lon,lat,heading(deg)', ',90')],
    ['rows along a winding road', table(Array.from({ length: 12 }, (_, step) => [50 * step, 40 * Math.sin(step)]))],
  ])('is not closed unasked: %s', async (_, file) => {
    expect((await look(file)).kind).toBe('roads')
    expect(await useOf([file], {})).toBe('roads')
    await expect(readFields([file])).rejects.toThrow(/open line or a route.* --close-lines /)
    expect((await look(file, { closeLines: true })).kind).toBe('fields')
  })

  it.each([
    ['a walk that stops near its start', line([...FIELD, [0, 10]]), 120_000],
    [
      'the corners of a long, thin field',
      table(
        rectangle(0, 0, 1000, 20)
          .toReversed()
          .toSpliced(0, 1)
          .concat([[0, 20]]),
      ),
      20_000,
    ],
    ['the corners of a triangle', table(FIELD.slice(0, 3)), 60_000],
    [
      'the corners of an L',
      table([
        [0, 0],
        [400, 0],
        [400, 100],
        [100, 100],
        [100, 300],
        [0, 300],
      ]),
      60_000,
    ],
  ])('is told from %s', async (_, file, areaM2) => {
    expect(await look(file)).toMatchObject({ kind: 'fields', areaM2: expect.closeTo(areaM2, 0) })
  })
})

it('flags an outline that crosses itself', async () => {
  const { kind, warnings } = await look(table([3, 2, 0, 1].map((corner) => FIELD[corner])))
  expect(kind).toBe('fields')
  expect(warnings).toMatch(/crosses itself: "Field 1" at 47\.0013\d+, 9\.0026/)
})

describe('a polygon inside another', () => {
  it('is named, with the way to make it a hole, and its ground counts once', async () => {
    const seen = await look(polygons({ Pond: rectangle(100, 100, 80, 50), Home: FIELD }))
    expect(seen).toMatchObject({
      polygons: 2,
      areaM2: expect.closeTo(124_000, 0),
      surveyedM2: expect.closeTo(120_000, 0),
    })
    expect(seen.warnings).toMatch(/"Pond" lies inside "Home".*--inner-as-holes/)
    expect(seen.words).toContain('12.40 ha; 12.00 ha with their overlaps counted once')
  })

  it('is no hole when it is one of many swaths', async () => {
    const swaths = Array.from({ length: 12 }, (_, index) => [`Swath ${index}`, rectangle(5, 5 + 6 * index, 390, 6)])
    const { warnings } = await look(polygons({ Home: FIELD, ...Object.fromEntries(swaths) }))
    expect(warnings).toMatch(/^a.geojson: "Swath 0", .* and 7 more lie inside "Home".*not holes\.$/)
  })
})

describe('zones', () => {
  const masts = table(FIELD, 'lon,lat,radius_m', ',50')

  it('are what circles open as, though they can be asked for as fields', async () => {
    expect(await look(masts)).toMatchObject({ kind: 'zones', polygons: 4 })
    expect(await useOf([masts], {})).toBe('noFlyZones')
    expect(await look(masts, { as: 'fields' })).toMatchObject({ polygons: 4, areaM2: expect.closeTo(31_500, -3) })
  })

  it('are described with their heights', async () => {
    const { words } = await look(textFile('a.txt', 'AC D\nAN Shelf\nAL 1000ft AGL\nAH FL95\nV X=47:00 N 9:00 E\nDC 1'))
    expect(words).toMatch(/^Zones: 1 polygon.*\n.*\n {2}Shelf: 107\d\.\d+ ha, 305 m AGL to FL 95$/)
  })

  const SAMPLES = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'samples')
  const manifest = SAMPLES ? JSON.parse(readFileSync(join(SAMPLES, 'manifest.json'), 'utf8')) : []
  describe.skipIf(!SAMPLES)('of the reference data (skipped without OXTURN_TEST_DATA)', () => {
    it.each(manifest.filter(({ file }) => file.startsWith('zones/')))('$file', async ({ file, truth }) => {
      const seen = await look(await loadInput(join(SAMPLES, file)))
      expect(seen).toMatchObject({ kind: 'zones', polygons: truth.polygons, warnings: '' })
      expect(seen.areaM2 / truth.area_m2).toBeCloseTo(1, 2)
      for (const [index, { name, lower_m_agl = 0 }] of (truth.zones ?? [truth]).entries()) {
        expect([seen.zones[index].name, seen.zones[index].lower?.metres ?? 0]).toEqual([name, lower_m_agl])
      }
    })
  })
})
