import { common, minimal } from 'node-mavlink'
import { encodeFrame } from '../../link/frame'
import { create, type Message } from '../../link/messages'
import type { LogFormat } from '../read/raw-log'

export const START_UNIX_S = 1_750_000_000
const BOOT_S = 40
const GPS_WEEK = 2371

export interface Fix {
  timeS: number
  /** In 1e-7 degrees. */
  lat: number
  lon: number
  altM: number
}

/** How a format begins, and how it records one moment of a multirotor's flight. */
interface Writer {
  head: Buffer
  moment(fix: Fix): Buffer
}

/** A lawnmower flight with a fix every 0.2 s, which lands and takes off again every quarter of an hour. */
export function fixAt(index: number): Fix {
  const [timeS, inSortieS] = [index / 5, (index / 5) % 900]
  const outS = Math.max(0, Math.min(inSortieS - 40, 860 - inSortieS))
  return {
    timeS,
    lat: Math.round(48e7 + 40 * outS),
    lon: Math.round(11e7 + 1300 * Math.abs(((outS + 40) % 80) - 40)),
    altM: 400 + Math.round(Math.min(60, 2 * inSortieS, 2 * (900 - inSortieS))),
  }
}

export function tlogRecord(unixS: number, frame: Buffer): Buffer {
  const stamp = Buffer.alloc(8)
  stamp.writeBigUInt64BE(BigInt(Math.round(unixS * 1e6)))
  return Buffer.concat([stamp, frame])
}

export function tlogMessage(timeS: number, message: Message, systemId = 1, version: 1 | 2 = 2): Buffer {
  return tlogRecord(START_UNIX_S + timeS, encodeFrame(message, { version, sequence: 0, systemId, componentId: 1 }))
}

/** Numbers by Python's struct characters, and text padded to a length. */
function packed(...parts: [kind: 'B' | 'H' | 'I' | 'i' | 'Q' | 'f' | 'd' | number, value: number | string][]): Buffer {
  const pieces = parts.map(([kind, value]) => {
    if (typeof kind === 'number') return Buffer.from(String(value).padEnd(kind, '\0'))
    const Numbers = { B: Uint8Array, H: Uint16Array, I: Uint32Array, i: Int32Array, f: Float32Array, d: Float64Array }
    const numbers =
      kind === 'Q' ? BigUint64Array.of(BigInt(Math.round(Number(value)))) : new Numbers[kind]([Number(value)])
    return Buffer.from(numbers.buffer)
  })
  return Buffer.concat(pieces)
}

const tlog: Writer = {
  head: tlogMessage(0, create(common.StatusText, { severity: 4, text: 'Hello' })),
  moment({ timeS, lat, lon, altM }) {
    const timeBootMs = Math.round(1000 * (BOOT_S + timeS))
    const { CUSTOM_MODE_ENABLED, SAFETY_ARMED } = minimal.MavModeFlag
    const baseMode = CUSTOM_MODE_ENABLED | (timeS % 900 === 899 ? 0 : SAFETY_ARMED)
    const eachSecond = [
      create(minimal.Heartbeat, { type: 2, autopilot: 3, baseMode, customMode: 3 }),
      create(common.SysStatus, { voltageBattery: 24_000, currentBattery: 2200, batteryRemaining: 80 }),
    ]
    const messages = [
      ...(Number.isInteger(timeS) ? eachSecond : []),
      create(common.Attitude, { timeBootMs, roll: 0.1, pitch: 0.1, yaw: 1, yawspeed: 0.01 }),
      create(common.GlobalPositionInt, { timeBootMs, lat, lon, alt: 1000 * altM, relativeAlt: 1000 * (altM - 400) }),
    ]
    return Buffer.concat(messages.map((message, index) => tlogMessage(timeS, message, 1, index % 2 ? 1 : 2)))
  },
}

