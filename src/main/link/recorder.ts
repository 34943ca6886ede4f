import { join } from 'node:path'
import { messageOf } from '@shared/errors'
import { RecordFile } from '../storage/record-file'
import { WriteError } from '../storage/write-error'
import type { Cancel, Clock } from './clock'

const TIMESTAMP_BYTES = 8
const MAX_WAITING_BYTES = 8 * 2 ** 20
const BATCH_MS = 100
const SYNC_PERIOD_MS = 2000
const RETRY_MS = 5000

/**
 * Adds to a .tlog: each frame follows its time, in big-endian microseconds since 1970. Frames go to the system ten
 * times a second and to the disk every few seconds, so a crash loses little. A failing disk never holds up the link:
 * frames wait in memory until it has room again.
 */
export class Recorder {
  /** Null until there has been something to write. */
  path: string | null = null
  problem: string | null = null
  private readonly file: RecordFile
  private writing = Promise.resolve()
  private cancelFlush: Cancel | null = null
  private syncedAtMs = -Infinity
  private lostFrames = 0
  private isClosed = false

  constructor(
    /** Asked at the first frame. */
    choosePath: () => string,
    private readonly clock: Clock,
  ) {
    this.file = new RecordFile(choosePath)
  }

  /** Into a new file, named for the time of the first frame. */
  static inFolder(folder: string, name: string, clock: Clock): Recorder {
    const time = (): string => new Date(clock.unixMs()).toISOString().replace(/[:.]/g, '-')
    return new Recorder(() => join(folder, `${time()}-${name}.tlog`), clock)
  }

  record(frame: Buffer): void {
    if (this.file.waitingBytes > MAX_WAITING_BYTES) {
      this.problem ??= 'The disk is too slow.'
      this.lostFrames++
      return
    }
    const record = Buffer.allocUnsafe(TIMESTAMP_BYTES + frame.length)
    record.writeBigUInt64BE(BigInt(Math.round(this.clock.unixMs() * 1000)))
    frame.copy(record, TIMESTAMP_BYTES)
    this.file.add(record)
    if (!this.cancelFlush) this.flushAfter(BATCH_MS)
  }

  /** Resolves once the system has everything recorded so far, or has refused it. */
  flush(): Promise<void> {
    this.cancelFlush?.()
    this.cancelFlush = null
    this.writing = this.writing.then(() => this.writeWaiting())
    return this.writing
  }

  /** Afterwards there is a `problem` if any frame is missing. */
  async close(): Promise<void> {
    this.isClosed = true
    await this.flush()
    await this.file.close().catch((error: unknown) => (this.problem ??= problemOf(error)))
    if (this.lostFrames > 0) this.problem ??= `${this.lostFrames} frames were lost while the disk was full or slow.`
  }

  private flushAfter(delayMs: number): void {
    this.cancelFlush?.()
    this.cancelFlush = this.isClosed ? null : this.clock.after(delayMs, () => void this.flush())
  }

  private async writeWaiting(): Promise<void> {
    if (this.file.waitingBytes === 0) return
    const sync = this.clock.nowMs() - this.syncedAtMs >= SYNC_PERIOD_MS
    if (sync) this.syncedAtMs = this.clock.nowMs()
    try {
      await this.file.writeWaiting({ sync })
      this.problem = null
    } catch (error) {
      this.problem = problemOf(error)
      this.flushAfter(RETRY_MS)
    }
    this.path = this.file.path
  }
}

function problemOf(error: unknown): string {
  return error instanceof WriteError && error.isDiskFull ? 'The disk is full.' : messageOf(error)
}
