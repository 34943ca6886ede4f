import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadInput } from '../input'
import { useOf } from '../site/identify'
import { textFile, zipFile } from '../testing/files'
import { scratchFolder } from '../testing/folders'
import { hgtFile, tiffFile } from '../testing/rasters'
import { openRasters } from './rasters'

const heightAt = (column) => (column === 0 ? 3500 : -99)
const sidecar = ({ name }, band, rest = '') =>
  textFile(`${name}.aux.xml`, `<PAMDataset>${rest}<PAMRasterBand band="1">${band}</PAMRasterBand></PAMDataset>`)
const scaled = '<NoDataValue>-9.9E+01</NoDataValue><Offset>100</Offset><Scale>0.1</Scale>'

async function read(...files) {
  const warnings = []
  const [raster] = await openRasters(files, { warn: (text) => warnings.push(text) })
  return { heightsM: [...(await raster.read({ left: 0, top: 0, right: 2, bottom: 1 }))], warnings: warnings.join() }
}

describe.each([
  tiffFile('dem.tif', { size: 2, corner: [9, 47], step: 0.001, heightAt }),
  textFile('dem.asc', 'ncols 2\nnrows 1\nxllcorner 9\nyllcorner 47\ncellsize 0.001\n3500 -99'),
  hgtFile('N47E009.hgt', heightAt),
])('the sidecar of $name', (raster) => {
  it('gives scale, offset and NoData, from beside it or from its archive', async () => {
    const [folder, files] = [scratchFolder(), [raster, sidecar(raster, scaled)]]
    for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes)
    const loaded = await loadInput(join(folder, raster.name))
    expect(await useOf(loaded, {})).toBe('terrain')
    expect((await read(...loaded)).heightsM).toEqual([450, NaN])
    expect((await read(zipFile('dem.zip', files))).heightsM).toEqual([450, NaN])
  })

  it('gives the unit', async () => {
    const { heightsM } = await read(raster, sidecar(raster, `${scaled}<UnitType>ft</UnitType>`))
    expect(heightsM[0]).toBeCloseTo(137.16, 3)
  })

  it('is named if its placement is not applied, or it is damaged', async () => {
    const { warnings } = await read(raster, sidecar(raster, '', '<SRS>EPSG:4258</SRS>'))
    expect(warnings).toMatch(/aux.xml: .* not applied/)
    await expect(read(raster, sidecar(raster, '<Scale>x</Scale>'))).rejects.toThrow('aux.xml: Its Scale, "x", is not')
  })
})
