import { cpSync, lstatSync, mkdirSync, readdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, expect, it, vi } from 'vitest'
import { scratchFolder } from '../formats/testing/folders'
import { clearAbandonedDrafts } from './drafts'
import { contentsOf, smallDisk, systemError } from './testing/disks'
import { writeFiles } from './write-files'

vi.mock('node:fs/promises', { spy: true })
afterEach(() => vi.resetAllMocks())

const EARLIER = { project: 'old', 'uav-1': 'old', 'uav-2': 'old', 'uav-3': 'old', notes: 'own' }
const PLAN = { project: 'new', schedule: 'new', 'uav-1': 'new', 'uav-2': 'new' }
const LATER = { ...PLAN, notes: 'own' }
/** Four files go out, the draft turns, and four come in. */
const RENAMES = [...Array(9).keys()]

const write = (folder, files = PLAN) =>
  writeFiles(
    folder,
    Object.entries(files).map(([name, text]) => ({ name, text })),
    (name) => name.startsWith('uav'),
  )

function withEarlier(folder = scratchFolder()) {
  for (const [name, text] of Object.entries(EARLIER)) writeFileSync(join(folder, name), text)
  return folder
}

/** `before` is given the number of each rename, from 0. */
function watchRenames(before) {
  let count = 0
  rename.mockImplementation(async (from, to) => {
    before(count++)
    renameSync(from, to)
  })
}

const failRenames = (isFailing) =>
  watchRenames((index) => {
    if (isFailing(index)) throw systemError('EIO')
  })

it('on a nearly full disk leaves the folder as it was, and makes no new one', async (context) => {
  const disk = await smallDisk(context)
  const folder = withEarlier(disk.folder)
  disk.fill(12)
  await expect(write(folder)).rejects.toThrow('uav-2 cannot be written: the disk is full.')
  await expect(write(join(folder, 'plans', 'today'))).rejects.toThrow('the disk is full')
  expect(contentsOf(folder)).toEqual(EARLIER)
  disk.makeRoom()
  await write(folder)
  expect(contentsOf(folder)).toEqual(LATER)
})

it.each(RENAMES)('puts everything back when rename %i fails', async (failing) => {
  const folder = withEarlier()
  failRenames((index) => index === failing)
  await expect(write(folder)).rejects.toThrow('the disk has failed')
  expect(contentsOf(folder)).toEqual(EARLIER)
})

it('keeps the earlier files, and says where, when they cannot be put back', async () => {
  const folder = withEarlier()
  failRenames((index) => index >= 4)
  const { message } = await write(folder).catch((error) => error)
  const kept = contentsOf(/kept in (.*)\.$/.exec(message)[1])
  expect({ ...kept.earlier, notes: 'own' }).toEqual(EARLIER)
})

it('never mixes the sets, and wherever it is killed, a later run completes one of them', async () => {
  const folder = withEarlier()
  const killed = []
  watchRenames((index) => cpSync(folder, (killed[index] = scratchFolder()), { recursive: true }))
  await write(folder)
  vi.resetAllMocks()

  const outcomes = []
  for (const left of killed) {
    const texts = Object.values(contentsOf(left))
    expect(texts.includes('old') && texts.includes('new')).toBe(false)
    const draft = readdirSync(left).find((name) => name.endsWith('.draft'))
    renameSync(join(left, draft), join(left, '.oxturn-999999999-0123abcd-1.draft'))
    await clearAbandonedDrafts(left)
    outcomes.push(Object.fromEntries(Object.entries(contentsOf(left)).filter(([name]) => !name.endsWith('.lock'))))
  }
  expect(outcomes).toEqual(RENAMES.map((index) => (index <= 4 ? EARLIER : LATER)))
})

it('takes turns with another writer of the folder', async () => {
  const folder = withEarlier()
  const other = { project: 'other', schedule: 'other', 'uav-1': 'other' }
  await Promise.all([write(folder), write(folder, other)])
  expect([LATER, { ...other, notes: 'own' }]).toContainEqual(contentsOf(folder))
})

it('refuses to replace a folder', async () => {
  const folder = withEarlier()
  mkdirSync(join(folder, 'schedule'))
  await expect(write(folder)).rejects.toThrow('schedule cannot be written: it is a folder.')
  expect(contentsOf(folder)).toEqual({ ...EARLIER, schedule: {} })
})

it.skipIf(process.platform === 'win32')('writes through a link, and takes that back too', async () => {
  const [folder, elsewhere] = [withEarlier(), scratchFolder()]
  renameSync(join(folder, 'project'), join(elsewhere, 'project'))
  symlinkSync(join(elsewhere, 'project'), join(folder, 'project'))
  failRenames((index) => index === 6)
  await expect(write(folder)).rejects.toThrow('the disk has failed')
  expect(contentsOf(folder)).toEqual(EARLIER)
  await write(folder)
  expect([contentsOf(elsewhere), lstatSync(join(folder, 'project')).isSymbolicLink()]).toEqual([
    { project: 'new' },
    true,
  ])
})
