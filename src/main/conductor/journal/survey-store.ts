import { messageOf } from '@shared/errors'
import { Coverage, type Span } from '@shared/plan/coverage'
import { surveyPattern } from '@shared/survey/camera'
import type { Journal } from './journal'
import type { SurveyRecord } from './record'

export type SpanList = 'covered' | 'photographed'
export type RecordChange = Partial<Omit<SurveyRecord, SpanList>>

/** A survey's record, and the only writer of its journal. Every change is journalled before it is acted on. */
export class SurveyStore {
  readonly coverage: Record<SpanList, Coverage>
  /** Why the journal is behind. The flight goes on regardless. */
  problem: string | null = null
  private isJournalling = false
  private unwritten: Partial<Record<SpanList, Span[]>> = {}

  constructor(
    public record: SurveyRecord,
    private readonly journal: Journal | undefined,
  ) {
    this.coverage = { covered: coverageOf(record, 'covered'), photographed: coverageOf(record, 'photographed') }
  }

  /** Until this is called nothing is written, so a preflight that is given up leaves no trace. */
  beginJournal(): void {
    this.isJournalling = true
    this.persist(undefined)
  }

  update(change: RecordChange): void {
    this.record = { ...this.record, ...change }
    if (this.isJournalling) this.persist({ ...change, ...this.unwritten })
    this.unwritten = {}
  }

  /** It is journalled with the next update. */
  addSpan(list: SpanList, span: Span): void {
    this.coverage[list].add(span)
    const spans = (this.unwritten[list] ??= [])
    const [cell, fromM, toM] = span
    const last = spans.at(-1)
    const isJoined = last?.[0] === cell && fromM <= last[2] && toM >= last[1]
    if (isJoined) spans.splice(-1, 1, [cell, Math.min(fromM, last[1]), Math.max(toM, last[2])])
    else spans.push(span)
  }

  /** After a failure the file may end in half a line, so it is written anew. */
  private persist(change: Partial<SurveyRecord> | undefined): void {
    const { covered, photographed } = this.coverage
    try {
      if (change && this.problem === null) this.journal?.append(change)
      else this.journal?.write({ ...this.record, covered: covered.spans, photographed: photographed.spans })
      this.problem = null
    } catch (error) {
      this.problem = messageOf(error)
    }
  }
}

export function coverageOf(record: SurveyRecord, list: SpanList): Coverage {
  const coverage = new Coverage(record.cells, surveyPattern(record.project.settings).triggerDistanceM)
  for (const span of record[list]) coverage.add(span)
  return coverage
}
