import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import * as promises from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { scratchFolder } from '../formats/testing/folders'
import { contentsOf, smallDisk, systemError } from './testing/disks'
import { writeWhole, writeWholeSync } from './write-file'

vi.mock('node:fs', { spy: true })
vi.mock('node:fs/promises', { spy: true })
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }))
afterEach(() => vi.resetAllMocks())

const isWindows = process.platform === 'win32'
const LONG = 'ä'.repeat(20_000)

function withEarlier(folder = scratchFolder()) {
  const path = join(folder, 'site.oxturn')
  fs.writeFileSync(path, 'earlier')
  return { folder, path }
}

describe.each([
  { name: 'writeWhole', write: writeWhole, rename: promises.rename, access: promises.access },
  {
    name: 'writeWholeSync',
    write: async (...values) => writeWholeSync(...values),
    rename: fs.renameSync,
    access: fs.accessSync,
  },
])('$name', ({ write, rename, access }) => {
  const failing = (code) => () => {
    throw systemError(code)
  }

  it.for([
    ['text', () => LONG],
    ['bytes', () => Buffer.from(LONG)],
    ['parts', () => [LONG.slice(0, 9), LONG.slice(9)].values()],
  ])('writes all of its %s, or on a nearly full disk keeps the earlier file', async ([, content], context) => {
    const disk = await smallDisk(context)
    const { folder, path } = withEarlier(disk.folder)
    disk.fill(8)
    await expect(write(path, content())).rejects.toThrow(`${path} cannot be written: the disk is full.`)
    expect(contentsOf(folder)).toEqual({ 'site.oxturn': 'earlier' })
    disk.makeRoom()
    await write(path, content())
    expect(contentsOf(folder)).toEqual({ 'site.oxturn': LONG })
  })

  it('names what is in the way', async () => {
    const { folder, path } = withEarlier()
    await expect(write(join(folder, 'gone', 'a'), '')).rejects.toThrow('there is no such folder')
    await expect(write(folder, '')).rejects.toThrow('it is a folder')
    // Nothing is read-only to root, as whom the tests may run.
    access.mockImplementationOnce(failing('EACCES'))
    await expect(write(path, '')).rejects.toThrow('read-only')
    expect(contentsOf(folder)).toEqual({ 'site.oxturn': 'earlier' })
  })

  it("passes on the content's own error", async () => {
    const { folder, path } = withEarlier()
    function* parts() {
      yield 'half'
      throw new RangeError('no more')
    }
    await expect(write(path, parts())).rejects.toThrow(RangeError)
    expect(contentsOf(folder)).toEqual({ 'site.oxturn': 'earlier' })
  })

  it.skipIf(isWindows)('keeps the mode, and writes through links, even to a file that is not there yet', async () => {
    const { path } = withEarlier()
    fs.chmodSync(path, 0o660)
    const links = scratchFolder()
    fs.symlinkSync(path, join(links, 'to-earlier'))
    fs.symlinkSync('later', join(links, 'to-later'))
    await write(join(links, 'to-earlier'), 'one')
    await write(join(links, 'to-later'), 'two')
    expect([fs.readFileSync(path, 'utf8'), fs.statSync(path).mode & 0o777]).toEqual(['one', 0o660])
    expect(contentsOf(links)).toEqual({ 'to-earlier': 'one', 'to-later': 'two', later: 'two' })
  })

  it('waits for a file that Windows says is held open, but not for ever', async () => {
    const { folder, path } = withEarlier()
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) rename.mockImplementationOnce(failing(code))
    await write(path, 'later')
    rename.mockImplementation(failing('EBUSY'))
    await expect(write(path, 'never')).rejects.toThrow('another program holds it open')
    expect(contentsOf(folder)).toEqual({ 'site.oxturn': 'later' })
  })

  it("clears a killed run's draft, and leaves a running one's", async () => {
    const { folder, path } = withEarlier()
    const [killed, namesake, running] = [999_999_999, process.pid, process.ppid].map(
      (pid) => `.oxturn-${pid}-0123abcd-1.draft`,
    )
    for (const name of [killed, namesake, running]) fs.writeFileSync(join(folder, name), 'half')
    await write(path, 'later')
    await vi.waitFor(() => expect(contentsOf(folder)).toEqual({ 'site.oxturn': 'later', [running]: 'half' }), 20_000)
  })
})

it.skipIf(isWindows)('writes into a pipe rather than replace it', async () => {
  const pipe = join(scratchFolder(), 'pipe')
  spawnSync('mkfifo', [pipe])
  const [read] = await Promise.all([promises.readFile(pipe, 'utf8'), writeWhole(pipe, 'through')])
  expect([read, fs.statSync(pipe).isFIFO()]).toEqual(['through', true])
})
