import { common } from 'node-mavlink'
import type { Frame } from '../../link/frame'
import type { Message } from '../../link/messages'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { bitsOf, ParamSetBits, readParameter, valueOf, type ParameterEncoding } from './parameter-value'

/** One echo of the old value may be a late answer to our read. This many are a refusal. */
const ECHOES_OF_A_REFUSAL = 4

/** Reads a parameter to learn its type, then sets it until the vehicle echoes the new value. */
export class ParameterChange extends Exchange<void> {
  /** What the vehicle last said that it holds. */
  held: number | null = null
  protected patienceMs = 6000
  private change: { paramValue: number; paramType: common.MavParamType } | null = null
  private otherEchoes = 0
  /** Each may yet be answered with the old value. */
  private unansweredReads = 0

  constructor(
    channel: Channel,
    private readonly encoding: ParameterEncoding,
    private readonly name: string,
    private readonly value: number,
  ) {
    super(channel)
  }

  protected transmit(): void {
    if (this.change) this.channel.send(ParamSetBits, { paramId: this.name, ...this.change })
    else {
      this.unansweredReads++
      this.channel.send(common.ParamRequestRead, { paramId: this.name, paramIndex: -1 })
    }
  }

  protected receive(message: Message, frame: Frame): void {
    if (!(message instanceof common.ParamValue) || message.paramId !== this.name) return
    const { value, type } = readParameter(frame, this.encoding)
    this.held = value
    if (!this.change) return this.begin(type)
    if (value === valueOf(this.change.paramValue, type, this.encoding)) return this.finish()
    if (++this.otherEchoes === ECHOES_OF_A_REFUSAL + this.unansweredReads) this.expire()
  }

  protected override expire(): void {
    if (this.otherEchoes > 0) this.fail('refused', `The vehicle kept ${this.name} at ${this.held}.`)
    else if (this.change) this.fail('unanswered', `The vehicle did not say whether it changed ${this.name}.`)
    else this.fail('unanswered', `The vehicle did not answer. It may have no parameter ${this.name}.`)
  }

  private begin(paramType: common.MavParamType): void {
    const paramValue = bitsOf(this.value, paramType, this.encoding)
    if (paramValue === null) return this.fail('blocked', `${this.name} cannot be set to exactly ${this.value}.`)
    this.change = { paramValue, paramType }
    this.unansweredReads--
    this.progressed()
    this.transmit()
  }
}
