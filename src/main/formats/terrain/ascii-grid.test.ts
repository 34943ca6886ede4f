import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { loadInput } from '../input'
import { inspect } from '../inspect/inspect'
import { useOf } from '../site/identify'
import { textFile } from '../testing/files'
import { scratchFolder } from '../testing/folders'
import { openRasters } from './rasters'

const quiet = { warn: () => undefined }
const utm = { ...quiet, crs: 'EPSG:32632' }
const grid = 'ncols 3\nnrows 2\nxllcorner 500000\nyllcorner 5200000\ncellsize 10\nNODATA_value 99\n1.5 2 3\n4 99 6\n'

async function read(text, options = utm, ...others) {
  const [{ lattice, read }] = await openRasters([textFile('dem.asc', text), ...others], options)
  return { ...lattice, heightsM: [...(await read({ left: 0, top: 0, right: 3, bottom: 2 }))] }
}

it.each([
  grid,
  grid.replace('xllcorner 500000', 'XLLCENTER 500005').replace('yllcorner 5200000', 'YLLCENTER\t5200005'),
  `\uFEFF${grid.replaceAll('\n', ' \r\n').replace('1.5', '1,5')}`,
  grid.replace('2 3\n4', '2\n3 4').replaceAll('99', 'nan'),
])('places the first height at the centre of the north-west cell (%#)', async (text) => {
  expect(await read(text)).toEqual({
    origin: [500_005, 5_200_015],
    columnStep: [10, 0],
    rowStep: [0, -10],
    heightsM: [1.5, 2, 3, 4, NaN, 6],
  })
})

it('reads cells that are not square', async () => {
  expect(await read(grid.replace('cellsize 10', 'dx 10\ndy 4'))).toMatchObject({
    origin: [500_005, 5_200_006],
    rowStep: [0, -4],
  })
})

it('reads the .prj beside it, which --crs does not overrule', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'dem.asc'), grid)
  writeFileSync(join(folder, 'dem.prj'), '+proj=utm +zone=33 +datum=WGS84')
  const files = await loadInput(join(folder, 'dem.asc'))
  expect((await inspect(files, utm)).rasters[0].bounds.west).toBeCloseTo(15, 3)
  expect(await useOf(files, quiet)).toBe('terrain')
})

it('takes small cells for degrees, and feet only when told', async () => {
  const degrees = grid.replace('500000', '9').replace('5200000', '47').replace('cellsize 10', 'cellsize 0.001')
  expect((await inspect([textFile('a', degrees)], quiet)).rasters[0].bounds.west).toBeCloseTo(9.0005, 7)
  await expect(read(grid, { crs: 'EPSG:2229' })).rejects.toThrow('--height-unit')
  expect((await read(grid, { ...utm, heightUnit: 'ft' })).heightsM[1]).toBeCloseTo(0.6096, 5)
})

it.each([
  ['--crs', grid, quiet],
  ['5 heights, not 3 × 2', grid.slice(0, -2), utm],
  ['"six" in row 2', grid.replace('6', 'six'), utm],
  ['no number for dx or cellsize', grid.replace('cellsize 10', ''), utm],
  ['64,000,000 heights', grid.replace('nrows 2', 'nrows 1e9'), utm],
  ['outside the reach', grid.replace('500000', '5200000'), utm],
])('names the cause: %s', (cause, text, options) => expect(read(text, options)).rejects.toThrow(cause))
