import { lstat, mkdir, readdir, readFile, rm, rmdir } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { clearAbandonedDrafts, discard, draftIn, SWAP } from './drafts'
import { withLock } from './lock'
import { renameWithRetries } from './rename'
import { targetOf, type Target } from './target'
import { explained, WriteError } from './write-error'
import { makeFolder, syncFolder, writeDraft, writeWhole } from './write-file'

export interface OutputFile {
  name: string
  text: string
}

interface Step {
  /** The file to name if it fails. */
  path: string
  take(): Promise<void>
  undo(): Promise<void>
}

/**
 * Writes all of `files` into `folder`, which is made if need be, or else leaves it as it was and throws a `WriteError`.
 * `isStale` names the files of an earlier set, which go with success. No earlier file ever lies beside a new one.
 */
export async function writeFiles(
  folder: string,
  files: OutputFile[],
  isStale: (name: string) => boolean = () => false,
): Promise<void> {
  const made = await makeFolder(resolve(folder))
  try {
    await withLock(join(folder, '.oxturn'), () => replace(folder, files, isStale))
  } catch (error) {
    if (made) await removeEmpty(resolve(folder), made)
    throw explained(folder, error)
  }
}

async function replace(folder: string, files: OutputFile[], isStale: (name: string) => boolean): Promise<void> {
  await clearAbandonedDrafts(folder)
  const draft = draftIn(folder)
  try {
    await swap(await prepare(folder, draft, files, isStale), draft)
  } catch (error) {
    if (!(error instanceof UnfinishedSwap)) await discard(draft)
    throw error
  }
  await syncFolder(folder)
  await discard(draft)
}

/** Writes the drafts, and lists the steps that put them in place. */
async function prepare(
  folder: string,
  draft: string,
  files: OutputFile[],
  isStale: (name: string) => boolean,
): Promise<Step[]> {
  const [fresh, earlier] = [join(draft, SWAP.new), join(draft, SWAP.earlier)]
  for (const part of [draft, fresh, earlier]) await mkdir(part)
  const moveOut = (name: string): Step => move(join(folder, name), join(earlier, name), join(folder, name))
  const stale = (await readdir(folder, { withFileTypes: true })).filter(
    (entry) => isStale(entry.name) && !entry.isDirectory() && !files.some(({ name }) => name === entry.name),
  )
  const [outward, inward, linked]: Step[][] = [[], [], []]
  for (const { name, text } of files) {
    const path = join(folder, name)
    try {
      const target = await targetOf(path)
      const { stats } = target
      if ((await lstat(path).catch(() => undefined))?.isSymbolicLink()) {
        linked.push(await rewrite(path, text, target))
        continue
      }
      await writeDraft(join(fresh, name), text, { earlier: stats })
      // The first file, which is the project, is then out of its place for the shortest time.
      if (stats) outward.unshift(moveOut(name))
      inward.push(move(join(fresh, name), path, path))
    } catch (error) {
      throw explained(path, error)
    }
  }
  const turn = move(earlier, join(draft, SWAP.replaced), folder)
  return [...stale.map(({ name }) => moveOut(name)), ...outward, turn, ...linked, ...inward]
}

function move(from: string, to: string, path: string): Step {
  return { path, take: () => renameWithRetries(from, to), undo: () => renameWithRetries(to, from) }
}

/** The file behind a symbolic link may be on another disk, out of a rename's reach. */
async function rewrite(path: string, text: string, target: Target): Promise<Step> {
  const before = target.stats?.isFile() ? await readFile(path) : undefined
  async function undo(): Promise<void> {
    if (before) await writeWhole(path, before)
    else if (!target.stats) await rm(target.path)
  }
  return { path, take: () => writeWhole(path, text), undo }
}

class UnfinishedSwap extends WriteError {}

async function swap(steps: Step[], draft: string): Promise<void> {
  const taken: Step[] = []
  for (const step of steps) {
    try {
      await step.take()
      taken.unshift(step)
    } catch (error) {
      try {
        for (const { undo } of taken) await undo()
      } catch {
        throw new UnfinishedSwap(step.path, `the disk failed midway, and the missing files are kept in ${draft}`)
      }
      throw explained(step.path, error)
    }
  }
}

/** From `folder` up to `top`. */
async function removeEmpty(folder: string, top: string): Promise<void> {
  for (let path = folder; path.length >= top.length; path = dirname(path)) await rmdir(path).catch(() => undefined)
}
