import { SCALARS, textIn, viewOf, type ScalarType } from './scalars'
import type { Timeline } from './timeline'

export interface Field {
  name: string
  /** In a row. */
  offset: number
  type: ScalarType | 'text'
  bytes: number
  /** The stored number is this many times the value. */
  divisor?: number
  unit?: string
}

export interface Source {
  /** 0 in an onboard log, which is of one vehicle. */
  systemId: number
  /** Which of several alike, such as a second GPS. In a .tlog it is the component. */
  instance: number
}

interface Block {
  bytes: Buffer
  view: DataView
  used: number
}

/** A row's record number and length. */
const HEAD_BYTES = 6
const BLOCK_BYTES = { least: 512, most: 2 ** 20 }

/** The number fields of one value, or of each member of an array. */
export function numberFields(name: string, type: ScalarType, offset: number, length?: number): Field[] {
  const { bytes } = SCALARS[type]
  if (length === undefined) return [{ name, type, offset, bytes }]
  return Array.from({ length }, (_, index) => ({
    name: `${name}[${index}]`,
    type,
    offset: offset + index * bytes,
    bytes,
  }))
}

/** All records of one kind from one source. They are kept as they came, and a column is decoded only when asked for. */
export class Table {
  count = 0
  private readonly blocks: Block[] = []
  private open = newBlock(0)
  private shared?: { retimings: number; times: Float64Array }

  constructor(
    readonly name: string,
    readonly source: Source,
    readonly fields: readonly Field[],
    private readonly timeline: Timeline,
  ) {}

  add(timeS: number, from: DataView, start: number, length: number): void {
    if (this.open.used + HEAD_BYTES + length > this.open.bytes.length) {
      const size = Math.min(BLOCK_BYTES.most, Math.max(BLOCK_BYTES.least, 2 * this.open.bytes.length))
      this.blocks.push((this.open = newBlock(Math.max(size, HEAD_BYTES + length))))
    }
    const { view, used } = this.open
    view.setUint32(used, this.timeline.add(timeS), true)
    view.setUint16(used + 4, length, true)
    // Rows are too short to repay a call to copy().
    const to = used + HEAD_BYTES
    let done = 0
    for (; done + 4 <= length; done += 4) view.setInt32(to + done, from.getInt32(start + done, true), true)
    for (; done < length; done++) view.setUint8(to + done, from.getUint8(start + done))
    this.open.used = to + length
    this.count++
  }

  /** Never falling, so that they can be searched. All of the table's columns share them. */
  times(): Float64Array {
    const { timesS, retimings } = this.timeline
    if (this.shared?.retimings === retimings) return this.shared.times
    const times = new Float64Array(this.count)
    let latestS = -Infinity
    this.visit((row, { view }, at) => {
      times[row] = latestS = Math.max(latestS, timesS[view.getUint32(at - HEAD_BYTES, true)])
    })
    this.shared = { retimings, times }
    return times
  }

  /** The first of these columns that the table has. What MAVLink 2 trimmed from a row reads as zero. */
  numbers(...names: string[]): Float64Array | undefined {
    const field = this.fieldOf(names)
    if (!field || field.type === 'text') return undefined
    const { offset, bytes: width, divisor = 1 } = field
    const { read } = SCALARS[field.type]
    const values = new Float64Array(this.count)
    const padded = Buffer.alloc(width)
    const paddedView = viewOf(padded)
    this.visit((row, { bytes, view }, at, length) => {
      if (offset + width <= length) values[row] = read(view, at + offset) / divisor
      else if (offset < length) {
        for (let byte = 0; byte < width; byte++) padded[byte] = offset + byte < length ? bytes[at + offset + byte] : 0
        values[row] = read(paddedView, 0) / divisor
      }
    })
    return values
  }

  texts(...names: string[]): string[] | undefined {
    const field = this.fieldOf(names)
    if (field?.type !== 'text') return undefined
    const texts: string[] = []
    this.visit((_, { bytes }, at, length) => {
      texts.push(textIn(bytes, at + field.offset, at + Math.min(length, field.offset + field.bytes)))
    })
    return texts
  }

  private fieldOf(names: string[]): Field | undefined {
    return names.flatMap((name) => this.fields.find((field) => field.name === name) ?? []).at(0)
  }

  private visit(each: (row: number, block: Block, at: number, length: number) => void): void {
    let row = 0
    for (const block of this.blocks) {
      for (let at = HEAD_BYTES; at <= block.used;) {
        const length = block.view.getUint16(at - 2, true)
        each(row++, block, at, length)
        at += length + HEAD_BYTES
      }
    }
  }
}

function newBlock(size: number): Block {
  const bytes = Buffer.allocUnsafeSlow(size)
  return { bytes, view: viewOf(bytes), used: 0 }
}
