import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import type { z } from 'zod'
import { withLock } from './lock'
import { renameWithRetries } from './rename'
import { codeOf, explained } from './write-error'
import { makeFolder, writeWhole } from './write-file'

/** A small file of Oxturn's own, which every station on this computer shares. */
export class JsonStore<T> {
  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
    private readonly empty: T,
  ) {}

  /** Empty if it is missing or damaged, which must not stop the station. */
  read(): T {
    try {
      return this.parse(readFileSync(this.path, 'utf8'))
    } catch {
      return this.empty
    }
  }

  /** `change` is given what the file holds now, so that no other station's change is undone. */
  async update(change: (stored: T) => T): Promise<T> {
    await makeFolder(dirname(this.path))
    return withLock(this.path, async () => {
      const value = this.schema.parse(change(await this.readOrSetAside()))
      await writeWhole(this.path, `${JSON.stringify(value, null, 2)}\n`)
      return value
    }).catch((error: unknown) => Promise.reject(explained(this.path, error)))
  }

  /** What cannot be understood may be a newer Oxturn's, or one typing mistake from whole. */
  private async readOrSetAside(): Promise<T> {
    try {
      return this.parse(await readFile(this.path, 'utf8'))
    } catch (error) {
      if (!codeOf(error)) await renameWithRetries(this.path, `${this.path}.unread`)
      else if (codeOf(error) !== 'ENOENT') throw error
      return this.empty
    }
  }

  private parse(text: string): T {
    return this.schema.parse(JSON.parse(text))
  }
}
