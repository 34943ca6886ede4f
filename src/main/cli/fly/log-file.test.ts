import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { LogFile } from './log-file'

const TIMESTAMP_BYTES = 8
let folder

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'oxturn-log-'))
  vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => rmSync(folder, { recursive: true }))

async function run(frame, { hasFlown }) {
  const log = await LogFile.open(join(folder, 'new', 'flight.tlog'))
  if (frame) log.recorder.record(Buffer.from(frame))
  await log.close({ hasFlown })
}

function logs() {
  const read = (name) => String(readFileSync(join(folder, 'new', name)).subarray(TIMESTAMP_BYTES))
  return Object.fromEntries(readdirSync(join(folder, 'new')).map((name) => [name, read(name)]))
}

it('gives the name to the latest flight, and keeps every earlier one', async () => {
  for (const frame of ['first', 'second', 'third']) await run(frame, { hasFlown: true })
  expect(logs()).toEqual({
    'flight.tlog': 'third',
    'flight.earlier-1.tlog': 'first',
    'flight.earlier-2.tlog': 'second',
  })
  expect(console.error).toHaveBeenCalledWith(expect.stringMatching(/earlier log is now .*flight\.earlier-2\.tlog/))
})

it('leaves the name with the earlier flight if nothing is heard, or nothing flies', async () => {
  await run('flight', { hasFlown: true })
  await run('', { hasFlown: false })
  expect(logs()).toEqual({ 'flight.tlog': 'flight' })
  await run('preflight', { hasFlown: false })
  expect(logs()).toEqual({ 'flight.tlog': 'flight', 'flight.new-1.tlog': 'preflight' })
})

it('refuses a path that cannot be written before anything flies', async () => {
  writeFileSync(join(folder, 'new'), 'a file')
  await expect(run('', { hasFlown: false })).rejects.toThrow(/flight\.tlog cannot be written/)
})
