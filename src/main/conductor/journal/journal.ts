import { createHash } from 'node:crypto'
import {
  appendFileSync,
  closeSync,
  constants,
  fdatasyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { InputError, messageOf } from '@shared/errors'
import type { Project } from '@shared/project/project'
import { ringsOf } from '@shared/project/site'
import { isAboveCeiling, noFlyHoles } from '@shared/project/zones'
import { surveyPattern } from '@shared/survey/camera'
import { validate } from '@shared/validate'
import { isWriterAlive } from '../../storage/processes'
import { renameWithRetriesSync } from '../../storage/rename'
import { explaining } from '../../storage/write-error'
import { writeWholeSync } from '../../storage/write-file'
import { migrateRecord } from './migrate'
import { recordSchema, type SurveyRecord } from './record'

const EXTENSION = '.journal'

/** Where a survey's record is kept. Both methods throw if the disk fails. */
export interface Journal {
  /** Replaces all that was written before. */
  write(record: SurveyRecord): void
  /** `covered` and `photographed` add to what was written; any other key replaces it. */
  append(change: Partial<SurveyRecord>): void
}

/** What a journal's lines add up to. */
export function mergeChanges(changes: Partial<SurveyRecord>[]): Partial<SurveyRecord> {
  return {
    ...changes.reduce((merged, change) => Object.assign(merged, change), {}),
    covered: changes.flatMap(({ covered }) => covered ?? []),
    photographed: changes.flatMap(({ photographed }) => photographed ?? []),
  }
}

/** One line of JSON for the record, and one for each change to it. */
export class JournalFile implements Journal {
  constructor(readonly path: string) {}

  /** The same for every project that surveys the same ground in the same way, whatever its vehicles and the wind. */
  static of(folder: string, project: Project): JournalFile {
    const { site, settings } = project
    const zones = [...site.noFlyZones, ...noFlyHoles(site)]
    const lines = [
      ...site.fields.flatMap(ringsOf),
      ...site.strips.map(({ ends }) => ends),
      ...zones.map(({ outline }) => outline),
    ]
    const notAvoided = zones.flatMap((zone, index) => (isAboveCeiling(zone, project) ? index : []))
    const work = [
      lines.map((line) => line.map(({ lat, lon }) => [lat, lon])),
      settings.limits.noFlyMarginM,
      surveyPattern(settings),
      ...notAvoided,
    ]
    const hash = createHash('sha256').update(JSON.stringify(work)).digest('hex')
    return new JournalFile(join(folder, `${hash.slice(0, 16)}${EXTENSION}`))
  }

  static latestIn(folder: string): JournalFile | undefined {
    if (!statSync(folder, { throwIfNoEntry: false })) return undefined
    return readdirSync(folder)
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => new JournalFile(join(folder, name)))
      .sort((a, b) => b.writtenUnixMs - a.writtenUnixMs)
      .at(0)
  }

  /** 0 if there is no such file. */
  get writtenUnixMs(): number {
    return statSync(this.path, { throwIfNoEntry: false })?.mtimeMs ?? 0
  }

  /** Another process that is still running has written it. */
  get isInUse(): boolean {
    return ![undefined, process.pid].includes(this.holder)
  }

  refuseIfInUse(): void {
    if (this.isInUse) throw new InputError('Another Oxturn on this computer is conducting this survey. Close it first.')
  }

  release(): void {
    try {
      if (!this.isInUse) rmSync(this.lockPath, { force: true })
    } catch {
      // A lock counts for nothing once its process has ended.
    }
  }

  write(record: SurveyRecord): void {
    // Both may have begun their preflights before either had written.
    this.refuseIfInUse()
    explaining(this.path, () => mkdirSync(dirname(this.path), { recursive: true }))
    if (this.holder === undefined) writeWholeSync(this.lockPath, String(process.pid))
    writeWholeSync(this.path, `${JSON.stringify(record)}\n`)
  }

  append(change: Partial<SurveyRecord>): void {
    explaining(this.path, () => {
      // It is not made if it has been deleted, since changes mean nothing without the record.
      const file = openSync(this.path, constants.O_WRONLY | constants.O_APPEND)
      try {
        appendFileSync(file, `${JSON.stringify(change)}\n`)
        fdatasyncSync(file)
      } finally {
        closeSync(file)
      }
    })
  }

  /** The record of a survey that has been begun and not finished. A last line that a crash cut short is left out. */
  readUnfinished(): SurveyRecord | undefined {
    if (this.writtenUnixMs === 0) return undefined
    const subject = `The survey's journal ${this.path} is damaged`
    let changes: Partial<SurveyRecord>[]
    try {
      changes = readFileSync(this.path, 'utf8')
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line) ?? {})
    } catch (error) {
      throw new InputError(`${subject}: ${messageOf(error)}`)
    }
    const record = validate(recordSchema, migrateRecord(mergeChanges(changes)), subject)
    return record.aircraft.phase === 'finished' ? undefined : record
  }

  /** Keeps the file under another name, so that the survey begins afresh and nothing is lost. */
  setAside(): void {
    const { writtenUnixMs } = this
    if (writtenUnixMs > 0)
      explaining(this.path, () => renameWithRetriesSync(this.path, `${this.path}.${Math.round(writtenUnixMs)}`))
  }

  /** The running process that holds the lock, if any does. */
  private get holder(): number | undefined {
    try {
      const pid = Number(readFileSync(this.lockPath, 'utf8'))
      return isWriterAlive(pid, statSync(this.lockPath).mtimeMs) ? pid : undefined
    } catch {
      return undefined
    }
  }

  private get lockPath(): string {
    return `${this.path}.lock`
  }
}
