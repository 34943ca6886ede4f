import { remember } from '@shared/collections'
import type { RawLog } from './raw-log'
import { SCALARS, type ScalarType } from './scalars'
import { numberFields, type Field, type Table } from './table'

/** By format character. The stored number is `divisor` times the value. */
const NUMBERS: Partial<Record<string, [type: ScalarType, divisor?: number, length?: number]>> = {
  a: ['int16_t', 1, 32],
  b: ['int8_t'],
  B: ['uint8_t'],
  M: ['uint8_t'],
  h: ['int16_t'],
  H: ['uint16_t'],
  i: ['int32_t'],
  I: ['uint32_t'],
  q: ['int64_t'],
  Q: ['uint64_t'],
  g: ['half'],
  f: ['float'],
  d: ['double'],
  c: ['int16_t', 100],
  C: ['uint16_t', 100],
  e: ['int32_t', 100],
  E: ['uint32_t', 100],
  L: ['int32_t', 1e7],
}
export const TEXT_BYTES: Partial<Record<string, number>> = { n: 4, N: 16, Z: 64 }

const INSTANCE_UNIT = '#'
const UNSCALED = '0'

/** One kind of DataFlash record, as its FMT record describes it. Binary and text logs share it. */
export class Layout {
  readonly fields: Field[]
  readonly bytes: number
  private readonly clock?: { field: Field; perSecond: number }
  private instance?: Field
  private readonly tables = new Map<number, Table>()

  /** `columns` has the fields of each format character. */
  constructor(
    private readonly log: RawLog,
    readonly name: string,
    readonly format: string,
    readonly columns: Field[][],
  ) {
    this.fields = columns.flat()
    this.bytes = this.fields.reduce((sum, { bytes }) => sum + bytes, 0)
    // In an old GPS record TimeMS is the time of the week, and T the time since boot.
    const clocks = name.startsWith('GPS') ? ['TimeUS', 'T', 'TimeMS', 'Time'] : ['TimeUS', 'TimeMS']
    const field = clocks.flatMap((clock) => this.fields.find((each) => each.name === clock) ?? []).at(0)
    this.clock = field && { field, perSecond: field.name === 'TimeUS' ? 1e6 : 1e3 }
  }

  /** From an FMTU record: a character for each column's unit, and one for its multiplier. */
  annotate(units: string, multipliers: string, labels: ReadonlyMap<string, string>): void {
    for (const [column, fields] of this.columns.entries()) {
      if (units[column] === INSTANCE_UNIT) [this.instance] = fields
      const isInItsUnit = multipliers[column] === UNSCALED || (NUMBERS[this.format[column]]?.[1] ?? 1) > 1
      for (const field of isInItsUnit ? fields : []) field.unit = labels.get(units[column])
    }
  }

  add(view: DataView, at: number): void {
    const { clock, instance } = this
    const number = instance ? numberAt(instance, view, at) : 0
    const table =
      this.tables.get(number) ??
      remember(this.tables, number, () => this.log.newTable(this.name, { systemId: 0, instance: number }, this.fields))
    table.add(clock ? numberAt(clock.field, view, at) / clock.perSecond : NaN, view, at, this.bytes)
  }
}

/** Where each column lies in a binary record; undefined if a format character is unknown. */
export function binaryColumns(format: string, names: string[]): Field[][] | undefined {
  const columns: Field[][] = []
  let offset = 0
  for (const [index, character] of [...format].entries()) {
    const name = names[index] || `Column${index + 1}`
    const [number, bytes] = [NUMBERS[character], TEXT_BYTES[character]]
    if (number)
      columns.push(numberFields(name, number[0], offset, number[2]).map((field) => ({ ...field, divisor: number[1] })))
    else if (bytes) columns.push([{ name, type: 'text', offset, bytes }])
    else return undefined
    offset += columns[index].reduce((sum, field) => sum + field.bytes, 0)
  }
  return columns
}

function numberAt({ type, offset }: Field, view: DataView, at: number): number {
  return type === 'text' ? NaN : SCALARS[type].read(view, at + offset)
}
