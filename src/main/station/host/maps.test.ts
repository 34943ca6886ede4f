import { copyFileSync, createReadStream, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../../formats/testing/folders'
import { plainTile, startTileServer } from '../../maps/testing/tile-server'
import { chosen, testStation } from '../testing/test-station'

const MAP = join(__dirname, '..', '..', 'maps', 'fixtures', 'tiles.mbtiles')
const firstOf = async ({ requests }) => (await requests.getMaps()).imported[0]
const tileOf = (station, id) => station.tile(`/maps/${id}/13/4166/2900`)

it("reads the user's file where it is, remembers it, and never deletes it", async () => {
  const path = join(scratchFolder(), 'farm.mbtiles')
  copyFileSync(MAP, path)
  const station = testStation()
  const file = station.inbox.admit(path)
  expect(await station.requests.identifyFiles([file])).toBe('map')
  await station.requests.importMap(file)
  await station.requests.importMap(file)
  expect(JSON.stringify(await station.requests.getMaps())).not.toContain(path)

  const restarted = testStation({ dataFolder: station.dataFolder })
  const { id } = await firstOf(restarted)
  expect(await tileOf(restarted, id)).toMatchObject({ status: 200, headers: { 'Content-Type': 'image/png' } })
  await restarted.requests.removeMap(id)
  expect([await firstOf(restarted), (await tileOf(restarted, id)).status]).toEqual([undefined, 204])
  expect(existsSync(path)).toBe(true)

  await station.requests.importMap(file)
  rmSync(path)
  expect(await firstOf(testStation({ dataFolder: station.dataFolder }))).toMatchObject({
    coverage: null,
    status: 'The file is no longer there.',
  })
})

it("keeps a browser's copy for as long as the map is listed, and none of a bad file", async () => {
  const station = testStation()
  const copies = () => readdirSync(join(station.dataFolder, 'maps', 'copies'))
  await expect(station.requests.importMap(chosen('notes.txt', 'hello'))).rejects.toThrow('notes.txt: Maps are read')
  await station.requests.importMap(await station.inbox.receive('farm.mbtiles', createReadStream(MAP)))
  expect(copies()).toHaveLength(1)
  await station.requests.removeMap((await firstOf(station)).id)
  expect(copies()).toEqual([])
})

it('asks a tile server only while it is the chosen one', async () => {
  const server = await startTileServer(plainTile([0, 0, 0]))
  onTestFinished(server.close)
  const station = testStation()
  expect((await station.requests.getMaps()).online).toBeNull()
  await station.requests.chooseOnlineMap({ name: 'Own', url: server.url, credit: 'Us', maxZoom: 19 })
  const { id } = (await station.requests.getMaps()).online
  expect(server.requests).toHaveLength(0)
  expect((await tileOf(station, id)).status).toBe(200)
  await station.requests.chooseOnlineMap(null)
  expect((await station.tile(`/maps/${id}/1/0/0`)).status).toBe(204)
  expect(server.requests).toHaveLength(1)
})
