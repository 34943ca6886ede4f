import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it } from 'vitest'
import { loadInput } from './input'

let folder
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'oxturn-input-'))
  for (const name of ['farm.shp', 'FARM.PRJ', 'farm.dbf', 'farm.kml', 'other.shp', '.DS_Store'])
    await writeFile(join(folder, name), name)
})
afterEach(() => rm(folder, { recursive: true }))

const namesAt = async (name) => (await loadInput(join(folder, name))).map((file) => file.name).sort()

it('loads a Shapefile whole from any of its parts, and another file alone', async () => {
  for (const part of ['farm.shp', 'farm.dbf']) expect(await namesAt(part)).toEqual(['FARM.PRJ', 'farm.dbf', 'farm.shp'])
  expect(await namesAt('farm.kml')).toEqual(['farm.kml'])
})

it('loads a folder without its clutter', async () => {
  expect(await namesAt('')).toEqual(['FARM.PRJ', 'farm.dbf', 'farm.kml', 'farm.shp', 'other.shp'])
})

it('refuses what is missing or too large', async () => {
  await expect(namesAt('lost.kml')).rejects.toThrow(/lost.kml: There is no such file/)
  await truncate(join(folder, 'farm.dbf'), 513 * 1024 * 1024)
  await expect(namesAt('farm.shp')).rejects.toThrow(/larger than the limit of 512 MB/)
})
