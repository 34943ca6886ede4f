import { accessSync, constants, lstatSync, readlinkSync, realpathSync, statSync, type Stats } from 'node:fs'
import { access, readlink, realpath, stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { codeOf, WriteError } from './write-error'

/** What a write would replace. */
export interface Target {
  /** At the end of any symbolic links, so that they are kept. */
  path: string
  /** Undefined if nothing is there yet. */
  stats?: Stats
}

/** Refuses a folder, and a read-only file, which a rename would replace all the same. */
export async function targetOf(path: string): Promise<Target> {
  try {
    const stats = refusingFolder(path, await stat(path))
    await access(path, constants.W_OK)
    return { path: stats.isFile() ? await realpath(path) : path, stats }
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error
    const folder = await realpath(dirname(path))
    const link = await readlink(path).catch(() => undefined)
    return link ? targetOf(resolve(folder, link)) : { path }
  }
}

export function targetOfSync(path: string): Target {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats) {
    accessSync(path, constants.W_OK)
    return { path: realpathSync(path), stats: refusingFolder(path, stats) }
  }
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? targetOfSync(resolve(realpathSync(dirname(path)), readlinkSync(path))) : { path }
}

function refusingFolder(path: string, stats: Stats): Stats {
  if (stats.isDirectory()) throw new WriteError(path, 'it is a folder')
  return stats
}
