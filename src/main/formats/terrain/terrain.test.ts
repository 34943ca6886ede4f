import { describe, expect, it } from 'vitest'
import { groundHeightM, terrainGridSchema } from '@shared/geo/terrain'
import { crsOf } from '../crs/crs'
import { textFile, zipFile } from '../testing/files'
import { hgtFile, tiffFile } from '../testing/rasters'
import { gridOf } from './grid'
import { Patch } from './patch'
import { openRasters } from './rasters'
import { readTerrain } from './terrain'

async function read(files, around, options = {}) {
  const warnings = []
  const grids = await readTerrain(files, { around, marginM: 100, warn: (text) => warnings.push(text), ...options })
  grids.forEach((grid) => terrainGridSchema.parse(grid))
  return { grids, warnings: warnings.join('\n'), heightAt: (place) => groundHeightM(grids, place) }
}
const heightAt = async (files, place, options?) => (await read(files, [place], options)).heightAt(place)
const slope = (column, row) => 100 + column + 10 * row

it('brings heights above the ellipsoid to sea level', async () => {
  // At 0°, 0° the EGM96 geoid is 17.16 m above the ellipsoid.
  const tags = { VerticalCSTypeGeoKey: 4979 }
  const file = tiffFile('dsm.tif', { size: 80, corner: [-0.004, 0.004], step: 0.0001, heightAt: () => 100, tags })
  const terrain = await read([file], [{ lat: 0, lon: 0 }])
  expect(terrain.heightAt({ lat: 0, lon: 0 })).toBeCloseTo(82.8, 1)
  expect(terrain.warnings).toContain('EGM96')
})

describe('SRTM tiles', () => {
  it('are placed by name, zipped too, and cropped to the site', async () => {
    const place = { lat: -33.255, lon: -70.5 }
    const terrain = await read([zipFile('tile.zip', [hgtFile('s34w071.hgt', slope)])], [place])
    expect(terrain.heightAt(place)).toBeCloseTo(slope(50, 25.5), 6)
    expect(terrain.grids[0].heightsM.length).toBeLessThan(50)
  })

  it('keep voids unknown', async () => {
    const tile = hgtFile('N47E008.hgt', (column) => (column === 50 ? -32_768 : 400))
    const terrain = await read(
      [tile],
      [
        { lat: 47.5, lon: 8.4 },
        { lat: 47.5, lon: 8.6 },
      ],
    )
    expect([8.45, 8.5].map((lon) => terrain.heightAt({ lat: 47.5, lon }))).toEqual([400, undefined])
  })

  it('join across the date line', async () => {
    const sides = [179.95, -179.95].map((lon) => ({ lat: -16.5, lon }))
    const terrain = await read(
      [hgtFile('S17E179.hgt', (column) => column), hgtFile('S17W180.hgt', (column) => 100 + column)],
      sides,
    )
    expect(sides.map(terrain.heightAt)).toEqual([expect.closeTo(95, 6), expect.closeTo(105, 6)])
  })

  it('give nothing for a site that they do not reach', async () => {
    expect((await read([hgtFile('N47E008.hgt', slope)], [{ lat: 47.5, lon: -171.5 }])).grids).toEqual([])
  })

  it('warn of ground that is all zero', async () => {
    expect((await read([hgtFile('N47E008.hgt', () => 0)], [{ lat: 47.5, lon: 8.5 }])).warnings).toMatch(/is 0 m/)
  })
})

