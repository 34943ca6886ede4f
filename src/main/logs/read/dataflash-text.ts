import { StringDecoder } from 'node:string_decoder'
import { utf16Of } from '../../formats/text'
import { Layout, TEXT_BYTES } from './dataflash-layouts'
import type { Parser, RawLog } from './raw-log'
import { viewOf } from './scalars'
import type { Field } from './table'

const MOST_COLUMNS = 64
const LONGEST_LINE = 4096
const MODE_NAME_BYTES = 24
const NOT_A_NUMBER = /^-?(nan|inf(inity)?)$/i
const DEFINITION = /^\W*FMT, ?\d+, ?\d+,/m

type Decode = (chunk: Buffer) => string

/** ArduPilot's log as Mission Planner or an old board writes it out: a line for each record, with values in their units. */
export class DataFlashTextParser implements Parser {
  private decode?: Decode
  private pending = ''
  private line = 0
  private readonly layouts = new Map<string, Layout>()
  private readonly byType = new Map<string, Layout>()
  private readonly unitLabels = new Map<string, string>()
  private readonly row = Buffer.alloc(64 * MOST_COLUMNS)
  private readonly view = viewOf(this.row)

  constructor(private readonly log: RawLog) {}

  push(chunk: Buffer): void {
    this.decode ??= decoderFor(chunk)
    const text = this.pending + this.decode(chunk)
    // The pattern is slow, and only a bare CR needs it: one before LF is trimmed off its value.
    const lines = /\r[^\n]/.test(text) ? text.split(/\r\n|\n|\r(?!$)/) : text.split('\n')
    this.pending = lines.pop() ?? ''
    for (const line of lines) this.read(line)
    if (this.pending.length > LONGEST_LINE) this.read(this.takePending())
  }

  end(): void {
    this.read(this.takePending())
  }

  private takePending(): string {
    const { pending } = this
    this.pending = ''
    return pending
  }

  private read(line: string): void {
    this.line++
    const values = valuesIn(line)
    const name = values.shift() ?? ''
    if (name === '' && values.every((value) => value === '')) return
    const layout = this.layouts.get(name)
    if (name === 'FMT' && this.define(values)) return
    if (layout && this.encode(layout, values)) return this.add(layout, values)
    // Old boards write a banner before the first definition.
    if (this.layouts.size === 0) this.log.about.splice(10, 1, line.slice(0, 200))
    else this.log.skip(line.length, `on line ${this.line}`)
  }

  private define([type, , name, format = '', ...names]: string[]): boolean {
    if (!name || format.length > MOST_COLUMNS) return false
    if (name === 'FMT' || this.layouts.get(name)?.format === format) return true
    let offset = 0
    const columns = [...format].map((character, index): Field[] => {
      const text = character === 'M' ? MODE_NAME_BYTES : character === 'a' ? TEXT_BYTES.Z : TEXT_BYTES[character]
      const bytes = text ?? Float64Array.BYTES_PER_ELEMENT
      offset += bytes
      return [
        { name: names[index] || `Column${index + 1}`, type: text ? 'text' : 'double', offset: offset - bytes, bytes },
      ]
    })
    const layout = new Layout(this.log, name, format, columns)
    this.layouts.set(name, layout)
    this.byType.set(type, layout)
    return true
  }

  /** False if the values do not fit the layout. */
  private encode({ fields }: Layout, values: string[]): boolean {
    const endsInText = fields.at(-1)?.type === 'text'
    if (values.length < fields.length || (!endsInText && values.slice(fields.length).some(Boolean))) return false
    for (let index = 0; index < fields.length; index++) {
      const { type, offset, bytes } = fields[index]
      const value = values[index]
      if (type === 'text') {
        const text = index === fields.length - 1 ? values.slice(index).filter(Boolean).join(', ') : value
        this.row.fill(0, offset, offset + bytes).write(text, offset, bytes)
        continue
      }
      const number = value === '' ? NaN : Number(value)
      if (Number.isNaN(number) && !NOT_A_NUMBER.test(value)) return false
      this.view.setFloat64(offset, number, true)
    }
    return true
  }

  private add(layout: Layout, [, id, first = '', second = '']: string[]): void {
    layout.add(this.view, 0)
    if (layout.name === 'UNIT') this.unitLabels.set(String.fromCharCode(Number(id)), first)
    if (layout.name === 'FMTU') this.byType.get(id)?.annotate(first, second, this.unitLabels)
  }
}

/** Faster than `split` and `map`, in the reader's hottest loop. */
function valuesIn(line: string): string[] {
  const values: string[] = []
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    if (line[start] === ' ') start++
    end = line.indexOf(',', start)
    values.push(line.slice(start, end < 0 ? line.length : end).trim())
  }
  return values
}

export function isDataFlashText(head: Buffer): boolean {
  return DEFINITION.test(decoderFor(head)(head))
}

/** Node's own decoder is faster, but lacks big-endian UTF-16. */
function decoderFor(head: Buffer): Decode {
  const utf16 = utf16Of(head.subarray(0, 4096))
  const decoder = utf16 ? new TextDecoder(utf16) : new StringDecoder()
  return (chunk) => (decoder instanceof StringDecoder ? decoder.write(chunk) : decoder.decode(chunk, { stream: true }))
}
