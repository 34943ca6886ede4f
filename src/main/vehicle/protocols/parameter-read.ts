import { common } from 'node-mavlink'
import type { Frame } from '../../link/frame'
import type { Message } from '../../link/messages'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { readParameter, type ParameterEncoding } from './parameter-value'

/** A few at a time, because an autopilot's queue of answers is short. */
const WINDOW = 5

/** Reads parameters by name. A vehicle is silent about one that it lacks, so those are left out. */
export class ParameterRead extends Exchange<Map<string, number>> {
  protected patienceMs = 4000
  private readonly values = new Map<string, number>()
  /** Those asked for most recently come last. */
  private readonly wanted: string[]

  constructor(
    channel: Channel,
    private readonly encoding: ParameterEncoding,
    names: readonly string[],
  ) {
    super(channel)
    this.wanted = [...names]
  }

  protected transmit(): void {
    for (let count = Math.min(WINDOW, this.wanted.length); count > 0; count--) this.askForNext()
  }

  protected receive(message: Message, frame: Frame): void {
    if (!(message instanceof common.ParamValue) || !this.wanted.includes(message.paramId)) return
    this.values.set(message.paramId, readParameter(frame, this.encoding).value)
    this.wanted.splice(this.wanted.indexOf(message.paramId), 1)
    if (this.wanted.length === 0) return this.finish(this.values)
    this.progressed()
    if (this.wanted.length >= WINDOW) this.askForNext()
  }

  protected override expire(): void {
    if (this.values.size > 0) this.finish(this.values)
    else super.expire()
  }

  private askForNext(): void {
    const [paramId] = this.wanted.splice(0, 1)
    this.wanted.push(paramId)
    this.channel.send(common.ParamRequestRead, { paramId, paramIndex: -1 })
  }
}
