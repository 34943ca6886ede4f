import { randomBytes } from 'node:crypto'
import { lstat, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { isWriterAlive } from './processes'
import { renameWithRetries } from './rename'

const DRAFT = /^\.oxturn-(\d+)-([0-9a-f]{8})-\d+\.draft$/
/** Tells this process from an earlier one with the same id, as every run in a container has. */
const RUN = randomBytes(4).toString('hex')
let drafted = 0

/**
 * The draft of a set of files is a folder of these. The earlier files move into `earlier`; that is renamed `replaced`;
 * then the files in `new` move out. So wherever a run is killed, what is left shows which set to complete.
 */
export const SWAP = { new: 'new', earlier: 'earlier', replaced: 'replaced' }

/** Named for this process, so that another can tell when it has been abandoned. */
export function draftIn(folder: string): string {
  return join(folder, `.oxturn-${process.pid}-${RUN}-${++drafted}.draft`)
}

/** Never fails: whatever led here matters more, and what stays is cleared by a later run. */
export function discard(draft: string): Promise<void> {
  return rm(draft, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined)
}

/** Clears what killed runs have left in a folder, and completes a set of files that one was swapping. Never fails. */
export async function clearAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [, pid, run] = DRAFT.exec(name) ?? []
    if (pid && run !== RUN) await clearIfAbandoned(folder, join(folder, name), Number(pid)).catch(() => undefined)
  }
}

async function clearIfAbandoned(folder: string, draft: string, pid: number): Promise<void> {
  const stats = await lstat(draft)
  if (pid !== process.pid && isWriterAlive(pid, stats.mtimeMs)) return
  if (stats.isDirectory()) await completeSwap(folder, draft)
  await discard(draft)
}

async function completeSwap(folder: string, draft: string): Promise<void> {
  const parts = await readdir(draft)
  const part = parts.includes(SWAP.replaced) ? SWAP.new : SWAP.earlier
  if (!parts.includes(part)) return
  const present = await readdir(folder)
  for (const name of await readdir(join(draft, part)))
    if (!present.includes(name)) await renameWithRetries(join(draft, part, name), join(folder, name))
}
