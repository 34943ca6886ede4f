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
  const stats = await stat(path).catch((error: unknown) =>
    codeOf(error) === 'ENOENT' ? undefined : Promise.reject(error),
  )
  refuseFolder(path, stats)
  if (stats) await access(path, constants.W_OK)
  const link = await readlink(path).catch(() => undefined)
  return link && (!stats || stats.isFile()) ? targetOf(resolve(await realpath(dirname(path)), link)) : { path, stats }
}

export function targetOfSync(path: string): Target {
  const stats = statSync(path, { throwIfNoEntry: false })
  refuseFolder(path, stats)
  if (stats) accessSync(path, constants.W_OK)
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
  return isLink ? targetOfSync(resolve(realpathSync(dirname(path)), readlinkSync(path))) : { path, stats }
}

function refuseFolder(path: string, stats: Stats | undefined): void {
  if (stats?.isDirectory()) throw new WriteError(path, 'it is a folder')
}
