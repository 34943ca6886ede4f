import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { Inbox } from '../host/inbox'
import { chosen } from '../testing/test-station'
import { fileHandlers } from './file-requests'

function newInbox() {
  const folder = mkdtempSync(join(tmpdir(), 'oxturn-inbox-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return new Inbox(folder)
}

it('knows a map that comes with no path, as one dragged out of a mail does', async () => {
  const { identifyFiles } = fileHandlers({ inbox: newInbox(), isAnyArmed: () => false }).requests
  const base64 = readFileSync('src/main/maps/fixtures/tiles.mbtiles', 'base64')
  expect(await identifyFiles([{ name: 'tiles.mbtiles', base64 }])).toBe('map')
})

it('reads a file only by the ticket that choosing it gave, never by its path', async () => {
  const [inbox, path] = [newInbox(), 'resources/samples/farm.geojson']
  const { identifyFiles } = fileHandlers({ inbox, isAnyArmed: () => false }).requests
  expect(await identifyFiles([inbox.admit(path)])).toBe('project')
  await expect(identifyFiles([{ name: path, ticket: path }])).rejects.toThrow('Choose it again')
})

it('parses no large file while a vehicle is armed', async () => {
  let armed = true
  const { identifyFiles } = fileHandlers({ inbox: newInbox(), isAnyArmed: () => armed }).requests
  const road = (padding) => [chosen('road.wkt', `LINESTRING (8 47, 8.1 47)${' '.repeat(padding)}`)]
  expect(await identifyFiles(road(0))).toBe('roads')
  await expect(identifyFiles(road(5e6))).rejects.toThrow('A vehicle is armed')
  armed = false
  expect(await identifyFiles(road(5e6))).toBe('roads')
})
