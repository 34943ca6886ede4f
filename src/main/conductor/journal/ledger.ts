import { messageOf } from '@shared/errors'
import { surveyPattern } from '@shared/survey/camera'
import { Coverage, type Span } from '@shared/plan/coverage'
import type { Journal } from './journal'
import type { SurveyRecord, UgvRecord } from './record'

type Change = Partial<Omit<SurveyRecord, 'covered'>>

/** A survey's record, with every change to it journalled before it is acted on. */
export class Ledger {
  readonly coverage: Coverage
  /** Why the journal is behind. The flight goes on regardless. */
  problem: string | null = null
  private isJournalling = false
  private unwritten: Span[] = []

  constructor(
    public record: SurveyRecord,
    private readonly journal: Journal | undefined,
  ) {
    this.coverage = new Coverage(record.cells, surveyPattern(record.project.settings).triggerDistanceM)
    for (const span of record.covered) this.coverage.add(span)
  }

  /** Until this is called nothing is written, so a preflight that is given up leaves no trace. */
  beginJournal(): void {
    this.isJournalling = true
    this.persist(undefined)
  }

  update(change: Change): void {
    this.record = { ...this.record, ...change }
    const covered = this.unwritten.splice(0)
    if (this.isJournalling) this.persist(covered.length > 0 ? { ...change, covered } : change)
  }

  updateUgv(ugv: number, change: Partial<UgvRecord>): void {
    this.update({ ugvs: this.record.ugvs.map((each, index) => (index === ugv ? { ...each, ...change } : each)) })
  }

  /** It is journalled with the next update. */
  cover(span: Span): void {
    this.coverage.add(span)
    const [cell, fromM, toM] = span
    const last = this.unwritten.at(-1)
    const isJoined = last?.[0] === cell && fromM <= last[2] && toM >= last[1]
    if (isJoined) this.unwritten.splice(-1, 1, [cell, Math.min(fromM, last[1]), Math.max(toM, last[2])])
    else this.unwritten.push(span)
  }

  /** After a failure the file may end in half a line, so it is written anew. */
  private persist(change: Partial<SurveyRecord> | undefined): void {
    try {
      if (change && this.problem === null) this.journal?.append(change)
      else this.journal?.write({ ...this.record, covered: this.coverage.spans })
      this.problem = null
    } catch (error) {
      this.problem = messageOf(error)
    }
  }
}
