import { open, truncate, type FileHandle } from 'node:fs/promises'
import { dirname } from 'node:path'
import { explained } from './write-error'
import { makeFolder } from './write-file'

/** A file that grows by whole records, after whatever it held. What the disk refuses waits for the next write. */
export class RecordFile {
  /** Null until the file is open. */
  path: string | null = null
  waitingBytes = 0
  private handle?: FileHandle
  private waiting: Buffer[] = []
  /** How much of the first waiting record is in the file. */
  private begunBytes = 0
  /** The file's size, unless something else writes to it too. */
  private endBytes = 0

  constructor(private readonly choosePath: () => string) {}

  add(record: Buffer): void {
    this.waiting.push(record)
    this.waitingBytes += record.length
  }

  /** One call at a time. Throws a `WriteError`. */
  async writeWaiting({ sync }: { sync: boolean }): Promise<void> {
    const path = this.path ?? this.choosePath()
    try {
      const handle = (this.handle ??= await this.open(path))
      for (let rest = Buffer.concat(this.waiting).subarray(this.begunBytes); rest.length > 0;) {
        const { bytesWritten } = await handle.write(rest)
        this.advance(bytesWritten)
        rest = rest.subarray(bytesWritten)
      }
      if (sync) await syncIfFile(handle)
    } catch (error) {
      throw explained(path, error)
    }
  }

  /** Takes back a record that is half written, which would put readers out of step, and nothing else. */
  async close(): Promise<void> {
    const { handle, path } = this
    if (!handle || !path) return
    this.handle = undefined
    try {
      const isTorn = this.begunBytes > 0 && (await handle.stat()).size === this.endBytes
      // By its path, since Windows cannot truncate through a handle that was opened for appending.
      if (isTorn) await truncate(path, this.endBytes - this.begunBytes)
      await syncIfFile(handle)
    } catch (error) {
      throw explained(path, error)
    } finally {
      await handle.close()
    }
  }

  private async open(path: string): Promise<FileHandle> {
    await makeFolder(dirname(path))
    const handle = await open(path, 'a')
    this.endBytes = (await handle.stat()).size
    this.path = path
    return handle
  }

  private advance(writtenBytes: number): void {
    this.endBytes += writtenBytes
    this.waitingBytes -= writtenBytes
    this.begunBytes += writtenBytes
    let whole = 0
    while (whole < this.waiting.length && this.waiting[whole].length <= this.begunBytes)
      this.begunBytes -= this.waiting[whole++].length
    this.waiting = this.waiting.slice(whole)
  }
}

/** A pipe refuses it. */
async function syncIfFile(handle: FileHandle): Promise<void> {
  if ((await handle.stat()).isFile()) await handle.datasync()
}
