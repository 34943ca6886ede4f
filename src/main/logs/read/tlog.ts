import { declaredLengthAt, frameLengthAt, LONGEST_FRAME_BYTES, V1_START } from '../../link/frame'
import { typeWithId, type MessageType } from '../../link/messages'
import type { RawLog } from './raw-log'
import { isScalar } from './scalars'
import type { Framing } from './scanner'
import { numberFields, type Field, type Table } from './table'

const STAMP_BYTES = 8
/** Stamps that share their first bytes are within about an hour. */
const STAMP_PREFIX_BYTES = 4
const RECORDS_TO_TELL = 3

/** A MAVLink telemetry log: each frame follows its time, in big-endian microseconds since 1970. */
export class TlogFraming implements Framing {
  readonly reachBytes = 2 * (STAMP_BYTES + LONGEST_FRAME_BYTES)
  /** By message and sender. Null for a message that no dialect of ours defines. */
  private readonly tables = new Map<number, Table | null>()
  private isSound = true

  constructor(private readonly log: RawLog) {}

  lengthAt(bytes: Buffer, at: number, isInStep: boolean): number {
    const length = frameLengthAt(bytes, at + STAMP_BYTES)
    this.isSound = length > 0
    if (this.isSound) return STAMP_BYTES + length
    // A frame of another dialect, or one that the radio spoiled, still has the next record's stamp right behind it.
    const declared = isInStep ? declaredLengthAt(bytes, at + STAMP_BYTES) : 0
    const next = at + STAMP_BYTES + declared
    const isFollowed =
      declared > 0 &&
      next + STAMP_PREFIX_BYTES <= bytes.length &&
      bytes.compare(bytes, at, at + STAMP_PREFIX_BYTES, next, next + STAMP_PREFIX_BYTES) === 0
    return isFollowed ? STAMP_BYTES + declared : 0
  }

  read(bytes: Buffer, view: DataView, at: number): void {
    const frame = at + STAMP_BYTES
    const isVersion1 = bytes[frame] === V1_START
    const sender = frame + (isVersion1 ? 3 : 5)
    const messageId = isVersion1 ? bytes[sender + 2] : view.getUint32(sender + 1, true) >>> 8
    const table = this.isSound ? this.tableOf(messageId, bytes[sender], bytes[sender + 1]) : null
    if (!table) return this.log.tally('Messages left out as of an unknown kind, or with a wrong checksum')
    const unixS = (2 ** 32 * view.getUint32(at) + view.getUint32(at + 4)) / 1e6
    table.add(unixS, view, sender + (isVersion1 ? 3 : 5), bytes[frame + 1])
  }

  private tableOf(messageId: number, systemId: number, instance: number): Table | null {
    const key = messageId * 2 ** 16 + (systemId << 8) + instance
    let table = this.tables.get(key)
    if (table === undefined) {
      const type = typeWithId(messageId)
      table = type ? this.log.newTable(type.MSG_NAME, { systemId, instance }, fieldsOf(type)) : null
      this.tables.set(key, table)
    }
    return table
  }
}

/** It has no header, so it is told by sound records: one at the very start, or several in a row further in. */
export function isTlog(head: Buffer): boolean {
  for (let start = 0; start < head.length; start++) {
    let [at, found] = [start, 0]
    for (let length; (length = frameLengthAt(head, at + STAMP_BYTES)) > 0; at += STAMP_BYTES + length) {
      if (++found === RECORDS_TO_TELL || start === 0) return true
    }
  }
  return false
}

function fieldsOf({ MSG_NAME, FIELDS }: MessageType): Field[] {
  const fields = FIELDS.flatMap(({ source: name, type, offset, length, units }): Field[] => {
    const [scalar] = type.replace('_mavlink_version', '').split('[')
    if (!isScalar(scalar)) return [{ name, type: 'text', offset, bytes: length || 1 }]
    return numberFields(name, scalar, offset, length || undefined).map((field) => ({
      ...field,
      unit: units || undefined,
    }))
  })
  // PX4 puts an integer's own bytes in the float.
  return MSG_NAME === 'PARAM_VALUE' ? [...fields, ...numberFields('param_bits', 'uint32_t', 0)] : fields
}
