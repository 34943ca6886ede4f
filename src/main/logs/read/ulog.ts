import { InputError } from '@shared/errors'
import type { RawLog } from './raw-log'
import { SCALARS, textIn, viewOf } from './scalars'
import type { Framing } from './scanner'
import { numberFields, type Field, type Table } from './table'
import { UlogFormats, type Shape } from './ulog-formats'

const MAGIC = Buffer.from('ULog\x01\x12\x35', 'latin1')
const FILE_HEAD_BYTES = 16
const HEAD_BYTES = 3
const DATA = 'D'.charCodeAt(0)
const SYNC_BYTES = 8
/** The only incompatible flag so far says that data was appended, which reads like any other after a cut. */
const APPENDED = 1n

/** The tables that stand for the file's parameters and printed messages. */
export const ULOG_PARAMETERS = 'parameters'
export const ULOG_MESSAGES = 'messages'
const PARAMETER_FIELDS: Field[] = [
  ...numberFields('value', 'double', 0),
  { name: 'name', type: 'text', offset: 8, bytes: 64 },
]
const MESSAGE_FIELDS: Field[] = [
  ...numberFields('level', 'uint8_t', 0),
  { name: 'text', type: 'text', offset: 1, bytes: 1000 },
]

interface Subscription {
  table: Table
  shape: Shape
  timeOffset?: number
}

/** PX4's log: records of a length, a letter for their kind, and a body. */
export class UlogFraming implements Framing {
  readonly reachBytes = 0xffff + 2 * HEAD_BYTES
  private readonly formats = new UlogFormats()
  /** Null for one whose format is not understood. */
  private readonly subscriptions = new Map<number, Subscription | null>()
  private readonly parameters: Table
  private readonly messages: Table
  private startS?: number

  constructor(private readonly log: RawLog) {
    this.parameters = log.newTable(ULOG_PARAMETERS, { systemId: 0, instance: 0 }, PARAMETER_FIELDS)
    this.messages = log.newTable(ULOG_MESSAGES, { systemId: 0, instance: 0 }, MESSAGE_FIELDS)
  }

  lengthAt(bytes: Buffer, at: number, isInStep: boolean): number {
    if (this.startS === undefined && isInStep) return FILE_HEAD_BYTES
    if (!this.beginsAt(bytes, at)) return 0
    const size = bytes[at] | (bytes[at + 1] << 8)
    const body = at + HEAD_BYTES
    if (bytes[at + 2] !== DATA) return isInStep || isLikely(bytes, body, size) ? HEAD_BYTES + size : 0
    const subscription = this.subscriptions.get(bytes[body] | (bytes[body + 1] << 8))
    if (!subscription) return isInStep && size >= 2 ? HEAD_BYTES + size : 0
    const { leastBytes, bytes: mostBytes } = subscription.shape
    return size - 2 >= leastBytes && size - 2 <= mostBytes ? HEAD_BYTES + size : 0
  }

  /** Any capital is a kind, since a reader must pass over those that it does not know. */
  beginsAt(bytes: Buffer, at: number): boolean {
    return bytes[at + 2] >= 0x41 && bytes[at + 2] <= 0x5a
  }

  read(bytes: Buffer, view: DataView, at: number, length: number): void {
    if (this.startS === undefined) {
      this.startS = length === FILE_HEAD_BYTES ? secondsAt(view, at + 8) : 0
      this.log.timeline.add(this.startS)
    } else if (bytes[at + 2] === DATA) this.readData(view, at + HEAD_BYTES, length - HEAD_BYTES)
    else this.readOther(String.fromCharCode(bytes[at + 2]), bytes.subarray(at + HEAD_BYTES, at + length))
  }

  private readData(view: DataView, at: number, size: number): void {
    const subscription = this.subscriptions.get(view.getUint16(at, true))
    if (!subscription) return this.log.tally('Records left out because their format is missing or not understood')
    const { table, timeOffset } = subscription
    table.add(timeOffset === undefined ? NaN : this.timeAt(view, at + 2 + timeOffset), view, at + 2, size - 2)
  }

  private readOther(kind: string, body: Buffer): void {
    if (kind === 'F') this.formats.define(body.toString())
    else if (kind === 'A' && body.length > 3) this.subscribe(body)
    else if (kind === 'P' && body.length > 1) this.readParameter(body)
    else if (kind === 'L' || kind === 'C') this.readMessage(body, kind === 'L' ? 1 : 3)
    else if (kind === 'O') this.log.tally('Dropouts, where the autopilot could not write fast enough')
    else if (kind === 'B' && body.length >= 16 && this.subscriptions.size === 0 && body.readBigUInt64LE(8) > APPENDED) {
      throw new InputError('This ULog uses a feature that is newer than Oxturn, and cannot be read safely.')
    }
  }

  private subscribe(body: Buffer): void {
    const name = body.toString('utf8', 3)
    const shape = this.formats.shapeOf(name)
    const timeOffset = shape?.fields.find(({ name, type }) => name === 'timestamp' && type === 'uint64_t')?.offset
    const table = shape && this.log.newTable(name, { systemId: 0, instance: body[0] }, shape.fields)
    this.subscriptions.set(body.readUInt16LE(1), shape && table ? { table, shape, timeOffset } : null)
  }

  private readParameter(body: Buffer): void {
    const valueAt = 1 + body[0]
    const [type, name = ''] = textIn(body, 1, valueAt).split(' ')
    if ((type !== 'float' && type !== 'int32_t') || body.length !== valueAt + 4) return
    const row = Buffer.concat([Buffer.alloc(8), Buffer.from(name)])
    row.writeDoubleLE(SCALARS[type].read(viewOf(body), valueAt))
    this.parameters.add(NaN, viewOf(row), 0, row.length)
  }

  private readMessage(body: Buffer, timeAt: number): void {
    if (body.length < timeAt + 8) return
    const row = Buffer.concat([Buffer.of(body[0] - '0'.charCodeAt(0)), body.subarray(timeAt + 8)])
    this.messages.add(this.timeAt(viewOf(body), timeAt), viewOf(row), 0, row.length)
  }

  /** A topic's first record may be from long before the log began. */
  private timeAt(view: DataView, at: number): number {
    const timeS = secondsAt(view, at)
    return timeS < (this.startS ?? 0) ? NaN : timeS
  }
}

export function isUlog(head: Buffer): boolean {
  return head.subarray(0, MAGIC.length).equals(MAGIC)
}

function secondsAt(view: DataView, at: number): number {
  return SCALARS.uint64_t.read(view, at) / 1e6
}

/** After damage, a capital letter is not enough to go by. */
function isLikely(bytes: Buffer, body: number, size: number): boolean {
  const kind = String.fromCharCode(bytes[body - 1])
  const text = (from: number): string => bytes.toString('latin1', body + from, body + Math.min(size, from + 80))
  if (kind === 'S') return size === SYNC_BYTES
  if (kind === 'F') return /^\w+:\w+/.test(text(0))
  if (kind === 'A') return size < 100 && /^[a-z]\w{2,}$/.test(text(3))
  if (kind === 'P') return size === bytes[body] + 5 && /^(float|int32_t) /.test(text(1))
  return kind === 'L' && size < 300 && /^[0-7]/.test(text(0)) && /^[\t -~]{4,}$/.test(text(9))
}
