import { describe, expect, it } from 'vitest'
import { fixture } from '../testing/files'
import { tiffFile } from '../testing/rasters'
import { openRasters } from './rasters'

async function read(file, window) {
  const warnings = []
  const [raster] = await openRasters([file], { warn: (text) => warnings.push(text) })
  return { heightsM: [...(await raster.read(window))], warnings }
}

describe('a big-endian file', () => {
  // Each height is 250 + row + 100 × column. The first row is void, and in one file not stored at all.
  it.each(['int16', 'float64'])('of %s with a predictor gives its heights', async (type) => {
    const { heightsM } = await read(fixture(`big-endian-${type}.tif`), { left: 2, top: 0, right: 4, bottom: 300 })
    expect([...heightsM.slice(0, 4), heightsM.at(-1)]).toEqual([NaN, NaN, 451, 551, 849])
  })

  it('with the floating-point predictor is refused', async () => {
    await expect(openRasters([fixture('big-endian-predictor-3.tif')], {})).rejects.toThrow('floating-point predictor')
  })
})

describe('exact zeros', () => {
  const dsm = (heightAt, tags) => tiffFile('dsm.tif', { size: 40, corner: [9, 47], step: 1e-4, heightAt, tags })
  const corner = { left: 0, top: 0, right: 2, bottom: 1 }

  it.each([
    ['beside a plateau', (column) => (column < 10 ? 0 : 50)],
    ['round a hillside', (column, row) => (Math.hypot(column - 20, row - 20) > 15 ? 0 : 400 + 3 * column)],
    ['blended into the edge', (column) => (column < 10 ? 0 : column === 10 ? 120 : 300)],
    ['beside ground below sea level', (column) => (column < 10 ? 0 : -60)],
  ])('%s are voids, however far the edge is from the site', async (_, heightAt) => {
    expect(await read(dsm(heightAt), corner)).toEqual({
      heightsM: [NaN, NaN],
      warnings: [expect.stringMatching(/^dsm\.tif: .*zero/)],
    })
  })

  it.each([
    ['bilinear', [24, 73]],
    ['cubic', [-1.2, 9, 98]],
    ['Lanczos', [-1.7, -5.3, 49, 104, 101]],
    ['eightfold', [12, 24, 36, 48, 61, 73, 85]],
    ['void', [-9999]],
  ])('take their %s rim with them, and leave the ground', async (_, rim) => {
    const file = dsm((column) => (column < 10 ? 0 : (rim[column - 10] ?? 97)))
    const { heightsM, warnings } = await read(file, { left: 10, top: 20, right: 20, bottom: 21 })
    expect(heightsM.slice(0, rim.length)).toEqual(rim.map(() => NaN))
    expect(heightsM.at(-1)).toBe(97)
    expect(warnings).toHaveLength(1)
    expect((await read(file, corner)).heightsM).toEqual([NaN, NaN])
  })

  it('are found before heights are brought to sea level', async () => {
    const file = dsm((column) => (column < 10 ? 0 : 300), { VerticalCSTypeGeoKey: 5030 })
    expect((await read(file, corner)).heightsM).toEqual([NaN, NaN])
  })

  it.each([
    ['a beach', (column) => Math.max(0, column - 10) / 2],
    ['a fjord', (column) => Math.max(0, column - 10) * 25],
    ['a beach below a cliff', (column) => (column < 10 ? 0 : column < 18 ? 2 : 60)],
    ['a slope up to a plain', (column) => Math.min(20, Math.max(0, column - 10) * 2)],
    ['a quay', (column) => (column < 10 ? 0 : 3)],
    ['cliffs and coves', (column, row) => (column < 10 ? 0 : row < 20 ? 60 : column - 9)],
  ])('off %s are the sea', async (_, heightAt) => {
    expect(await read(dsm(heightAt), corner)).toEqual({ heightsM: [0, 0], warnings: [] })
  })
})
