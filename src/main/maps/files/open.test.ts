import { createHash } from 'node:crypto'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { describe, expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../../formats/testing/folders'
import { tiffFile } from '../../formats/testing/rasters'
import { isMapFile, openMap } from './open'

// GDAL 3.6 wrote the fixtures from one picture in UTM zone 31, whose quarters are red, green, blue and clear.
const FIXTURES = join(__dirname, '..', 'fixtures')
const DATA = process.env.OXTURN_TEST_DATA && join(process.env.OXTURN_TEST_DATA, 'data')
/** 12 m each way from where the quarters meet, as GDAL projects it. */
const QUARTERS = {
  red: { lat: 46.411605, lon: 3.117258 },
  green: { lat: 46.411605, lon: 3.11757 },
  blue: { lat: 46.411389, lon: 3.117258 },
  clear: { lat: 46.411389, lon: 3.11757 },
}

async function opened(path) {
  const map = await openMap(path)
  onTestFinished(map.close)
  return map
}

function written(bytes) {
  const path = join(scratchFolder(), 'map')
  writeFileSync(path, bytes)
  return path
}

async function colourAt(map, zoom, { lat, lon }) {
  const x = ((lon + 180) / 360) * 2 ** zoom
  const y = ((1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI) / 2) * 2 ** zoom
  const { data, channels } = decode(await map.tile({ zoom, x: Math.floor(x), y: Math.floor(y) }))
  const start = channels * (256 * Math.floor(256 * (y % 1)) + Math.floor(256 * (x % 1)))
  const [red, green, blue, opacity] = data.subarray(start, start + channels)
  return opacity === 0 ? 'clear' : ['red', 'green', 'blue'][[red, green, blue].findIndex((value) => value > 150)]
}

/** Version 3 with nothing compressed, holding the one tile of zoom 0. */
function pmtiles(tile, type) {
  const [header, directory, metadata] = [Buffer.alloc(127), Buffer.from([1, 0, 1, tile.length, 1]), Buffer.from('{}')]
  header.write('PMTiles\x03')
  const sections = [127, 5, 132, 2, 134, 0, 134, tile.length, 1]
  sections.forEach((value, index) => header.writeUInt32LE(value, 8 + 8 * index))
  header.set([1, 1, type], 97)
  return Buffer.concat([header, directory, metadata, Buffer.from(tile)])
}

it.each(['alpha.tif', 'jpeg-mask.tif', '16-bit-no-data.tif', 'big-endian.tif', 'tiles.mbtiles'])(
  '%s lies where it should',
  async (name) => {
    const map = await opened(join(FIXTURES, name))
    expect(map.coverage).toMatchObject({ maxZoom: 15, bounds: { west: expect.closeTo(3.1, 1) } })
    for (const [colour, place] of Object.entries(QUARTERS)) expect(await colourAt(map, 15, place)).toBe(colour)
    expect(await colourAt(map, 13, { lat: 46.416, lon: 3.124 })).toBe('green')
    expect(await map.tile({ zoom: 15, x: 0, y: 0 })).toBeUndefined()
  },
)

it('reads MBTiles without writing beside them, and shows their attribution as text', async () => {
  const folder = scratchFolder()
  copyFileSync(join(FIXTURES, 'tiles.mbtiles'), join(folder, 'map'))
  expect((await opened(join(folder, 'map'))).coverage.credit).toBe('© Oxturn')
  expect(readdirSync(folder)).toEqual(['map'])
})

it('reads PMTiles', async () => {
  const map = await opened(written(pmtiles('picture', 2)))
  expect(Buffer.from(await map.tile({ zoom: 0, x: 0, y: 0 })).toString()).toBe('picture')
})

it.each([
  ['vector tiles', pmtiles('lines', 1)],
  ['cut short', pmtiles('picture', 2).subarray(0, -2)],
  ['MBTiles file is damaged', readFileSync(join(FIXTURES, 'tiles.mbtiles')).subarray(0, 3000)],
  ['cut short', readFileSync(join(FIXTURES, 'alpha.tif')).subarray(0, -200)],
  ['compressed with WebP', readFileSync(join(FIXTURES, 'webp.tif'))],
  ['none of them', 'hello'],
])('names the cause: %s', async (cause, bytes) => {
  await expect(openMap(written(bytes))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(cause),
  })
})

it('tells imagery from terrain', async () => {
  const { bytes } = tiffFile('dem', { size: 4, corner: [8, 47], step: 0.01, heightAt: () => 400 })
  expect([await isMapFile(written(bytes)), await isMapFile(join(FIXTURES, 'alpha.tif'))]).toEqual([false, true])
})

describe.skipIf(!DATA)('the reference data (skipped without OXTURN_TEST_DATA)', () => {
  const manifest = DATA ? JSON.parse(readFileSync(join(DATA, 'manifest.json'), 'utf8')) : []
  it.each(manifest.filter(({ file }) => file.startsWith('tiles/')))('$file', async ({ file, truth }) => {
    const map = await opened(join(DATA, file))
    expect(await map.countTiles()).toBe(truth.tile_count ?? truth.header.addressed_tiles_count)
    expect(map.coverage.maxZoom).toBe(truth.zooms?.at(-1) ?? truth.header.max_zoom)
    for (const { z, x, y_xyz, sha256 } of truth.tiles) {
      const tile = await map.tile({ zoom: z, x, y: y_xyz })
      expect(createHash('sha256').update(tile).digest('hex')).toBe(sha256)
    }
  })
})
