import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, statfsSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const NO_SMALL_DISK = 'A small disk needs Linux, and leave to run `unshare -rm`.'

export interface SmallDisk {
  folder: string
  /** Takes up all of its room but `freeKb`, in place of any earlier filling. */
  fill(freeKb?: number): void
  makeRoom(): void
  remove(): Promise<void>
}

/** A real file system, in memory. A child process holds it mounted, and others reach it through that child's root. */
export async function mountSmallDisk(sizeKb = 2048): Promise<SmallDisk | undefined> {
  const mountPoint = mkdtempSync(join(tmpdir(), 'oxturn-disk-'))
  const script = `mount -t tmpfs -o size=${sizeKb}k none "$0" && mkdir "$0/files" && echo mounted && exec cat`
  const holder = spawn('unshare', ['-rm', 'sh', '-c', script, mountPoint], { stdio: ['pipe', 'pipe', 'ignore'] })
  const removed = once(holder, 'close')
    .catch(() => undefined)
    .then(() => rmSync(mountPoint, { recursive: true }))
  if (!(await Promise.race([once(holder.stdout, 'data'), removed]))) return undefined

  const root = `/proc/${holder.pid}/root${mountPoint}`
  const filler = join(root, 'filler')
  const makeRoom = (): void => rmSync(filler, { force: true })
  return {
    folder: join(root, 'files'),
    fill(freeKb = 0) {
      makeRoom()
      const { bavail, bsize } = statfsSync(root)
      writeFileSync(filler, Buffer.alloc(bavail * bsize - 1024 * freeKb))
    },
    makeRoom,
    remove() {
      holder.stdin.end()
      return removed
    },
  }
}
