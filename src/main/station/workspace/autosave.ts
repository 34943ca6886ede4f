import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '@shared/errors'
import { takeTurns } from '@shared/turns'
import { projectFileText } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'
import { discard } from '../../storage/drafts'
import { renameWithRetries } from '../../storage/rename'
import { WriteError } from '../../storage/write-error'
import { makeFolder, writeWhole, writeWholeSync } from '../../storage/write-file'
import { recover, type Snapshot } from './recovery'

const DELAY_MS = 1000
const RETRY_MS = 10_000

/** A copy of the open project, a second behind it. Each station has its own, named after its process. */
export class Autosave {
  private readonly path: string
  private readonly inTurn = takeTurns()
  private timer?: NodeJS.Timeout
  /** Why the latest write failed, if it did. */
  private failure?: string
  private isClosed = false

  constructor(
    private readonly folder: string,
    private readonly snapshot: () => Snapshot,
    private readonly warn: Warn,
  ) {
    this.path = join(folder, `${process.pid}.oxturn`)
  }

  schedule(): void {
    if (this.failure) this.cancel()
    this.writeAfter(DELAY_MS)
  }

  /** Brings the copy level before `save` and after it, so that no kill in between leaves one older than the save. */
  async around(save: () => Promise<void>): Promise<void> {
    if (this.timer) void this.write()
    await this.inTurn(save)
    await this.write()
    if (this.failure) await this.inTurn(() => discard(this.path))
  }

  /** Writes unsaved work now. Resolves to the cause, such as "the disk is full", if it cannot be kept. */
  async flush(): Promise<string | undefined> {
    if (!this.snapshot().recovery.unsaved) return undefined
    await this.write()
    return this.failure
  }

  /**
   * Work that is not saved outlives even a clean exit. It is on the disk before this returns, since Windows ends a
   * session without waiting for a promise. Resolves to whether it is kept.
   */
  close(): Promise<boolean> {
    this.isClosed = true
    this.cancel()
    this.settle()
    // Again, since a write or a save may be under way.
    return this.inTurn(() => this.settle())
  }

  recover(): Promise<Snapshot | undefined> {
    return recover(this.folder, this.path, this.warn)
  }

  /** A process number comes round again, and the copy of the station that had it must not be written over. */
  async setAsideNamesake(): Promise<void> {
    await renameWithRetries(this.path, join(this.folder, `${Date.now()}.oxturn`)).catch(() => undefined)
  }

  private get text(): string {
    const { project, plan, recovery } = this.snapshot()
    return projectFileText(project, plan, { recovery })
  }

  private writeAfter(delayMs: number): void {
    if (!this.isClosed) this.timer ??= setTimeout(() => void this.write(), delayMs).unref()
  }

  private cancel(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }

  private write(): Promise<void> {
    this.cancel()
    return this.inTurn(async () => {
      if (this.isClosed) return void this.settle()
      try {
        await makeFolder(this.folder)
        await writeWhole(this.path, this.text)
        this.failure = undefined
      } catch (error) {
        const cause = error instanceof WriteError ? error.reason : messageOf(error)
        if (!this.failure) this.warn(`Autosave is failing, so save your work yourself: ${cause} (${this.folder}).`)
        this.failure = cause
        this.writeAfter(RETRY_MS)
      }
    })
  }

  private settle(): boolean {
    const { unsaved } = this.snapshot().recovery
    try {
      if (unsaved) {
        mkdirSync(this.folder, { recursive: true })
        writeWholeSync(this.path, this.text)
      } else rmSync(this.path, { force: true, maxRetries: 3 })
      return true
    } catch {
      return !unsaved
    }
  }
}
