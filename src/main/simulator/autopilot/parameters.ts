import { common } from 'node-mavlink'
import { clamp } from '../physics/vector'

const { INT8, INT16, INT32, REAL32 } = common.MavParamType

export interface Parameter {
  type: common.MavParamType
  value: number
}

export type ParameterTable = Record<string, Parameter>

export const int8 = (value: number): Parameter => ({ type: INT8, value })
export const int16 = (value: number): Parameter => ({ type: INT16, value })
export const int32 = (value: number): Parameter => ({ type: INT32, value })
export const real = (value: number): Parameter => ({ type: REAL32, value })

const BITS: Partial<Record<common.MavParamType, number>> = { [INT8]: 8, [INT16]: 16, [INT32]: 32 }

/** The nearest value that a parameter of this type can hold. */
export function storable(type: common.MavParamType, value: number): number {
  const bits = BITS[type]
  return bits ? clamp(Math.trunc(value), -(2 ** (bits - 1)), 2 ** (bits - 1) - 1) : Math.fround(value)
}
