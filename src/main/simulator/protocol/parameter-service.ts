import { common } from 'node-mavlink'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import { storable, type ParameterTable } from '../autopilot/parameters'
import type { Service } from './service'

const { REAL32 } = common.MavParamType

/** ArduPilot's index in any answer that was not asked for by index. */
const NO_INDEX = 0xffff

const bitsOf = (float: number): number => new Int32Array(Float32Array.of(float).buffer)[0]
const floatOf = (bits: number): number => new Float32Array(Int32Array.of(bits).buffer)[0]

/** ArduPilot casts integers to the message's float. PX4 copies their bytes into it. */
export class ParameterService implements Service {
  private readonly names: string[]
  private readonly isBytewise: boolean

  constructor(
    private readonly autopilot: Autopilot,
    private readonly table: ParameterTable,
  ) {
    this.names = Object.keys(this.table).sort()
    this.isBytewise = autopilot.traits.dialect === 'px4'
  }

  receive(message: Message): void {
    if (message instanceof common.ParamSet) this.set(message)
    else if (message instanceof common.ParamRequestRead) {
      const byIndex = message.paramIndex >= 0
      this.report(byIndex ? this.names[message.paramIndex] : message.paramId, byIndex)
    } else if (message instanceof common.ParamRequestList) this.names.forEach((name) => this.report(name, true))
  }

  private set({ paramId, paramType, paramValue }: common.ParamSet): void {
    if (!this.names.includes(paramId)) return
    const parameter = this.table[paramId]
    if (this.isBytewise && paramType !== parameter.type) return
    const value = this.isBytewise && paramType !== REAL32 ? bitsOf(paramValue) : paramValue
    if (Number.isFinite(value)) parameter.value = storable(parameter.type, value)
    this.report(paramId, false)
  }

  private report(paramId: string, byIndex: boolean): void {
    if (!this.names.includes(paramId)) return
    const { type, value } = this.table[paramId]
    this.autopilot.hardware.send(
      create(common.ParamValue, {
        paramId,
        paramType: type,
        paramValue: this.isBytewise && type !== REAL32 ? floatOf(value) : value,
        paramCount: this.names.length,
        paramIndex: byIndex || this.isBytewise ? this.names.indexOf(paramId) : NO_INDEX,
      }),
    )
  }
}
