import { expect, it } from 'vitest'
import { Recorder } from '../../link/recorder'
import { FakeClock } from '../../link/testing/fake-clock'
import { smallDisk } from '../../storage/testing/disks'
import { Publisher } from './publisher'

it('raises an alert when the log of all links fills its disk', async (context) => {
  const [disk, clock] = [await smallDisk(context), new FakeClock()]
  const log = Recorder.inFolder(disk.folder, 'all', clock)
  disk.fill()
  log.record(Buffer.alloc(20))
  await log.close()
  expect(new Publisher({}, clock, log).snapshot([], []).alerts).toMatchObject([
    { text: 'The flight is not being recorded. The disk is full.' },
  ])
})
