import { common } from 'node-mavlink'
import type { Message } from '../../link/messages'
import { wordsFor } from '../failure'
import type { Channel } from './channel'
import { Exchange } from './exchange'
import { LASTING_OBJECTIONS, TRANSFER_PATIENCE_MS, type OnProgress, type WireItem } from './item'

const { MavMissionResult: Result } = common

const MAX_RESTARTS = 5

interface DownloadOptions {
  missionType: common.MavMissionType
  /** How many requests may be unanswered at once. */
  window: number
  onProgress: OnProgress
}

/** Asks for the length of a list, then for each item. A kind of list that the vehicle does not keep reads as empty. */
export class ItemDownload extends Exchange<WireItem[]> {
  protected patienceMs = TRANSFER_PATIENCE_MS
  private count: number | null = null
  private items: WireItem[] = []
  private readonly unanswered = new Set<number>()
  private requested = 0
  /** Since the last progress. */
  private objections: common.MavMissionResult[] = []
  private restarts = 0

  constructor(
    channel: Channel,
    private readonly options: DownloadOptions,
  ) {
    super(channel)
  }

  protected transmit(): void {
    if (this.count === null) this.channel.send(common.MissionRequestList, { missionType: this.options.missionType })
    for (const seq of this.unanswered) this.request(seq)
  }

  protected receive(message: Message): void {
    if (!('missionType' in message) || message.missionType !== this.options.missionType) return
    if (message instanceof common.MissionCount && this.count === null) {
      this.count = message.count
      this.advance(this.count)
    } else if (message instanceof common.MissionItemInt && this.count !== null && this.unanswered.delete(message.seq)) {
      this.items[message.seq] = message
      this.advance(this.count)
    } else if (message instanceof common.MissionAck && message.type !== Result.ACCEPTED) {
      if (message.type === Result.UNSUPPORTED && this.count === null) return this.finish([])
      // Not yet a failure: ArduPilot denies reading until an interrupted upload has timed out.
      this.objections.push(message.type)
      if (this.count !== null && this.objections.length >= LASTING_OBJECTIONS) this.restart()
    }
  }

  protected override expire(): void {
    if (this.objections.length === 0) return super.expire()
    this.fail('refused', `The vehicle refused to be read: ${wordsFor(Result, this.objections[0])}.`)
  }

  protected override abandon(): void {
    this.acknowledge(Result.OPERATION_CANCELLED)
  }

  private advance(count: number): void {
    const received = this.requested - this.unanswered.size
    if (received === count) {
      // Twice, because nothing answers it, and until PX4 has heard it, it ignores a change of item.
      this.acknowledge(Result.ACCEPTED)
      this.acknowledge(Result.ACCEPTED)
      return this.finish(this.items)
    }
    this.objections = []
    this.progressed()
    this.options.onProgress(received / count)
    while (this.unanswered.size < this.options.window && this.requested < count) this.request(this.requested++)
  }

  /** PX4 closes the transfer after one request out of turn. */
  private restart(): void {
    if (++this.restarts > MAX_RESTARTS) return this.expire()
    this.count = null
    this.items = []
    this.requested = 0
    this.unanswered.clear()
    this.progressed()
  }

  private request(seq: number): void {
    this.unanswered.add(seq)
    this.channel.send(common.MissionRequestInt, { missionType: this.options.missionType, seq })
  }

  private acknowledge(type: common.MavMissionResult): void {
    this.channel.send(common.MissionAck, { missionType: this.options.missionType, type })
  }
}
