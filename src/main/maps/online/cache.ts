import { readdir, readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { sumBy } from '@shared/collections'
import { makeFolder, writeWhole } from '../../storage/write-file'

const MAX_BYTES = 2 ** 30
/** The folder is measured again after this share of its limit has been written. */
const SLACK = 0.05

/** Tiles on disk, one to a file. Beyond its limit, those fetched longest ago go first. */
export class TileCache {
  private unmeasuredBytes = Infinity

  constructor(
    private readonly folder: string,
    private readonly maxBytes = MAX_BYTES,
  ) {}

  async get(key: string): Promise<{ bytes: Uint8Array; ageMs: number } | undefined> {
    const path = join(this.folder, key)
    try {
      return { bytes: await readFile(path), ageMs: Date.now() - (await stat(path)).mtimeMs }
    } catch {
      return undefined
    }
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    await makeFolder(this.folder)
    await writeWhole(join(this.folder, key), bytes, { disposable: true })
    this.unmeasuredBytes += bytes.length
    if (this.unmeasuredBytes > SLACK * this.maxBytes) await this.trim()
  }

  clear(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true, maxRetries: 3 })
  }

  private async trim(): Promise<void> {
    this.unmeasuredBytes = 0
    const files = []
    for (const name of await readdir(this.folder)) {
      const path = join(this.folder, name)
      const found = await stat(path).catch(() => undefined)
      if (found) files.push({ path, size: found.size, fetchedMs: found.mtimeMs })
    }
    let excess = sumBy(files, ({ size }) => size) - (1 - SLACK) * this.maxBytes
    for (const { path, size } of files.sort((a, b) => a.fetchedMs - b.fetchedMs)) {
      if (excess <= 0) return
      await rm(path, { force: true })
      excess -= size
    }
  }
}
