import { readdirSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { scratchFolder } from '../../formats/testing/folders'
import { plainTile, startTileServer } from '../testing/tile-server'
import { TileCache } from './cache'
import { hasRouteTo } from './network'
import { OnlineMap } from './online-map'

const TILE = Buffer.from(plainTile([0, 128, 0]))
const at = (x) => ({ zoom: 5, x, y: 3 })

async function rig(options = {}, template = (url) => url) {
  const server = await startTileServer(TILE)
  onTestFinished(server.close)
  const folder = scratchFolder()
  const source = { name: 'Own', url: template(server.url), credit: 'Us', maxZoom: 10 }
  const map = new OnlineMap(source, { cache: new TileCache(folder), onProblemChange() {}, ...options })
  const age = () => readdirSync(folder).forEach((name) => utimesSync(join(folder, name), 1, 1))
  return { server, map, folder, age, asked: () => server.requests.map(({ url }) => url) }
}

it('asks once for each tile that is looked at and for no other, under its own name', async () => {
  const { map, server, asked } = await rig()
  expect([await map.tile(at(1)), await map.tile(at(1))]).toEqual([TILE, TILE])
  expect(await map.tile({ zoom: 11, x: 0, y: 0 })).toBeUndefined()
  expect(asked()).toEqual(['/5/1/3.png'])
  expect(server.requests[0].headers['user-agent']).toMatch(/^Oxturn\//)
})

it('counts rows from the south for {-y}', async () => {
  const { map, asked } = await rig({}, (url) => url.replace('{y}', '{-y}'))
  await map.tile(at(1))
  expect(asked()).toEqual(['/5/1/28.png'])
})

it('with no network, requests nothing and shows what it has, however old', async () => {
  const hasRoute = vi.fn(() => true)
  const { map, age, asked } = await rig({ hasRoute, restMs: 0 })
  await map.tile(at(1))
  age()
  hasRoute.mockReturnValue(false)
  expect([await map.tile(at(1)), await map.tile(at(2))]).toEqual([TILE, undefined])
  expect([asked().length, map.problem]).toEqual([1, 'There is no network.'])
})

it('does not wait for a silent server when it has an old tile', async () => {
  const { map, server, age } = await rig({ timeoutMs: 3_600_000 })
  await map.tile(at(1))
  age()
  server.answer = () => undefined
  expect(await map.tile(at(1))).toEqual(TILE)
})

it.each([
  ['cannot be reached', () => undefined, 50],
  ['HTTP 429', (response) => response.writeHead(429).end()],
  ['sends no pictures', (response) => response.end('<html>Log in</html>')],
  ['over 8 MB', (response) => response.end(Buffer.concat([TILE, Buffer.alloc(9e6)]))],
])('leaves alone a server that %s, and caches nothing of it', async (problem, answer, timeoutMs = 60_000) => {
  const { map, server, folder, asked } = await rig({ timeoutMs })
  server.answer = answer
  expect([await map.tile(at(1)), await map.tile(at(2))]).toEqual([undefined, undefined])
  expect(map.problem).toContain(problem)
  expect([asked().includes('/5/2/3.png'), readdirSync(folder)]).toEqual([false, []])
})

it('takes a missing tile as a gap, and notices when a server is back', async () => {
  const { map, server } = await rig({ restMs: 0 })
  server.answer = (response) => response.writeHead(503).end()
  await map.tile(at(1))
  expect(map.problem).toContain('503')
  server.answer = (response) => response.writeHead(404).end()
  await map.tile(at(1))
  await vi.waitFor(() => expect(map.problem).toBeNull(), 20_000)
})

it('keeps the cache within its limit, dropping the oldest first', async () => {
  const folder = scratchFolder()
  const cache = new TileCache(folder, 350)
  for (const key of [1, 2, 3, 4, 5]) {
    await cache.put(`${key}`, new Uint8Array(100))
    utimesSync(join(folder, `${key}`), key, key)
  }
  expect(readdirSync(folder).sort()).toEqual(['3', '4', '5'])
})

it('sees no network in loopback and self-assigned addresses', () => {
  const lo = [{ internal: true, address: '127.0.0.1' }]
  const wifi = (address) => ({ lo, wifi: [{ internal: false, address }] })
  const cases = [{ lo }, wifi('fe80::1'), wifi('192.168.1.20')]
  expect(cases.map((interfaces) => hasRouteTo('tiles.example', interfaces))).toEqual([false, false, true])
  expect(hasRouteTo('localhost', { lo })).toBe(true)
})