describe('a geographic GeoTIFF', () => {
  const tiff = (tags, heights = slope, corner = [8, 47]) =>
    tiffFile('dem.tif', { size: 20, corner, step: 0.001, heightAt: heights, tags })
  const place = { lat: 46.99, lon: 8.01 }

  it('has its samples at the centres of areas, or on points', async () => {
    expect(await heightAt([tiff({ GTRasterTypeGeoKey: 1 })], place)).toBeCloseTo(slope(9.5, 9.5), 6)
    expect(await heightAt([tiff({ GTRasterTypeGeoKey: 2 })], place)).toBeCloseTo(slope(10, 10), 6)
  })

  it('is converted from feet', async () => {
    expect(await heightAt([tiff({ VerticalUnitsGeoKey: 9002 }, () => 1000)], place)).toBeCloseTo(304.8, 6)
  })

  it.each([
    [{ GDAL_NODATA: '0\0' }, 0],
    [{ GDAL_NODATA: '-99.9\0' }, -99.9],
    [{}, -9999],
    [{}, NaN],
  ])('has voids, declared or not (%#)', async (tags, value) => {
    expect((await read([tiff(tags, () => value)], [place])).grids).toEqual([])
  })

  it('leaves no seam beside its neighbour', async () => {
    const tiles = [tiff({}, () => 100), tiff({}, () => 200, [8.02, 47])]
    expect(await heightAt(tiles, { lat: 46.99, lon: 8.02 })).toBeCloseTo(150, 6)
  })

  it('comes before a coarser tile', async () => {
    expect(await heightAt([hgtFile('N46E008.hgt', () => 1), tiff({}, () => 2)], place)).toBe(2)
  })
})

describe('a projected GeoTIFF', async () => {
  const utm = await crsOf('EPSG:25832')
  const tiff = (size, step, heights, tags = {}) =>
    tiffFile('dem.tif', {
      size,
      corner: [700_000, 5_200_000],
      step,
      heightAt: heights,
      tags: { ProjectedCSTypeGeoKey: 25_832, ...tags },
    })
  const placeOf = (column, row, step) => utm.toLatLon([700_000 + (column + 0.5) * step, 5_200_000 - (row + 0.5) * step])

  it('keeps a slope true and a mast tall', async () => {
    const file = tiff(60, 10, (column, row) => (column === 40 && row === 40 ? 900 : slope(column, row)))
    const terrain = await read([file], [placeOf(10, 10, 10), placeOf(50, 50, 10)])
    for (const [column, row] of [
      [10, 10],
      [17.3, 31.8],
      [50, 12],
    ]) {
      expect(Math.abs(terrain.heightAt(placeOf(column, row, 10)) - slope(column, row))).toBeLessThan(0.1)
    }
    expect(terrain.heightAt(placeOf(40, 40, 10))).toBeCloseTo(900, 0)
    expect(terrain.warnings).toBe('')
  })

  it('says when it is thinned, loses no peak by it, and is not thinned beyond use', async () => {
    const file = tiff(100, 1, (column, row) => (column % 19 === 10 && row % 17 === 10 ? 150 : 100))
    const patch = Patch.whole((await openRasters([file], {}))[0])
    const warnings = []
    const grid = await gridOf(patch, 1000, (text) => warnings.push(text))
    expect(grid.heightsM.length).toBeLessThanOrEqual(1000)
    expect(warnings).toEqual([expect.stringContaining('Thinned from 1.0 m')])
    for (let peak = 0; peak < 5; peak++)
      expect(groundHeightM([grid], placeOf(10 + 19 * peak, 10 + 17 * peak, 1))).toBeCloseTo(150, 0)
    await expect(gridOf(patch, 50, () => {})).rejects.toThrow(/use coarser terrain/)
  })

  it('in feet must say what its heights are in', async () => {
    const place = (await crsOf('EPSG:2263')).toLatLon([1_000_100, 199_900])
    const file = tiffFile('dem.tif', {
      size: 20,
      corner: [1_000_000, 200_000],
      step: 10,
      heightAt: () => 100,
      tags: { ProjectedCSTypeGeoKey: 2263 },
    })
    await expect(heightAt([file], place)).rejects.toThrow(/--height-unit/)
    expect(await heightAt([file], place, { heightUnit: 'ft' })).toBeCloseTo(30.5, 6)
  })
})

it.each([
  [hgtFile('tile.hgt', slope), /N50E008.hgt/],
  [{ name: 'N47E008.hgt', bytes: new Uint8Array(1000) }, /cut short/],
  [
    {
      name: 'dem.tif',
      bytes: tiffFile('', { size: 50, corner: [8.49, 47.51], step: 0.001, heightAt: slope }).bytes.subarray(0, 2000),
    },
    /dem.tif: The GeoTIFF is damaged/,
  ],
  [textFile('dem.asc', '4 5 6'), /none of them/],
])('names what is wrong with a file (%#)', async (file, message) => {
  await expect(read([file], [{ lat: 47.5, lon: 8.5 }])).rejects.toThrow(message)
})
