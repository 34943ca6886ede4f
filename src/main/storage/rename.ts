import { renameSync } from 'node:fs'
import { rename } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from './write-error'

/** What Windows answers while a virus scanner or the search indexer has either file open. */
const HELD_OPEN = new Set<string | undefined>(['EPERM', 'EBUSY', 'EACCES'])
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280]
/** A blocking wait also holds up the heartbeats to the vehicles. */
const BLOCKING_WAITS_MS = WAITS_MS.slice(0, 5)

export async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const waitMs of WAITS_MS) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (!HELD_OPEN.has(codeOf(error))) throw error
      await sleep(waitMs)
    }
  }
  return rename(from, to)
}

export function renameWithRetriesSync(from: string, to: string): void {
  for (const waitMs of BLOCKING_WAITS_MS) {
    try {
      return renameSync(from, to)
    } catch (error) {
      if (!HELD_OPEN.has(codeOf(error))) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs)
    }
  }
  renameSync(from, to)
}