const FORMATS = [
  [1, 75, 'MSG', 'QZ', 'TimeUS,Message'],
  [2, 35, 'IMU', 'Qffffff', 'TimeUS,GyrX,GyrY,GyrZ,AccX,AccY,AccZ'],
  [3, 30, 'GPS', 'QBIHLLe', 'TimeUS,Status,GMS,GWk,Lat,Lng,Alt'],
] as const
const flash = (type: number, body: Buffer): Buffer => Buffer.concat([Buffer.of(0xa3, 0x95, type), body])
const microseconds = (timeS: number): number => Math.round(1e6 * (BOOT_S + timeS))

const dataflash: Writer = {
  head: Buffer.concat([
    ...FORMATS.map(([type, length, name, format, columns]) =>
      flash(0x80, packed(['B', type], ['B', length], [4, name], [16, format], [64, columns])),
    ),
    flash(1, packed(['Q', microseconds(0)], [64, 'ArduCopter V4.5.7'])),
  ]),
  moment({ timeS, lat, lon, altM }) {
    const imu = flash(
      2,
      Buffer.concat([packed(['Q', microseconds(timeS)]), Buffer.from(Float32Array.of(0, 0, 0, 0, 0, -9.8).buffer)]),
    )
    const gps = packed(
      ['Q', microseconds(timeS)],
      ['B', 3],
      ['I', 1000 * timeS],
      ['H', GPS_WEEK],
      ['i', lat],
      ['i', lon],
      ['i', 100 * altM],
    )
    return Buffer.concat([imu, imu, imu, imu, flash(3, gps)])
  },
}

const dataflashText: Writer = {
  head: Buffer.from(
    `${FORMATS.map((format) => `FMT, ${format.join(', ')}\r\n`).join('')}MSG, ${microseconds(0)}, ArduCopter V4.5.7\r\n`,
  ),
  moment: ({ timeS, lat, lon, altM }) =>
    Buffer.from(
      `IMU, ${microseconds(timeS)}, 0.0012345, -0.0023456, 0.0034567, 0.1234567, -0.2345678, -9.8123456\r\n`.repeat(4) +
        `GPS, ${microseconds(timeS)}, 3, ${Math.round(1000 * timeS)}, ${GPS_WEEK}, ${lat / 1e7}, ${lon / 1e7}, ${altM}\r\n`,
    ),
}

export function ulogRecord(kind: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)))
  return Buffer.concat([packed(['H', body.length], [1, kind]), body])
}

const ulog: Writer = {
  head: Buffer.concat([
    Buffer.from('ULog\x01\x12\x35\x01', 'latin1'),
    packed(['Q', microseconds(0)]),
    ulogRecord('F', 'imu:uint64_t timestamp;axis[3] axes;'),
    ulogRecord('F', 'axis:float rate;float force;'),
    ulogRecord('F', 'vehicle_global_position:uint64_t timestamp;double lat;double lon;float alt;uint8_t[4] _padding0;'),
    ulogRecord('A', packed(['B', 0], ['H', 0]), 'imu'),
    ulogRecord('A', packed(['B', 0], ['H', 1]), 'vehicle_global_position'),
  ]),
  moment({ timeS, lat, lon, altM }) {
    const imu = ulogRecord(
      'D',
      packed(['H', 0], ['Q', microseconds(timeS)]),
      Buffer.from(Float32Array.of(1, 2, 3, 4, 5, 6).buffer),
    )
    const position = packed(['H', 1], ['Q', microseconds(timeS)], ['d', lat / 1e7], ['d', lon / 1e7], ['f', altM])
    return Buffer.concat([imu, imu, imu, imu, ulogRecord('D', position)])
  },
}

export const WRITERS: Record<LogFormat, Writer> = { tlog, dataflash, 'dataflash-text': dataflashText, ulog }

export function logOf(format: LogFormat, fixes: Fix[]): Buffer {
  const { head, moment } = WRITERS[format]
  return Buffer.concat([head, ...fixes.map(moment)])
}
