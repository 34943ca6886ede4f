import type { Parser, RawLog } from './raw-log'
import { viewOf } from './scalars'

/** How one binary format marks its records. */
export interface Framing {
  /** How far past a record's start the other members may look. */
  readonly reachBytes: number
  /** The length of the record that starts here, even if the bytes end sooner; 0 if none does. */
  lengthAt(bytes: Buffer, at: number, isInStep: boolean): number
  /** For a format with no checksum, where a record is trusted only if another begins at its end. */
  beginsAt?(bytes: Buffer, at: number): boolean
  read(bytes: Buffer, view: DataView, at: number, length: number): void
}

/** Cuts a file into records. After damage it moves on byte by byte, so all that is whole on either side is read. */
export class Scanner implements Parser {
  private pending: Buffer = Buffer.alloc(0)
  /** Where `pending` lies in the file. */
  private offset = 0
  private damagedFrom?: number
  /** The record that damage followed. It may be damaged too, unless it proves to be the file's last. */
  private doubted?: Buffer

  constructor(
    private readonly framing: Framing,
    private readonly log: RawLog,
  ) {}

  push(chunk: Buffer): void {
    const bytes = Buffer.concat([this.pending, chunk])
    this.scan(bytes, bytes.length - this.framing.reachBytes)
  }

  end(): void {
    this.scan(this.pending, this.pending.length)
    const { doubted, damagedFrom } = this
    if (doubted) this.framing.read(doubted, viewOf(doubted), 0, doubted.length)
    if (damagedFrom !== undefined) this.log.skip(this.offset - damagedFrom - (doubted?.length ?? 0), 'at the end')
  }

  private scan(bytes: Buffer, limit: number): void {
    const { framing } = this
    const view = viewOf(bytes)
    let at = 0
    while (at < limit) {
      const { damagedFrom } = this
      const length = framing.lengthAt(bytes, at, damagedFrom === undefined)
      const end = at + length
      const isWhole = length > 0 && end <= bytes.length
      if (isWhole && (end === bytes.length || (framing.beginsAt?.(bytes, end) ?? true))) {
        if (damagedFrom !== undefined) this.log.skip(this.offset + at - damagedFrom, `at byte ${damagedFrom}`)
        this.damagedFrom = this.doubted = undefined
        framing.read(bytes, view, at, length)
        at = end
        continue
      }
      if (isWhole && damagedFrom === undefined) this.doubted = Buffer.from(bytes.subarray(at, end))
      this.damagedFrom ??= this.offset + at
      at++
    }
    this.offset += at
    this.pending = bytes.subarray(at)
  }
}
