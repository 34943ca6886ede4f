import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TestContext } from 'vitest'
import { mountSmallDisk, NO_SMALL_DISK, type SmallDisk } from './small-disk'

/** One that lasts as long as the test, which is skipped where there can be none. */
export async function smallDisk({ skip, onTestFinished }: TestContext): Promise<SmallDisk> {
  const disk = (await mountSmallDisk()) ?? skip(NO_SMALL_DISK)
  onTestFinished(disk.remove)
  return disk
}

/** Everything in a folder, hidden or not: the text of each file, and the contents of each folder. */
export function contentsOf(folder: string): Record<string, unknown> {
  return Object.fromEntries(
    readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const path = join(folder, entry.name)
      return [entry.name, entry.isDirectory() ? contentsOf(path) : readFileSync(path, 'utf8')]
    }),
  )
}

/** As Node would throw it. */
export function systemError(code: string): Error {
  return Object.assign(new Error(code), { code, errno: -1 })
}
