import { randomUUID } from 'node:crypto'
import { readdir, stat, writeFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { discard } from './drafts'
import { isWriterAlive } from './processes'

const CLAIM = /^(.*)\.(\d+)-[0-9a-f]{8}\.lock$/
/** An older claim is taken for a dead process's, whose id has come round again. */
const LONGEST_MS = 30_000
const BACK_OFF_MS = 50

/**
 * Runs `work` while nothing else, in any process, does so for `path`. Each leaves a claim beside it, and withdraws on
 * seeing another. Unlike one shared lock file, a dead process's claim can be removed with no risk of removing a live one.
 */
export async function withLock<T>(path: string, work: () => Promise<T>): Promise<T> {
  for (;;) {
    const claim = `${path}.${process.pid}-${randomUUID().slice(0, 8)}.lock`
    await writeFile(claim, '')
    try {
      if (!(await isContested(path, claim))) return await work()
    } finally {
      await discard(claim)
    }
    await sleep(Math.random() * BACK_OFF_MS)
  }
}

async function isContested(path: string, ownClaim: string): Promise<boolean> {
  // The disk's own clock, which on a file server is not this computer's.
  const nowMs = (await stat(ownClaim)).mtimeMs
  for (const name of await readdir(dirname(path))) {
    const [, subject, pid] = CLAIM.exec(name) ?? []
    if (subject !== basename(path) || name === basename(ownClaim)) continue
    const claim = join(dirname(path), name)
    const ageMs = nowMs - ((await stat(claim).catch(() => undefined))?.mtimeMs ?? 0)
    if (Math.abs(ageMs) < LONGEST_MS && isWriterAlive(Number(pid), Date.now() - ageMs)) return true
    await discard(claim)
  }
  return false
}
