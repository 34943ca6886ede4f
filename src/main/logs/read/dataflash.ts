import { binaryColumns, Layout } from './dataflash-layouts'
import type { RawLog } from './raw-log'
import { textIn } from './scalars'
import type { Framing } from './scanner'

const MARK = [0xa3, 0x95]
const HEAD_BYTES = 3
const FMT = { type: 0x80, bytes: 89 }

/** ArduPilot's binary log: two marker bytes, a type, and a body that an earlier FMT record has described. */
export class DataFlashFraming implements Framing {
  readonly reachBytes = 255 + HEAD_BYTES
  private readonly lengths = new Uint8Array(256)
  private readonly layouts = Array<Layout | undefined>(256).fill(undefined)
  private readonly unitLabels = new Map<string, string>()

  constructor(private readonly log: RawLog) {
    this.lengths[FMT.type] = FMT.bytes
  }

  lengthAt(bytes: Buffer, at: number): number {
    return this.beginsAt(bytes, at) ? (this.lengths[bytes[at + 2]] ?? 0) : 0
  }

  beginsAt(bytes: Buffer, at: number): boolean {
    return bytes[at] === MARK[0] && bytes[at + 1] === MARK[1]
  }

  read(bytes: Buffer, view: DataView, at: number): void {
    const type = bytes[at + 2]
    const body = at + HEAD_BYTES
    if (type === FMT.type) return this.define(bytes, body)
    const layout = this.layouts[type]
    if (!layout) return this.log.tally('Records left out because their format is not understood')
    layout.add(view, body)
    if (layout.name !== 'UNIT' && layout.name !== 'FMTU') return
    const [, id, ...texts] = layout.fields.map(({ offset, bytes: width }) =>
      bytes.subarray(body + offset, body + offset + width),
    )
    const [first = '', second = ''] = texts.map((text) => textIn(text, 0, text.length))
    if (id && layout.name === 'UNIT') this.unitLabels.set(id.toString('latin1'), first)
    else if (id) this.layouts[id[0]]?.annotate(first, second, this.unitLabels)
  }

  private define(bytes: Buffer, at: number): void {
    const [type, length] = [bytes[at], bytes[at + 1]]
    const [name, format] = [textIn(bytes, at + 2, at + 6), textIn(bytes, at + 6, at + 22)]
    const known = this.layouts[type]
    if (type === FMT.type || length < HEAD_BYTES || (known?.name === name && known.format === format)) return
    const columns = binaryColumns(format, textIn(bytes, at + 22, at + 86).split(','))
    const layout = columns && new Layout(this.log, name, format, columns)
    this.lengths[type] = length
    this.layouts[type] = layout?.bytes === length - HEAD_BYTES ? layout : undefined
  }
}

export function isDataFlash(head: Buffer): boolean {
  const definition = Buffer.from([...MARK, FMT.type])
  const at = head.indexOf(definition)
  return at === 0 || (at > 0 && head.indexOf(definition, at + 1) === at + FMT.bytes)
}
