import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { Factory } from 'wa-sqlite'
import createModule from 'wa-sqlite/dist/wa-sqlite.mjs'
import wasmUrl from 'wa-sqlite/dist/wa-sqlite.wasm?url&inline'
import * as VFS from 'wa-sqlite/src/VFS.js'

export interface Database {
  rows(sql: string, values?: number[]): Promise<unknown[][]>
  close(): Promise<void>
}

/** The header's two bytes that ask for a write-ahead log. */
const JOURNAL_MODE = { start: 18, end: 20, rollback: 1 }

/**
 * SQLite's view of one file, read in place. Nothing is locked or written beside it, so a read-only card will do.
 * The library's types for this class are those of an older version, hence the casts.
 */
class ReadOnlyFile extends VFS.Base {
  readonly name = 'read-only'

  constructor(private readonly descriptor: number) {
    super()
  }

  override xOpen(_name: string | null, _file: number, flags: number, openedAs: DataView): number {
    openedAs.setInt32(0, flags, true)
    return flags & VFS.SQLITE_OPEN_MAIN_DB ? VFS.SQLITE_OK : VFS.SQLITE_CANTOPEN
  }

  override xRead(_file: number, buffer: unknown, offset: number): number {
    const bytes = buffer as Uint8Array
    const count = readSync(this.descriptor, bytes, 0, bytes.length, offset)
    if (offset === 0) bytes.fill(JOURNAL_MODE.rollback, JOURNAL_MODE.start, JOURNAL_MODE.end)
    bytes.fill(0, count)
    return count < bytes.length ? VFS.SQLITE_IOERR_SHORT_READ : VFS.SQLITE_OK
  }

  override xFileSize(_file: number, size: DataView): number {
    size.setBigInt64(0, fstatSync(this.descriptor, { bigint: true }).size, true)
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

export async function openDatabase(path: string): Promise<Database> {
  const wasmBinary = Buffer.from(wasmUrl.slice(wasmUrl.indexOf(',') + 1), 'base64')
  const sqlite = Factory(await createModule({ wasmBinary, locateFile: String }))
  const descriptor = openSync(path, 'r')
  const file = new ReadOnlyFile(descriptor)
  sqlite.vfs_register(file as unknown as SQLiteVFS)
  const database = await sqlite.open_v2('map', VFS.SQLITE_OPEN_READONLY, file.name)
  return {
    rows: async (sql, values) => (await sqlite.execWithParams(database, sql, values)).rows,
    async close() {
      await sqlite.close(database).finally(() => closeSync(descriptor))
    },
  }
}
