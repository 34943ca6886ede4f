import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { Factory } from 'wa-sqlite'
import createModule from 'wa-sqlite/dist/wa-sqlite.mjs'
import wasmUrl from 'wa-sqlite/dist/wa-sqlite.wasm?url&inline'
import * as VFS from 'wa-sqlite/src/VFS.js'

export interface Database {
  rows(sql: string, values?: number[]): Promise<unknown[][]>
  close(): Promise<void>
}

interface Storage {
  size(): number
  /** Returns how many bytes it read. */
  read(into: Uint8Array, offset: number): number
  close(): void
}

/** The header's two bytes that ask for a write-ahead log. */
const JOURNAL_MODE = { start: 18, end: 20, rollback: 1 }

/**
 * SQLite's view of one file, read in place. Nothing is locked or written beside it, so a read-only card will do.
 * The library's types for this class are those of an older version, hence the casts.
 */
class ReadOnlyFile extends VFS.Base {
  readonly name = 'read-only'

  constructor(private readonly storage: Storage) {
    super()
  }

  override xOpen(_name: string | null, _file: number, flags: number, openedAs: DataView): number {
    openedAs.setInt32(0, flags, true)
    return flags & VFS.SQLITE_OPEN_MAIN_DB ? VFS.SQLITE_OK : VFS.SQLITE_CANTOPEN
  }

  override xRead(_file: number, buffer: unknown, offset: number): number {
    const bytes = buffer as Uint8Array
    const count = this.storage.read(bytes, offset)
    if (offset === 0) bytes.fill(JOURNAL_MODE.rollback, JOURNAL_MODE.start, JOURNAL_MODE.end)
    bytes.fill(0, count)
    return count < bytes.length ? VFS.SQLITE_IOERR_SHORT_READ : VFS.SQLITE_OK
  }

  override xFileSize(_file: number, size: DataView): number {
    size.setBigInt64(0, BigInt(this.storage.size()), true)
    return VFS.SQLITE_OK
  }

  override xAccess(_name: string, _flags: number, exists: DataView): number {
    exists.setInt32(0, 0, true)
    return VFS.SQLITE_OK
  }

  override xClose(): number {
    return VFS.SQLITE_OK
  }
}

/** The database at a path, or in memory. */
export async function openDatabase(source: string | Uint8Array): Promise<Database> {
  const wasmBinary = Buffer.from(wasmUrl.slice(wasmUrl.indexOf(',') + 1), 'base64')
  const sqlite = Factory(await createModule({ wasmBinary, locateFile: String }))
  const storage = typeof source === 'string' ? onDisk(source) : inMemory(source)
  const file = new ReadOnlyFile(storage)
  sqlite.vfs_register(file as unknown as SQLiteVFS)
  const database = await sqlite.open_v2('database', VFS.SQLITE_OPEN_READONLY, file.name)
  return {
    rows: async (sql, values) => (await sqlite.execWithParams(database, sql, values)).rows,
    async close() {
      await sqlite.close(database).finally(storage.close)
    },
  }
}

function onDisk(path: string): Storage {
  const descriptor = openSync(path, 'r')
  return {
    size: () => fstatSync(descriptor).size,
    read: (into, offset) => readSync(descriptor, into, 0, into.length, offset),
    close: () => closeSync(descriptor),
  }
}

function inMemory(bytes: Uint8Array): Storage {
  return {
    size: () => bytes.length,
    read(into, offset) {
      const part = bytes.subarray(offset, offset + into.length)
      into.set(part)
      return part.length
    },
    close: () => undefined,
  }
}
