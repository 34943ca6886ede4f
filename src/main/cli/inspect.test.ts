import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command } from '@commander-js/extra-typings'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { addInspectCommand } from './inspect'

const DATA = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'data')

async function run(...words) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const program = new Command().exitOverride()
  addInspectCommand(program)
  await program.parseAsync(['inspect', ...words], { from: 'user' })
  return log.mock.lastCall[0]
}
afterEach(() => vi.restoreAllMocks())

it('describes the sample farm in words', async () => {
  expect(await run('resources/samples/farm.geojson')).toMatch(/^Fields: \d+ polygons, \d+ holes?, [\d.]+ ha\nFrom /)
  expect(await run('resources/samples/farm.oxturn')).toMatch(/^Project ".+": \d+ polygons/)
})

describe.skipIf(!DATA)('the reference data (skipped without OXTURN_TEST_DATA)', () => {
  const manifest = DATA ? JSON.parse(readFileSync(join(DATA, 'manifest.json'), 'utf8')) : []
  const under = (folder) =>
    manifest.filter(({ file }) => file.startsWith(folder)).map(({ file, truth }) => [file, truth])
  const inspect = async (file, ...words) => JSON.parse(await run(join(DATA, file), '--json', ...words))
  const boundsNear = (box) =>
    Object.fromEntries(['west', 'south', 'east', 'north'].map((side, index) => [side, expect.closeTo(box[index], 6)]))

  it.each(under('fields/'))('%s', async (file, truth) => {
    const summary = await inspect(file)
    expect(summary).toMatchObject({
      kind: 'fields',
      polygons: truth.polygons,
      holes: truth.holes,
      bounds: boundsNear(truth.bbox_wgs84),
      warnings: [],
    })
    expect(summary.areaM2 / truth.area_m2).toBeCloseTo(1, 4)
  })

  it.each(under('roads/'))('%s', async (file, truth) => {
    expect(await inspect(file)).toMatchObject({
      kind: 'roads',
      lines: truth.lines,
      lengthM: expect.closeTo(truth.length_m, 0),
      bounds: boundsNear(truth.bbox_wgs84),
    })
  })

  it.each(under('missions/'))('%s', async (file, truth) => {
    const { kind, items, home, commands } = await inspect(file)
    const homeRows = truth.item_count_rule.includes('including home') ? 1 : 0
    expect([kind, items + homeRows]).toEqual(['mission', truth.item_count])
    expect(homeRows ? { ...commands, 16: commands[16] + 1 } : commands).toEqual(truth.commands)
    expect(home ? [home.lat, home.lon, home.altM] : null).toEqual(truth.home)
  })

  it.each(under('logs/'))('%s', async (file, truth) => {
    const { kind, durationS, start, vehicles, simulatedS } = await inspect(file)
    const place = ({ lat, lon }) => ({ lat: expect.closeTo(lat, 6), lon: expect.closeTo(lon, 6) })
    expect([kind, durationS, simulatedS]).toEqual(['log', expect.closeTo(truth.duration_s, 1), undefined])
    if (truth.start_unix_s) expect(Math.abs(Date.parse(start) / 1000 - truth.start_unix_s)).toBeLessThan(4)
    expect(vehicles).toMatchObject([
      {
        systemId: 1,
        positions: truth.valid_position_samples,
        first: place(truth.first),
        last: place(truth.last),
        maxAltitudeM: expect.closeTo(truth.max_alt_m, 1),
      },
    ])
  })

  it.each(under('terrain/'))('%s', async (file, { size: [columns, rows], min_m, max_m, nodata_cells, samples }) => {
    for (const { lat, lon, height_m } of samples) {
      expect(await inspect(file, '--at', `${lat},${lon}`)).toMatchObject({
        kind: 'terrain',
        rasters: [
          { columns, rows, minM: expect.closeTo(min_m, 1), maxM: expect.closeTo(max_m, 1), voids: nodata_cells },
        ],
        heightM: expect.closeTo(height_m, 1),
      })
    }
  })
})
