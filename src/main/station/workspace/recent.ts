import { createHash } from 'node:crypto'
import { basename, dirname } from 'node:path'
import { z } from 'zod'
import type { FileState } from '@shared/files'
import { JsonStore } from '../../storage/json-store'

const MOST = 8

/** The projects last opened or saved on this computer. The page knows them only by id. */
export class RecentFiles {
  private readonly store: JsonStore<string[]>
  private paths: string[]

  constructor(storePath: string) {
    this.store = new JsonStore(storePath, z.array(z.string()), [])
    this.paths = this.store.read()
  }

  get list(): FileState['recent'] {
    return this.paths.map((path) => ({ id: idOf(path), name: basename(path), folder: basename(dirname(path)) }))
  }

  pathOf(id: string): string | undefined {
    return this.paths.find((path) => idOf(path) === id)
  }

  async add(path: string): Promise<void> {
    const putFirst = (paths: string[]): string[] => [path, ...paths.filter((other) => other !== path)].slice(0, MOST)
    // The list is not worth failing a save for.
    this.paths = await this.store.update(putFirst).catch(() => putFirst(this.paths))
  }
}

function idOf(path: string): string {
  return createHash('sha256').update(path).digest('hex').slice(0, 16)
}
