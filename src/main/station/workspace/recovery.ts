import { readdir, readFile, rm, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { messageOf } from '@shared/errors'
import { readProjectFile, type ProjectFile } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'
import { isWriterAlive } from '../../storage/processes'
import { renameWithRetries } from '../../storage/rename'
import { codeOf } from '../../storage/write-error'

const NAME = /^(\d+)\.oxturn$/

const recoverySchema = z.object({
  /** The file that Save writes to, and when it was last written as far as this station knows. */
  file: z.object({ path: z.string(), modifiedMs: z.number() }).optional(),
  unsaved: z.boolean(),
})
export type Recovery = z.infer<typeof recoverySchema>
export type Snapshot = ProjectFile & { recovery: Recovery }

/** A project as its own file holds it. */
type Saved = ProjectFile & { recovery: Required<Recovery> }

interface Orphan {
  path: string
  writtenMs: number
}

/** Takes over, as `ownPath`, the latest autosave in `folder` whose station is no longer running. */
export async function recover(folder: string, ownPath: string, warn: Warn): Promise<Snapshot | undefined> {
  for (const orphan of await orphansIn(folder)) {
    const { path } = orphan
    try {
      const copy = await readSnapshot(path)
      const saved = await laterSave(copy.recovery, orphan.writtenMs)
      if (!saved) await renameWithRetries(path, ownPath)
      else if (!copy.recovery.unsaved || isDeepStrictEqual(copy.project, saved.project)) await rm(path)
      else await setAsideOlder(orphan, folder, saved, warn)
      return saved ?? copy
    } catch (error) {
      // Another station has just taken it.
      if (codeOf(error) === 'ENOENT') continue
      const kept = await renameWithRetries(path, `${path}.unread`).then(
        () => `${path}.unread`,
        () => path,
      )
      warn(`An autosave could not be recovered, and is kept as ${kept}. ${messageOf(error)}`)
    }
  }
  return undefined
}

/** 0 for a file that is not there. */
export async function modifiedMsOf(path: string): Promise<number> {
  return (await stat(path).catch(() => undefined))?.mtimeMs ?? 0
}

async function orphansIn(folder: string): Promise<Orphan[]> {
  const found = []
  for (const name of await readdir(folder).catch(() => [])) {
    const [path, pid] = [join(folder, name), Number(NAME.exec(name)?.[1])]
    const writtenMs = pid && (await modifiedMsOf(path))
    if (writtenMs && !isWriterAlive(pid, writtenMs)) found.push({ path, writtenMs })
  }
  return found.sort((a, b) => b.writtenMs - a.writtenMs)
}

async function readSnapshot(path: string): Promise<Snapshot> {
  const bytes = await readFile(path)
  const content = readProjectFile({ name: path, bytes })
  return { ...content, recovery: recoverySchema.parse(JSON.parse(bytes.toString()).recovery) }
}

/** What the project's own file holds, if that was saved after the autosave was written and can be read. */
async function laterSave({ file }: Recovery, writtenMs: number): Promise<Saved | undefined> {
  if (!file) return undefined
  const { path } = file
  const modifiedMs = await modifiedMsOf(path)
  if (modifiedMs === file.modifiedMs || modifiedMs < writtenMs) return undefined
  try {
    const content = readProjectFile({ name: path, bytes: await readFile(path) })
    return { ...content, recovery: { file: { path, modifiedMs }, unsaved: false } }
  } catch {
    return undefined
  }
}

async function setAsideOlder({ path, writtenMs }: Orphan, folder: string, saved: Saved, warn: Warn): Promise<void> {
  const kept = join(folder, `older-${Math.round(writtenMs)}.oxturn`)
  await renameWithRetries(path, kept)
  const name = basename(saved.recovery.file.path)
  warn(`${name} is open as it was last saved. Unsaved changes from before that are kept in ${kept}.`)
}
