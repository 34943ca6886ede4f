import { common } from 'node-mavlink'
import type { Frame } from '../../link/frame'
import type { Message } from '../../link/messages'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { TRANSFER_PATIENCE_MS, type OnProgress } from './item'
import { readParameter, type ParameterEncoding, type TypedParameter } from './parameter-value'

/** ArduPilot queues 20 requests and drops the rest. */
const REQUESTS_AT_ONCE = 16

/** Asks for every parameter, and once the stream pauses asks by index for those that were lost. */
export class ParameterList extends Exchange<TypedParameter[]> {
  protected patienceMs = TRANSFER_PATIENCE_MS
  private count: number | null = null
  private readonly byIndex = new Map<number, TypedParameter>()
  private readonly unanswered = new Set<number>()

  constructor(
    channel: Channel,
    private readonly encoding: ParameterEncoding,
    private readonly onProgress: OnProgress,
  ) {
    super(channel)
  }

  protected transmit(): void {
    if (this.count === null) return this.channel.send(common.ParamRequestList, {})
    this.unanswered.clear()
    for (let paramIndex = 0; paramIndex < this.count && this.unanswered.size < REQUESTS_AT_ONCE; paramIndex++) {
      if (this.byIndex.has(paramIndex)) continue
      this.unanswered.add(paramIndex)
      this.channel.send(common.ParamRequestRead, { paramIndex })
    }
  }

  protected receive(message: Message, frame: Frame): void {
    if (!(message instanceof common.ParamValue) || message.paramIndex >= message.paramCount) return
    const { paramIndex, paramCount } = message
    // Turning a feature on adds its parameters, which renumbers the rest.
    if (paramCount !== this.count) this.byIndex.clear()
    this.count = paramCount
    if (this.byIndex.has(paramIndex)) return

    this.byIndex.set(paramIndex, readParameter(frame, this.encoding))
    if (this.byIndex.size === paramCount) return this.finish([...this.byIndex.values()])
    this.progressed()
    this.onProgress(this.byIndex.size / paramCount)
    if (this.unanswered.delete(paramIndex) && this.unanswered.size === 0) this.transmit()
  }
}
