import { closeSync, fchmodSync, fsyncSync, openSync, rmSync, writeFileSync, type Stats } from 'node:fs'
import { mkdir, open, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { clearAbandonedDrafts, discard, draftIn } from './drafts'
import { renameWithRetries, renameWithRetriesSync } from './rename'
import { targetOf, targetOfSync } from './target'
import { explained, explaining } from './write-error'

export type Content = string | Uint8Array | Iterable<string>

interface WriteOptions {
  /** For a cache's many files: a power cut may empty it, and its folder is not searched for abandoned drafts. */
  disposable?: boolean
}

/** With the folders above it. Resolves to the topmost that it had to make. */
export function makeFolder(folder: string): Promise<string | undefined> {
  return mkdir(folder, { recursive: true }).catch((error: unknown) => Promise.reject(explained(folder, error)))
}

/**
 * Afterwards the file holds all of `content`, or else what it held before and a `WriteError` says why. Its folder must
 * exist. The libraries for this (write-file-atomic, atomically) take a short write on a full disk for success.
 */
export async function writeWhole(
  path: string,
  content: Content | AsyncIterable<Uint8Array>,
  { disposable }: WriteOptions = {},
): Promise<void> {
  try {
    const target = await targetOf(path)
    // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
    if (target.stats && !target.stats.isFile()) return await writeFile(path, content)
    const folder = dirname(target.path)
    if (!disposable) await clearAbandonedDrafts(folder)
    const draft = draftIn(folder)
    try {
      await writeDraft(draft, content, { earlier: target.stats, disposable })
      await renameWithRetries(draft, target.path)
    } catch (error) {
      await discard(draft)
      throw error
    }
    if (!disposable) await syncFolder(folder)
  } catch (error) {
    throw explained(path, error)
  }
}

/** As `writeWhole`, for a regular file that must be on the disk before the next line runs. */
export function writeWholeSync(path: string, content: Content): void {
  explaining(path, () => {
    const target = targetOfSync(path)
    const folder = dirname(target.path)
    const draft = draftIn(folder)
    try {
      writeDraftSync(draft, content, target.stats)
      renameWithRetriesSync(draft, target.path)
    } catch (error) {
      attempt(() => rmSync(draft))
      throw error
    }
    void syncFolder(folder).then(() => clearAbandonedDrafts(folder))
  })
}

/** Makes a new file with the owner and mode of an `earlier` one, where the disk has such things: FAT has not. */
export async function writeDraft(
  draft: string,
  content: Content | AsyncIterable<Uint8Array>,
  { earlier, disposable }: WriteOptions & { earlier?: Stats },
): Promise<void> {
  const file = await open(draft, 'wx', earlier?.mode)
  try {
    if (earlier) await Promise.allSettled([file.chmod(earlier.mode), file.chown(earlier.uid, earlier.gid)])
    await writeFile(file, content)
    if (!disposable) await file.sync()
  } finally {
    await file.close()
  }
}

function writeDraftSync(draft: string, content: Content, earlier?: Stats): void {
  const file = openSync(draft, 'wx', earlier?.mode)
  try {
    if (earlier) attempt(() => fchmodSync(file, earlier.mode))
    for (const part of typeof content === 'string' || content instanceof Uint8Array ? [content] : content)
      writeFileSync(file, part)
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}

/** Makes a rename outlast a power cut. Windows cannot do this for a folder, and the file is whole either way. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined)
  await handle?.sync().catch(() => undefined)
  await handle?.close().catch(() => undefined)
}

function attempt(action: () => void): void {
  try {
    action()
  } catch {
    // The caller does as well without it.
  }
}
