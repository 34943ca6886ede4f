import { mkdir, readdir, readFile, rename, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { z } from 'zod'
import { messageOf } from '@shared/errors'
import { takeTurns } from '@shared/turns'
import { projectFileText, readProjectFile, type ProjectFile } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'
import { isWriterAlive } from '../../storage/processes'

const DELAY_MS = 1000
const NAME = /^(\d+)\.oxturn$/

const recoverySchema = z.object({
  /** The file that Save writes to, and when it was last written as far as this station knows. */
  file: z.object({ path: z.string(), modifiedMs: z.number() }).optional(),
  unsaved: z.boolean(),
})
export type Recovery = z.infer<typeof recoverySchema>
export type Snapshot = ProjectFile & { recovery: Recovery }

/** A copy of the open project, a second behind it. Each station has its own, named after its process. */
export class Autosave {
  private readonly path: string
  private readonly inTurn = takeTurns()
  private timer?: NodeJS.Timeout
  private hasWarned = false

  constructor(
    private readonly folder: string,
    private readonly snapshot: () => Snapshot,
    private readonly warn: Warn,
  ) {
    this.path = join(folder, `${process.pid}.oxturn`)
  }

  schedule(): void {
    this.timer ??= setTimeout(() => void this.write(), DELAY_MS).unref()
  }

  /** Work that is not saved outlives even a clean exit. */
  async close(): Promise<void> {
    if (this.snapshot().recovery.unsaved) return this.write()
    clearTimeout(this.timer)
    await this.inTurn(() => rm(this.path, { force: true }).catch(() => undefined))
  }

  /** Takes over the latest copy whose station is no longer running. */
  async recover(): Promise<Snapshot | undefined> {
    for (const path of await this.orphans()) {
      try {
        const bytes = await readFile(path)
        const content = readProjectFile({ name: path, bytes })
        const recovery = recoverySchema.parse(JSON.parse(bytes.toString()).recovery)
        await rename(path, this.path)
        return { ...content, recovery }
      } catch (error) {
        await rename(path, `${path}.unread`).catch(() => undefined)
        this.warn(`An autosave could not be recovered, and is kept as ${path}.unread. ${messageOf(error)}`)
      }
    }
    return undefined
  }

  /** A process number comes round again, and the copy of the station that had it must not be written over. */
  async setAsideNamesake(): Promise<void> {
    await rename(this.path, join(this.folder, `${Date.now()}.oxturn`)).catch(() => undefined)
  }

  private async orphans(): Promise<string[]> {
    const found = []
    for (const name of await readdir(this.folder).catch(() => [])) {
      const [path, pid] = [join(this.folder, name), Number(NAME.exec(name)?.[1])]
      const savedMs = pid && (await stat(path).catch(() => undefined))?.mtimeMs
      if (savedMs && !isWriterAlive(pid, savedMs)) found.push({ path, savedMs })
    }
    return found.sort((a, b) => b.savedMs - a.savedMs).map(({ path }) => path)
  }

  private write(): Promise<void> {
    clearTimeout(this.timer)
    this.timer = undefined
    return this.inTurn(async () => {
      const { project, plan, recovery } = this.snapshot()
      try {
        await mkdir(this.folder, { recursive: true })
        await writeFileAtomic(this.path, projectFileText(project, plan, { recovery }))
        this.hasWarned = false
      } catch (error) {
        if (!this.hasWarned) this.warn(`Autosave is failing, so save your work yourself (${messageOf(error)}).`)
        this.hasWarned = true
      }
    })
  }
}
