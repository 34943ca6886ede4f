import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder } from '../formats/testing/folders'
import { smallDisk } from '../storage/testing/disks'
import { Recorder } from './recorder'
import { FakeClock } from './testing/fake-clock'

const EARLIER = Buffer.from('an earlier flight')
const FRAME_BYTES = 92
const RECORD_BYTES = 8 + FRAME_BYTES

/** It has been given 100 frames, each filled with its number, and the disk has taken the first 40 and part of one. */
async function overfilled(context) {
  const disk = await smallDisk(context)
  const [path, clock] = [join(disk.folder, 'flight.tlog'), new FakeClock()]
  writeFileSync(path, EARLIER)
  disk.fill()
  const recorder = new Recorder(() => path, clock)
  for (let number = 0; number < 100; number++) recorder.record(Buffer.alloc(FRAME_BYTES, number))
  await recorder.flush()
  expect(recorder.problem).toBe('The disk is full.')
  expect((statSync(path).size - EARLIER.length) % RECORD_BYTES).not.toBe(0)
  return { disk, path, clock, recorder }
}

function expectFrames(path, count) {
  const bytes = readFileSync(path)
  expect([bytes.subarray(0, EARLIER.length), bytes.length]).toEqual([EARLIER, EARLIER.length + count * RECORD_BYTES])
  for (let number = 0; number < count; number++) {
    const end = EARLIER.length + (number + 1) * RECORD_BYTES
    expect(bytes.subarray(end - FRAME_BYTES, end)).toEqual(Buffer.alloc(FRAME_BYTES, number))
  }
}

it('tries a full disk again by itself, and once there is room has lost no frame', async (context) => {
  const { disk, path, clock, recorder } = await overfilled(context)
  disk.makeRoom()
  await clock.advance(5000)
  await expect.poll(() => recorder.problem, { timeout: 20_000 }).toBeNull()
  expectFrames(path, 100)
  await recorder.close()
})

it('ends with a whole record on a disk that stays full', async (context) => {
  const { path, recorder } = await overfilled(context)
  await recorder.close()
  expect(recorder.problem).toBe('The disk is full.')
  expectFrames(path, 40)
})

it('cuts off nothing that something else has added', async (context) => {
  const { disk, path, recorder } = await overfilled(context)
  disk.makeRoom()
  appendFileSync(path, Buffer.alloc(4096, 'theirs'))
  disk.fill()
  const before = readFileSync(path)
  await recorder.close()
  expect(readFileSync(path)).toEqual(before)
})

it('holds only so much in memory, and says at the end that frames are missing', async () => {
  const recorder = Recorder.inFolder(scratchFolder(), 'link1', new FakeClock())
  for (let count = 0; count < 11; count++) recorder.record(Buffer.alloc(2 ** 20))
  await recorder.close()
  expect(recorder.problem).toBe('3 frames were lost while the disk was full or slow.')
})
