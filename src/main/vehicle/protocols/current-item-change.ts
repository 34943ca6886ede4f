import { common } from 'node-mavlink'
import type { Message } from '../../link/messages'
import type { VehicleState } from '../state/vehicle-state'
import { Exchange } from './exchange'
import { NO_ITEM } from './item'

const MIN_RETRY_MS = 600

/** Sends MISSION_SET_CURRENT, which has no ack, until the vehicle's MISSION_CURRENT shows its effect. Gives the item reported. */
export class CurrentItemChange extends Exchange<number> {
  /** Longer than the 5 s for which PX4 holds a transfer open, and ignores this message, if the last ack was lost. */
  protected patienceMs = 8000
  private readonly seq: number
  /** By the time it reports, the vehicle may have gone on as far as this. */
  private readonly lastSeq: number

  constructor(
    { contact, firstSeq, telemetry }: Pick<VehicleState, 'contact' | 'firstSeq' | 'telemetry'>,
    private readonly item: number,
  ) {
    super(contact)
    this.seq = firstSeq + item
    const { currentItem, activity } = telemetry
    if (activity !== 'mission' || currentItem === null) this.lastSeq = this.seq
    else this.lastSeq = currentItem > item ? firstSeq + currentItem - 1 : NO_ITEM - 1
  }

  protected override get retryMs(): number {
    return Math.max(MIN_RETRY_MS, super.retryMs)
  }

  protected transmit(): void {
    this.channel.send(common.MissionSetCurrent, { seq: this.seq })
  }

  protected receive(message: Message): void {
    if (message instanceof common.MissionCurrent && message.seq >= this.seq && message.seq <= this.lastSeq)
      this.finish(message.seq - this.seq + this.item)
  }

  protected override expire(): void {
    this.fail('unanswered', `The vehicle has not been seen to go to item ${this.item + 1}.`)
  }
}
