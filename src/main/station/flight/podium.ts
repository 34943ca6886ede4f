import { isAirPhase } from '@shared/conduct'
import { InputError, messageOf } from '@shared/errors'
import type { Flight } from '@shared/flight'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Conductor } from '../../conductor/conductor'
import { JournalFile } from '../../conductor/journal/journal'
import type { SurveyRecord } from '../../conductor/journal/record'
import { recordFor, surveyedIn } from '../../conductor/journal/resume'
import { conductorOf, type Conducting } from './conducting'

/** A survey that was left longer ago is taken up only when its project is opened. */
const SAME_DAY_MS = 12 * 3_600_000

interface Interrupted {
  project: Project
  plan: Plan | null
  isAloft: boolean
  /** Connects its links again, and conducts it. */
  resume(): void
}

interface PodiumOptions extends Omit<Conducting, 'record' | 'journal'> {
  journalFolder: string
  warn(text: string): void
}

/** Holds the station's conductor, if it has one, and finds the journals that it can take up. */
export class Podium {
  conductor?: Conductor
  private journal?: JournalFile
  private looked?: { project: Project; unfinished: Flight['unfinished'] }

  constructor(private readonly options: PodiumOptions) {}

  /** From the moment that the operator begins, until the survey is finished. */
  get isUnderway(): boolean {
    const { phase = 'finished' } = this.conductor?.operation.record ?? {}
    return phase !== 'preflight' && phase !== 'finished'
  }

  unfinishedOf(project: Project): Flight['unfinished'] {
    if (this.looked?.project !== project) {
      const journal = JournalFile.of(this.options.journalFolder, project)
      const record = this.read(journal)
      this.looked = {
        project,
        unfinished: record ? { surveyed: surveyedIn(record), unixMs: journal.writtenUnixMs } : null,
      }
    }
    return this.looked.unfinished
  }

  start(project: Project, plan: Plan, { afresh, isSimulated }: { afresh: boolean; isSimulated: boolean }): void {
    if (this.isUnderway) throw new InputError('A survey is being conducted already.')
    const journal = isSimulated ? undefined : JournalFile.of(this.options.journalFolder, project)
    journal?.refuseIfInUse()
    const before = journal && !afresh ? this.read(journal) : undefined
    if (!before) journal?.setAside()
    this.take(recordFor(project, plan, before), journal)
  }

  /** The survey that was being conducted when the station last stopped. */
  interrupted(): Interrupted | undefined {
    const journal = JournalFile.latestIn(this.options.journalFolder)
    const record = journal && Date.now() - journal.writtenUnixMs < SAME_DAY_MS ? this.read(journal) : undefined
    if (!journal || !record || record.links.length === 0 || journal.isInUse) return undefined
    const { project, edition, phase, links } = record
    const resume = (): void => {
      const { fleet, warn, wake } = this.options
      this.take(record, journal)
      for (const { address, signing } of links) {
        if (signing) warn(`Connect ${address} again with its signing key, which is never saved.`)
        else fleet.connect(address, null)
      }
      wake()
    }
    return { project, plan: edition.number === 0 ? edition.plan : null, isAloft: isAirPhase(phase), resume }
  }

  end(): void {
    const { operation } = this.conductor ?? {}
    if (operation?.isInAir && operation.uav && operation.record.control !== 'released') {
      throw new InputError('The aircraft is flying. Abort the sortie, or take over, first.')
    }
    const driving = operation?.escorts.find(
      ({ record, isSeen, questions }) => record.run && isSeen && questions.length === 0,
    )
    if (driving) throw new InputError(`${driving.name} is driving. Pause the survey first.`)
    // With no links, the next start of the station leaves it alone.
    operation?.ledger.update({ links: [] })
    this.dismiss()
  }

  dismiss(): void {
    this.journal?.release()
    this.conductor = this.journal = undefined
    this.looked = undefined
  }

  private take(record: SurveyRecord, journal: JournalFile | undefined): void {
    this.journal = journal
    this.conductor = conductorOf({ ...this.options, record, journal })
    this.looked = undefined
  }

  private read(journal: JournalFile): SurveyRecord | undefined {
    try {
      return journal.readUnfinished()
    } catch (error) {
      this.options.warn(`${messageOf(error)}. What it had flown cannot be taken up.`)
      return undefined
    }
  }
}
