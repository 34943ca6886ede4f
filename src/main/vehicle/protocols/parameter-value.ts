import { common } from 'node-mavlink'
import type { Frame } from '../../link/frame'
import { decodePayload } from '../../link/messages'

const { MavParamType: Type } = common

/** How an integer travels in the float field: converted (ArduPilot), or as its own bytes (PX4). */
export type ParameterEncoding = 'cast' | 'bytewise'

export interface TypedParameter {
  name: string
  value: number
  type: common.MavParamType
}

const INTEGERS: Partial<Record<common.MavParamType, { bytes: number; signed: boolean }>> = {
  [Type.UINT8]: { bytes: 1, signed: false },
  [Type.INT8]: { bytes: 1, signed: true },
  [Type.UINT16]: { bytes: 2, signed: false },
  [Type.INT16]: { bytes: 2, signed: true },
  [Type.UINT32]: { bytes: 4, signed: false },
  [Type.INT32]: { bytes: 4, signed: true },
}

/** The bytes of many integers spell NaN as a float, and JavaScript does not keep a NaN's bits. */
function withValueAsBits(fields: typeof common.ParamSet.FIELDS): typeof fields {
  return fields.map((field) => (field.name === 'paramValue' ? { ...field, type: 'uint32_t' } : field))
}

class ParamValueBits extends common.ParamValue {
  static override FIELDS = withValueAsBits(common.ParamValue.FIELDS)
}

export class ParamSetBits extends common.ParamSet {
  static override FIELDS = withValueAsBits(common.ParamSet.FIELDS)
}

export function isInteger(type: common.MavParamType): boolean {
  return type in INTEGERS
}

export function readParameter({ payload }: Frame, encoding: ParameterEncoding): TypedParameter {
  const { paramId: name, paramValue: bits, paramType: type } = decodePayload(ParamValueBits, payload)
  return { name, type, value: valueOf(bits, type, encoding) }
}

export function valueOf(bits: number, type: common.MavParamType, encoding: ParameterEncoding): number {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32LE(bits)
  const integer = INTEGERS[type]
  if (!integer) return shortestDecimal(bytes.readFloatLE())
  if (encoding === 'cast') return bytes.readFloatLE()
  return integer.signed ? bytes.readIntLE(0, integer.bytes) : bytes.readUIntLE(0, integer.bytes)
}

/** Null for a value that the parameter cannot hold, or that would be changed on its way. */
export function bitsOf(value: number, type: common.MavParamType, encoding: ParameterEncoding): number | null {
  const bytes = Buffer.alloc(4)
  const integer = INTEGERS[type]
  if (!Number.isFinite(Math.fround(value))) return null
  if (integer) {
    const span = 256 ** integer.bytes
    const lowest = integer.signed ? -span / 2 : 0
    if (!Number.isInteger(value) || value < lowest || value >= lowest + span) return null
    if (encoding === 'bytewise') return value < 0 ? value + span : value
    if (Math.fround(value) !== value) return null
  }
  bytes.writeFloatLE(value)
  return bytes.readUInt32LE()
}

/** 0.1 rather than 0.10000000149011612. */
export function shortestDecimal(float: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const decimal = Number(float.toPrecision(digits))
    if (Math.fround(decimal) === float) return decimal
  }
  return float
}
