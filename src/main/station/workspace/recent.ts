import { createHash } from 'node:crypto'
import { basename, dirname } from 'node:path'
import { z } from 'zod'
import type { FileState } from '@shared/files'
import { readStore, writeStore } from '../../formats/json-store'

const MOST = 8

/** The projects last opened or saved on this computer. The page knows them only by id. */
export class RecentFiles {
  private paths: string[]

  constructor(private readonly storePath: string) {
    this.paths = this.stored()
  }

  get list(): FileState['recent'] {
    return this.paths.map((path) => ({ id: idOf(path), name: basename(path), folder: basename(dirname(path)) }))
  }

  pathOf(id: string): string | undefined {
    return this.paths.find((path) => idOf(path) === id)
  }

  add(path: string): Promise<void> {
    return this.store([path, ...this.stored().filter((other) => other !== path)].slice(0, MOST))
  }

  /** Read afresh, since another station may have added to them. */
  private stored(): string[] {
    return readStore(this.storePath, z.array(z.string())) ?? []
  }

  private async store(paths: string[]): Promise<void> {
    this.paths = paths
    // The list is not worth failing a save for.
    await writeStore(this.storePath, paths).catch(() => undefined)
  }
}

function idOf(path: string): string {
  return createHash('sha256').update(path).digest('hex').slice(0, 16)
}
