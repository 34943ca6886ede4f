import { copyFileSync, createReadStream, existsSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../../formats/testing/folders'
import { plainTile, startTileServer } from '../../maps/testing/tile-server'
import { smallDisk } from '../../storage/testing/disks'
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

it("keeps one station's maps when another changes its own", async () => {
  const [one, two, three] = ['one', 'two', 'three'].map((name) => join(scratchFolder(), `${name}.mbtiles`))
  const first = testStation()
  const { dataFolder } = first
  const second = testStation({ dataFolder })
  const add = (station, path) => {
    copyFileSync(MAP, path)
    return station.requests.importMap(station.inbox.admit(path))
  }
  await Promise.all([add(first, one), add(second, two)])
  await add(second, three)
  await first.requests.chooseOnlineMap({ name: 'Own', url: 'http://127.0.0.1/{z}/{x}/{y}', credit: 'Us', maxZoom: 9 })
  await first.requests.showMap((await firstOf(first)).id, false)
  await second.requests.removeMap((await firstOf(second)).id)
  expect(await testStation({ dataFolder }).requests.getMaps()).toMatchObject({
    imported: [
      { name: 'one.mbtiles', shown: false },
      { name: 'three.mbtiles', shown: true },
    ],
    online: { source: { name: 'Own' } },
  })
})

it('on a full disk refuses an upload and a new map, and can still remove a copy', async (context) => {
  const disk = await smallDisk(context)
  const station = testStation({ dataFolder: disk.folder })
  const upload = () => station.inbox.receive('farm.mbtiles', createReadStream(MAP))
  await station.requests.importMap(await upload())
  disk.fill(4)
  await expect(upload()).rejects.toThrow('farm.mbtiles could not be copied to the station: the disk is full.')
  disk.fill()
  await expect(station.requests.importMap(station.inbox.admit(MAP))).rejects.toThrow('the disk is full')
  expect((await station.requests.getMaps()).imported).toHaveLength(1)
  await station.requests.removeMap((await firstOf(station)).id)
  expect(await firstOf(testStation({ dataFolder: disk.folder }))).toBeUndefined()
})
