import { common } from 'node-mavlink'
import type { Message } from '../../link/messages'
import { wordsFor } from '../failure'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { LASTING_OBJECTIONS, TRANSFER_PATIENCE_MS, type OnProgress, type WireItem } from './item'

const { MavMissionResult: Result } = common

/** A vehicle that asks for each item this often is going round in circles. */
const MAX_ROUNDS = 20
const OVERTAKEN_RETRIES = 3

/**
 * Offers a list and answers the vehicle's requests for its items. It ends `complete` once every item has gone, with or
 * without the final ack, and `dropped` if the vehicle lost track. Only reading back shows what the vehicle holds.
 */
export class ItemUpload extends Exchange<'complete' | 'dropped'> {
  protected patienceMs = TRANSFER_PATIENCE_MS
  private wanted: number | null = null
  private steps = 0
  private objections = 0
  private readonly sentAtMs = new Map<number, number>()

  constructor(
    channel: Channel,
    private readonly missionType: common.MavMissionType,
    private readonly items: WireItem[],
    private readonly onProgress: OnProgress,
  ) {
    super(channel)
  }

  protected transmit(): void {
    const { missionType, wanted: seq } = this
    if (seq === null) return this.channel.send(common.MissionCount, { missionType, count: this.items.length })
    this.sentAtMs.set(seq, this.channel.clock.nowMs())
    // Unless an item is marked as current, PX4 keeps its place in the old mission.
    const current = Number(seq === 0 && missionType === common.MavMissionType.MISSION)
    this.channel.send(common.MissionItemInt, { ...this.items[seq], missionType, seq, current })
  }

  protected receive(message: Message): void {
    if (message instanceof common.MissionRequestInt || message instanceof common.MissionRequest) {
      if (message.missionType === this.missionType && message.seq < this.items.length) this.answer(message.seq)
    } else if (message instanceof common.MissionAck && message.missionType === this.missionType) {
      this.conclude(message.type)
    }
  }

  protected override expire(): void {
    if (this.allSent && this.wanted !== null) this.finish('complete')
    else super.expire()
  }

  protected override abandon(): void {
    this.channel.send(common.MissionAck, { missionType: this.missionType, type: Result.OPERATION_CANCELLED })
  }

  private get allSent(): boolean {
    return this.sentAtMs.size === this.items.length
  }

  private answer(seq: number): void {
    // The timer sends it again. If a repeated request did too, each duplicate would breed another to the list's end.
    if (seq === this.wanted) return
    // Most likely overtaken by a later request. A vehicle that has really gone back will ask again.
    const sinceSentMs = this.channel.clock.nowMs() - (this.sentAtMs.get(seq) ?? -Infinity)
    if (seq < (this.wanted ?? 0) && sinceSentMs < OVERTAKEN_RETRIES * this.retryMs) return
    if (++this.steps > MAX_ROUNDS * this.items.length) return this.finish('dropped')
    this.wanted = seq
    this.objections = 0
    this.progressed()
    this.transmit()
    this.onProgress(this.sentAtMs.size / this.items.length)
  }

  private conclude(result: common.MavMissionResult): void {
    switch (result) {
      // ArduPilot's answer to a duplicate item, after which it carries on.
      case Result.INVALID_SEQUENCE:
        return
      // Any earlier, it is left over from another transfer.
      case Result.ACCEPTED:
        return this.allSent ? this.finish('complete') : undefined
      // Also the answer to a last item that was sent again because the final ack was lost.
      case Result.ERROR:
      case Result.OPERATION_CANCELLED:
        // PX4 is busy until it hears that the last transfer is over.
        if (this.wanted === null) return result === Result.ERROR ? this.abandon() : undefined
        if (this.allSent) return this.finish('complete')
        return ++this.objections === LASTING_OBJECTIONS ? this.finish('dropped') : undefined
      case Result.NO_SPACE:
        return this.fail('refused', `The vehicle has no room for ${this.items.length} items.`)
      default: {
        // A vehicle denies a transfer only at its start, so this is the answer to an earlier one.
        if (result === Result.DENIED && this.wanted !== null) return
        const subject = this.wanted === null ? 'the transfer' : `item ${this.wanted}`
        return this.fail('refused', `The vehicle refused ${subject}: ${wordsFor(Result, result)}.`)
      }
    }
  }
}
