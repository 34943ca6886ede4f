import type { Channel } from './channel'
import { Exchange } from './exchange'

/** Gives the vehicle time for work that it does not report. */
export class Wait extends Exchange<void> {
  constructor(
    channel: Channel,
    protected patienceMs: number,
  ) {
    super(channel)
  }

  protected transmit(): void {
    // There is nothing to ask.
  }

  protected receive(): void {
    // There is nothing to hear.
  }

  protected override expire(): void {
    this.finish()
  }
}
