import { mkdir, open, type FileHandle } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { messageOf } from '@shared/errors'
import type { Cancel, Clock } from './clock'

const TIMESTAMP_BYTES = 8
const MAX_WAITING_BYTES = 8 * 2 ** 20
const BATCH_MS = 100
const SYNC_PERIOD_MS = 2000
const RETRY_MS = 5000

/**
 * Writes a .tlog: each frame follows its time, in big-endian microseconds since 1970. Frames go to the system ten
 * times a second and to the disk every few seconds, so a crash loses little. A failing disk never holds up the link.
 */
export class Recorder {
  /** Null until there has been something to write. */
  path: string | null = null
  problem: string | null = null
  private file: FileHandle | null = null
  private writtenBytes = 0
  private waiting: Buffer[] = []
  private waitingBytes = 0
  private writing = Promise.resolve()
  private cancelFlush: Cancel | null = null
  private syncedAtMs = -Infinity
  private failedAtMs = -Infinity

  constructor(
    /** Asked at the first frame. */
    private readonly choosePath: () => string,
    private readonly clock: Clock,
  ) {}

  /** Into a new file, named for the time of the first frame. */
  static inFolder(folder: string, name: string, clock: Clock): Recorder {
    const time = (): string => new Date(clock.unixMs()).toISOString().replace(/[:.]/g, '-')
    return new Recorder(() => join(folder, `${time()}-${name}.tlog`), clock)
  }

  record(frame: Buffer): void {
    if (this.clock.nowMs() - this.failedAtMs < RETRY_MS) return
    if (this.waitingBytes > MAX_WAITING_BYTES) {
      this.problem = 'The disk is too slow.'
      return
    }
    const record = Buffer.allocUnsafe(TIMESTAMP_BYTES + frame.length)
    record.writeBigUInt64BE(BigInt(Math.round(this.clock.unixMs() * 1000)))
    frame.copy(record, TIMESTAMP_BYTES)
    this.waiting.push(record)
    this.waitingBytes += record.length
    this.cancelFlush ??= this.clock.after(BATCH_MS, () => void this.flush())
  }

  /** Resolves once the system has everything recorded so far. */
  flush(): Promise<void> {
    this.cancelFlush?.()
    this.cancelFlush = null
    this.writing = this.writing.then(() => this.writeWaiting())
    return this.writing
  }

  async close(): Promise<void> {
    await this.flush()
    await this.file?.close().catch((error: unknown) => this.fail(error))
  }

  private async writeWaiting(): Promise<void> {
    if (this.waiting.length === 0) return
    const records = Buffer.concat(this.waiting)
    this.waiting = []
    this.waitingBytes = 0
    await this.append(records).catch((error: unknown) => this.fail(error))
  }

  private async append(records: Buffer): Promise<void> {
    const file = (this.file ??= await this.create())
    try {
      await file.appendFile(records)
    } catch (error) {
      // Half a record would put readers out of step once there is room again.
      await file.truncate(this.writtenBytes)
      throw error
    }
    this.writtenBytes += records.length
    this.problem = null
    if (this.clock.nowMs() - this.syncedAtMs < SYNC_PERIOD_MS) return
    this.syncedAtMs = this.clock.nowMs()
    await file.datasync()
  }

  private async create(): Promise<FileHandle> {
    const path = this.choosePath()
    await mkdir(dirname(path), { recursive: true })
    const file = await open(path, 'a')
    this.writtenBytes = (await file.stat()).size
    this.path = path
    return file
  }

  private fail(error: unknown): void {
    this.failedAtMs = this.clock.nowMs()
    this.problem = (error as NodeJS.ErrnoException).code === 'ENOSPC' ? 'The disk is full.' : messageOf(error)
  }
}
