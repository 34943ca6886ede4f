import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InputError } from '@shared/errors'
import { areaM2 } from '@shared/project/site'
import { textFile } from '../testing/files'
import { distanceToM } from '../testing/places'
import { readZones } from './zones'

const CENTRE = 'V X=47:00:00 N 009:00:00 E'
const DISC_M2 = Math.PI * 1852 ** 2
/** A minute of latitude is 1,852.8 m here. */
const [NORTH, SOUTH] = ['47:01:00 N 009:00:00 E', '46:59:00 N 009:00:00 E']

const read = (text, warn = () => {}) => readZones([textFile('airspace.txt', text)], { warn })
const airspace = (...lines) => ['AC R', 'AN Range', ...lines].join('\n')

it.each([
  ['a circle', ['DC 1'], 1, [0, 1000]],
  ['an arc by bearings', ['DA 1,0,180'], 0.5, [1000, 0]],
  ['an arc the other way', ['V D=-', 'DA 1, 0, 180'], 0.5, [-1000, 0]],
  ['a sector across north', ['DP 47:00:00 N 009:00:00 E', 'DA 1,315,45'], 0.25, [0, 1000]],
  ['an arc between places', [`DB ${NORTH}, ${SOUTH}`], 0.5, [1000, 0]],
  ['the same, anticlockwise', ['V D=-', `DP ${NORTH}`, `DB ${NORTH},${SOUTH}`, `DP ${SOUTH}`], 0.5, [-1000, 0]],
  ['a ring sector', ['DA 2,0,90', 'V D=-', 'DA 1,90,0'], 0.75, [2000, 2000]],
  ['an airway', ['V W=2', `DY ${NORTH}`, `DY ${SOUTH}`], 1 + 4 / Math.PI, [1800, 0]],
])('reads %s', async (_, lines, discs, inside) => {
  const [zone, ...others] = await read(airspace(CENTRE, ...lines))
  expect(others).toEqual([])
  expect(areaM2(zone) / DISC_M2 / discs).toBeCloseTo(1, 2)
  expect(distanceToM(zone, inside)).toBeLessThan(0)
})

it('turns clockwise again in the next airspace', async () => {
  const zones = await read([airspace(CENTRE, 'V D=-', 'DA 1,0,180'), airspace(CENTRE, 'DA 1,0,180')].join('\n'))
  expect(zones.map((zone) => [zone.name, distanceToM(zone, [1000, 0]) < 0])).toEqual([
    ['Range', false],
    ['Range (2)', true],
  ])
})

it('parts airspaces that have no class, past titles and comments', async () => {
  const zones = await read(
    `Local airspace\n* 2026\nAN One * old\n${CENTRE}\nDC 1\nSP 0,1,0,0,0\n\nan Two\n${CENTRE.toLowerCase()}\ndc 2`,
  )
  expect(zones.map(({ name }) => name)).toEqual(['One', 'Two'])
})

it.each([
  ['34:30:36 S 058:15:00 W', -34.51, -58.25],
  ['34:30.6S 58:15.0W', -34.51, -58.25],
  ['34:30:36.0N,058:14:60E', 34.51, 58.25],
  ['34.51 N 58.25 E', 34.51, 58.25],
])('reads the place %s', async (place, lat, lon) => {
  const [{ outline }] = await read(airspace(`DP ${place}`, 'DP 34:00:00 N 059:00:00 E', 'DP 34:00:00 S 059:00:00 E'))
  expect(outline[0]).toEqual({ lat: expect.closeTo(lat, 9), lon: expect.closeTo(lon, 9) })
})

it.each([
  ['GND', undefined],
  ['SFC', undefined],
  ['0', undefined],
  ['FL 65', { metres: 1981.2, above: 'pressure' }],
  ['FL100', { metres: 3048, above: 'pressure' }],
  ['5000 STD', { metres: 1524, above: 'pressure' }],
  ['1000ft AGL', { metres: 304.8, above: 'ground' }],
  ['1000 Gnd', { metres: 304.8, above: 'ground' }],
  ['2500MSL', { metres: 762, above: 'sea' }],
  ['2500F AMSL', { metres: 762, above: 'sea' }],
  ['2500', { metres: 762, above: 'sea' }],
  ['450m', { metres: 450, above: 'sea' }],
  ['450 M MSL', { metres: 450, above: 'sea' }],
  ['1000ft AGL/3500ft MSL', undefined],
])('reads the lower limit %s', async (text, lower) => {
  const [zone] = await read(airspace(`AL ${text}`, 'AH UNL', CENTRE, 'DC 1'))
  expect([zone.lower, zone.upper]).toEqual([lower, undefined])
})

it.each([
  [airspace('DC 1'), /"Range", line 3: The curve has no centre/],
  [airspace(CENTRE, 'DC many'), /line 4: "many" is not a length/],
  [airspace(CENTRE, 'DA 1,90'), /line 4: "1,90" is not a radius and two bearings/],
  [airspace(`DP ${NORTH}`, 'DP 47:61:00 N 009:00:00 E'), /line 4: "47:61:00 N 009:00:00 E" is not a place/],
  [airspace(`DP ${NORTH}`, 'PD 47:00:00 N 009:00:00 E'), /line 4: "PD" is not a command/],
  [airspace(`DP ${NORTH}`, `DP ${SOUTH}`), /"Range": .*fewer than three corners/],
  [`AC R\nAN Lost\n${airspace(CENTRE, 'DC 1')}`, /"Lost", with no geometry/],
])('names what is wrong (%#)', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message)
})

it('meets any damage with zones or an InputError', async () => {
  const sample = airspace('AL FL65', CENTRE, `DP ${NORTH}`, 'DA 1,10,90', 'V D=-', `DB ${SOUTH}, ${NORTH}`, 'DC 0.2')
  const damage = fc.asyncProperty(
    fc.nat(sample.length - 1),
    fc.constantFrom(...'09 :,.-\nSWx'),
    async (at, character) => {
      const outcome = await read(sample.slice(0, at) + character + sample.slice(at + 1)).catch((error) => error)
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
      else expect(outcome.map(areaM2)).not.toContain(NaN)
    },
  )
  await fc.assert(damage, { seed: 1, numRuns: 150 })
})
