import { common } from 'node-mavlink'
import type { LatLon } from '@shared/geo/earth'
import type { Message } from '../../link/messages'
import { wordsFor } from '../failure'
import { StatusTexts } from '../state/status-texts'
import type { Channel } from './channel'
import { Exchange } from './exchange'

const { MavResult: Result } = common

const PATIENCE_MS = 6000
const MIN_RETRY_MS = 500
/** ArduPilot queues its reasons for a refusal, so they come after the ack. */
const REASON_WAIT_MS = 700

export interface Command {
  /** What it asks, to follow "refused to". */
  purpose: string
  id: common.MavCmd
  params: number[]
  /** Sent as COMMAND_INT, because a float holds a longitude only to a metre or so. */
  position?: LatLon & { altM: number }
  /** For this long, a refusal is taken to mean "not yet". */
  insistMs?: number
}

/** Sends a command until it is acknowledged. A refusal carries the warnings that the vehicle gave meanwhile. */
export class CommandExchange extends Exchange<void> {
  protected patienceMs = PATIENCE_MS
  private attempts = 0
  private result: common.MavResult | null = null
  private readonly reasons = new Set<string>()
  private readonly texts = new StatusTexts(({ severity, text }) => {
    if (severity !== 'info') this.reasons.add(text.replace(/^(Pre)?Arm: |\.$/g, ''))
  })
  private readonly insistsUntilMs: number

  constructor(
    channel: Channel,
    private readonly command: Command,
  ) {
    super(channel)
    this.insistsUntilMs = channel.clock.nowMs() + (command.insistMs ?? 0)
  }

  protected override get retryMs(): number {
    return Math.max(MIN_RETRY_MS, super.retryMs)
  }

  protected transmit(): void {
    if (this.result !== null) return
    const { id: command, params, position } = this.command
    const [_param1 = 0, _param2 = 0, _param3 = 0, _param4 = 0] = params
    const fields = { command, _param1, _param2, _param3, _param4 }
    if (!position) return this.channel.send(common.CommandLong, { ...fields, confirmation: this.attempts++ })
    this.channel.send(common.CommandInt, {
      ...fields,
      frame: common.MavFrame.GLOBAL,
      _param5: Math.round(position.lat * 1e7),
      _param6: Math.round(position.lon * 1e7),
      _param7: position.altM,
    })
  }

  protected receive(message: Message): void {
    if (message instanceof common.StatusText) this.texts.read(message)
    if (!(message instanceof common.CommandAck) || message.command !== this.command.id) return
    if (message.result === Result.ACCEPTED) return this.finish()
    if (this.refusal !== null) return
    if (this.channel.clock.nowMs() < this.insistsUntilMs) return this.progressed()
    this.result = message.result
    if (this.refusal !== null) this.patienceMs = REASON_WAIT_MS
    this.progressed()
  }

  protected override expire(): void {
    const { purpose } = this.command
    if (this.refusal === null) return this.fail('unanswered', `The vehicle did not answer the command to ${purpose}.`)
    this.texts.flush()
    const reason = [...this.reasons].join('; ') || wordsFor(Result, this.refusal)
    this.fail('refused', `The vehicle refused to ${purpose}: ${reason}.`)
  }

  private get refusal(): common.MavResult | null {
    return this.result === Result.IN_PROGRESS ? null : this.result
  }
}
