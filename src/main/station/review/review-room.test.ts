import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { fixAt, logOf } from '../../logs/testing/writers'
import { chosen, testStation } from '../testing/test-station'

const fixes = (from, count) => Array.from({ length: count }, (_, index) => fixAt(from + index))

it('shelves recordings that were made side by side as one flight, and passes over other files', async () => {
  const { requests, dataFolder } = testStation()
  const folder = join(dataFolder, 'flights')
  mkdirSync(folder)
  const tail = (from, count) => logOf('tlog', fixes(from, count)).subarray(logOf('tlog', []).length)
  const files = {
    'a.tlog': tail(0, 500),
    'b.tlog': tail(5, 600),
    'c.tlog': tail(5000, 50),
    'd.bin': logOf('dataflash', fixes(0, 9)),
    'e.tlog': 'junk',
    'f.txt': '',
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  expect(
    (await requests.listFlights()).map(({ id, links, durationS }) => [id, links, durationS && Math.round(durationS)]),
  ).toEqual([
    ['d.bin', 0, null],
    ['c.tlog', 1, 10],
    ['a.tlog', 2, 121],
  ])
  await requests.openFlight('a.tlog')
  expect((await requests.getReview()).log.sorties).toHaveLength(1)
  await expect(requests.openFlight('../recent.json')).rejects.toThrow('no longer in the library')
})

it('replays by the time of the log, and shows a silence in it as stale', async () => {
  const { requests } = testStation()
  const log = [chosen('flight', logOf('tlog', [...fixes(0, 100), ...fixes(400, 100)]))]
  expect(await requests.identifyFiles(log)).toBe('log')
  await requests.openLogs(log)
  expect(await requests.replayAt(10)).toMatchObject([
    { name: 'UAV 1', ageMs: 0, telemetry: { heightM: 20, mode: 'AUTO', armed: true } },
  ])
  expect((await requests.replayAt(50))[0].ageMs).toBeCloseTo(30_200, -1)
  await requests.closeReview()
  await expect(requests.replayAt(0)).rejects.toThrow('No log is open')
})

it.each([
  ['', 'The file is empty'],
  ['name,lat,lon', 'This is not a MAVLink .tlog'],
  [logOf('ulog', []), 'ends before its first record'],
])('names what is wrong with a file that is no log (%#)', async (content, message) => {
  const { requests } = testStation()
  await expect(requests.openLogs([chosen('x.ulg', content)])).rejects.toThrow(message)
  expect(await requests.getReview()).toEqual({ status: 'closed' })
})
