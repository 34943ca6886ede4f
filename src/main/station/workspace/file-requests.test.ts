import { expect, it } from 'vitest'
import { Inbox } from '../host/inbox'
import { chosen } from '../testing/test-station'
import { fileHandlers } from './file-requests'

it('parses no large file while a vehicle is armed', async () => {
  let armed = true
  const { identifyFiles } = fileHandlers({ inbox: new Inbox('unused'), isAnyArmed: () => armed }).requests
  const road = (padding) => [chosen('road.wkt', `LINESTRING (8 47, 8.1 47)${' '.repeat(padding)}`)]
  expect(await identifyFiles(road(0))).toBe('roads')
  await expect(identifyFiles(road(5e6))).rejects.toThrow('A vehicle is armed')
  armed = false
  expect(await identifyFiles(road(5e6))).toBe('roads')
})
