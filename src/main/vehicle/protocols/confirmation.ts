import { common, minimal } from 'node-mavlink'
import type { Channel } from './channel'
import { Exchange } from './exchange'

/** Waits for telemetry to show a command's effect. An ack proves little: it may be an old one, or change nothing. */
export class Confirmation extends Exchange<void> {
  protected patienceMs = 8000

  constructor(
    channel: Channel,
    private readonly purpose: string,
    private readonly isDone: () => boolean,
  ) {
    super(channel)
  }

  protected transmit(): void {
    if (this.isDone()) return this.finish()
    // The next heartbeat may be a second away.
    this.channel.send(common.CommandLong, { command: common.MavCmd.REQUEST_MESSAGE, _param1: minimal.Heartbeat.MSG_ID })
  }

  protected receive(): void {
    if (this.isDone()) this.finish()
  }

  protected override expire(): void {
    this.fail('unanswered', `The vehicle agreed to ${this.purpose}, but has not been seen to.`)
  }
}
