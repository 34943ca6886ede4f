import { expect, it } from 'vitest'
import { scratchFolder } from '../formats/testing/folders'
import { contentsOf } from '../storage/testing/disks'
import { FlightLibrary } from './library'

it('replaces a downloaded log only by one that holds all of it', async () => {
  const folder = scratchFolder()
  const library = new FlightLibrary(folder)
  for (const content of ['take-off', 'take-off, landing', 'take'])
    await library.keepLog('log1.bin', Buffer.from(content), 0)
  expect(contentsOf(folder)).toEqual({
    '1970-01-01T00-00-00-000Z-log1.bin': 'take-off, landing',
    '1970-01-01T00-00-00-000Z-log1-2.bin': 'take',
  })
})
