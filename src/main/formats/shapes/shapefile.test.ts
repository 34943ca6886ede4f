import { expect, it } from 'vitest'
import { areaM2 } from '@shared/project/site'
import { readFields } from '../fields'
import { readRoads } from '../roads'
import { dbfFile, shpFile, square, textFile, zipFile } from '../testing/files'

const UTM_32 =
  'PROJCS["UTM_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",9],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]'
const prj = textFile('FARM.PRJ', `${UTM_32},VERTCS["EGM96",VDATUM["EGM96"],UNIT["Meter",1]]`)
const plot = (x, y, side) => square(500_000 + x, 5_200_000 + y, side)
const records = [[plot(10, 10, 20), plot(0, 0, 100), plot(200, 0, 50)], [plot(400, 0, 10)]]

it.each([5, 15])('reads projected polygons of type %i, with parts and holes', async (type) => {
  const fields = await readFields([zipFile('farm.zip', [shpFile('farm.shp', type, records), prj])])
  expect(fields.map((field) => Math.round(areaM2(field) * 0.9996 ** 2))).toEqual([9600, 2500, 100])
  expect(fields[0].outline[0].lon).toBeCloseTo(9, 9)
})

it('takes names in the code page of the .cpg, and drops deleted records', async () => {
  const sidecars = [prj, dbfFile('farm.dbf', ['*Gone', '\xcf\xee\xeb\xe5']), textFile('farm.cpg', 'ANSI 1251')]
  const fields = await readFields([shpFile('farm.shp', 5, records), ...sidecars])
  expect(fields.map(({ name }) => name)).toEqual(['Поле'])
})

it('reads lines as roads', async () => {
  const roads = await readRoads([
    shpFile('farm.shp', 3, [[plot(0, 0, 9).slice(0, 2), plot(50, 0, 9).slice(0, 3)]]),
    prj,
  ])
  expect(roads.map(({ length }) => length)).toEqual([2, 3])
})

it('without a .prj, warns of degrees and refuses anything else', async () => {
  const warnings = []
  await readFields([shpFile('farm.shp', 5, [[square(8, 47, 0.01)]])], { warn: (text) => warnings.push(text) })
  expect(warnings).toEqual([expect.stringContaining('no .prj')])
  await expect(readFields([shpFile('farm.shp', 5, records)], { warn: () => {} })).rejects.toThrow(/--crs/)
})

it('refuses a file that is cut short, even between records', async () => {
  const { name, bytes } = shpFile('farm.shp', 5, records)
  const firstOnly = shpFile('farm.shp', 5, records.slice(0, 1)).bytes.length
  await expect(readFields([{ name, bytes: bytes.subarray(0, firstOnly) }, prj])).rejects.toThrow(
    /cut short at record 2/,
  )
})

it('says when the .shp itself is missing', async () => {
  await expect(readFields([dbfFile('farm.dbf', ['A']), prj])).rejects.toThrow(/lacks its .shp/)
})
