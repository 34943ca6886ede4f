import { checkCount } from '../../formats/limits'
import { counted } from '../../formats/read-options'
import { Table, type Field, type Source } from './table'
import { Timeline } from './timeline'

export type LogFormat = 'tlog' | 'dataflash' | 'dataflash-text' | 'ulog'

/** A real log has a few hundred. */
const MOST_TABLES = 20_000
const PLACES_NAMED = 5

/** Takes a file piece by piece. */
export interface Parser {
  push(chunk: Buffer): void
  end(): void
}

/** One file's records, sorted into tables and not yet understood, with an account of what was left out. */
export class RawLog {
  readonly timeline = new Timeline()
  readonly tables: Table[] = []
  /** What the file says outside its records, such as the firmware's name. */
  readonly about: string[] = []
  skippedBytes = 0
  private readonly places: string[] = []
  private placeCount = 0
  private readonly tallies = new Map<string, number>()

  constructor(readonly format: LogFormat) {}

  get records(): number {
    return this.tables.reduce((sum, { count }) => sum + count, 0)
  }

  /** A sentence for each kind of flaw. */
  get damage(): string[] {
    const { skippedBytes, places, placeCount, timeline } = this
    const more = placeCount > places.length ? `, and ${counted(placeCount - places.length, 'more place')}` : ''
    return [
      placeCount > 0 && `Skipped ${counted(skippedBytes, 'unreadable byte')}: ${places.join(', ')}${more}.`,
      timeline.strays > 0 && `Ignored ${counted(timeline.strays, 'stray timestamp')}.`,
      timeline.resets > 0 && `The clock was reset ${counted(timeline.resets, 'time')}; what follows is joined on.`,
      ...[...this.tallies].map(([what, count]) => `${what}: ${count}.`),
    ].filter((sentence) => sentence !== false)
  }

  newTable(name: string, source: Source, fields: readonly Field[]): Table {
    checkCount('kinds of record', this.tables.length + 1, MOST_TABLES)
    const table = new Table(name, source, fields, this.timeline)
    this.tables.push(table)
    return table
  }

  /** `place` is such as "at byte 512". */
  skip(bytes: number, place: string): void {
    this.skippedBytes += bytes
    if (++this.placeCount <= PLACES_NAMED) this.places.push(`${bytes} ${place}`)
  }

  tally(what: string): void {
    this.tallies.set(what, (this.tallies.get(what) ?? 0) + 1)
  }
}
