import { messageOf } from '@shared/errors'
import type { Flight } from '@shared/flight'
import type { Project } from '@shared/project/project'
import { JournalFile } from '../../conductor/journal/journal'
import type { SurveyRecord } from '../../conductor/journal/record'
import { coverageOf } from '../../conductor/journal/survey-store'

/** A survey that was left longer ago is taken up only when its project is opened. */
const SAME_DAY_MS = 12 * 3_600_000

export interface Journalled {
  journal: JournalFile
  record: SurveyRecord
}

/** Finds the surveys in the data folder that can be taken up. */
export class Journals {
  private looked?: { project: Project; unfinished: Flight['unfinished'] }

  constructor(
    private readonly folder: string,
    private readonly warn: (text: string) => void,
  ) {}

  of(project: Project): JournalFile {
    return JournalFile.of(this.folder, project)
  }

  /** It is asked at every report, so the answer is kept until `forget`. */
  unfinishedOf(project: Project): Flight['unfinished'] {
    if (this.looked?.project !== project) {
      const journal = this.of(project)
      const record = this.read(journal)
      const unfinished = record && { surveyed: coverageOf(record, 'covered').fraction, unixMs: journal.writtenUnixMs }
      this.looked = { project, unfinished: unfinished ?? null }
    }
    return this.looked.unfinished
  }

  forget(): void {
    this.looked = undefined
  }

  /** The survey that was being conducted when the station last stopped. */
  interrupted(): Journalled | undefined {
    const journal = JournalFile.latestIn(this.folder)
    const record = journal && Date.now() - journal.writtenUnixMs < SAME_DAY_MS ? this.read(journal) : undefined
    return journal && record && record.links.length > 0 && !journal.isInUse ? { journal, record } : undefined
  }

  read(journal: JournalFile): SurveyRecord | undefined {
    try {
      return journal.readUnfinished()
    } catch (error) {
      this.warn(`${messageOf(error)}. What it had flown cannot be taken up.`)
      return undefined
    }
  }
}
