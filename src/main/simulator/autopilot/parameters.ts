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

/** For each old name, the new one and the factor from the old unit to the new. */
export type Renames = Partial<Record<string, [name: string, factor: number]>>

/** A view of a table under other names and units. Setting a value in either sets it in both. */
export function renamed(table: ParameterTable, renames: Renames): ParameterTable {
  const entries = Object.entries(table).map(([oldName, parameter]): [string, Parameter] => {
    const [name, factor] = renames[oldName] ?? [oldName, 1]
    return [name, factor === 1 ? parameter : scaledView(parameter, factor)]
  })
  return Object.fromEntries(entries)
}

function scaledView(parameter: Parameter, factor: number): Parameter {
  return {
    type: REAL32,
    get value() {
      return parameter.value * factor
    },
    set value(value) {
      parameter.value = value / factor
    },
  }
}
