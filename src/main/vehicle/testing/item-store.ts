import { common } from 'node-mavlink'
import type { Cancel, Clock } from '../../link/clock'
import type { Message, MessageType } from '../../link/messages'
import type { WireItem } from '../protocols/item'

const { MavMissionResult: Result } = common

export type Reply = <T extends Message>(type: MessageType<T>, fields: Partial<T>) => void

/**
 * A vehicle's side of the mission protocol. As ArduPilot it overwrites items in place, answers a duplicate with
 * INVALID_SEQUENCE and is read in any order. As PX4 it swaps whole lists, answers a duplicate by asking again, and is
 * read only in order.
 */
export class ItemStore {
  /** By mission type. */
  readonly lists: WireItem[][] = [[], [], []]
  capacity = 650
  /** What storing does to an item. */
  keep = (item: WireItem): WireItem => item
  private upload: { missionType: number; count: number; next: number; items: WireItem[] } | null = null
  private nextToRead = 0
  private timers: Cancel[] = []

  constructor(
    private readonly clock: Clock,
    private readonly reply: Reply,
    private readonly isPx4: boolean,
  ) {}

  receive(message: Message): void {
    if (message instanceof common.MissionCount) this.begin(message)
    else if (message instanceof common.MissionItemInt) this.store(message)
    else if (message instanceof common.MissionRequestList) this.list(message)
    else if (message instanceof common.MissionRequestInt) this.read(message)
  }

  endUpload(): void {
    for (const cancel of this.timers) cancel()
    this.upload = null
  }

  private begin({ missionType, count }: common.MissionCount): void {
    if (count > this.capacity) return this.reply(common.MissionAck, { missionType, type: Result.NO_SPACE })
    if (!this.isPx4 || count === 0) this.lists[missionType].splice(count)
    if (count === 0) return this.reply(common.MissionAck, { missionType, type: Result.ACCEPTED })
    this.expect({ missionType, count, next: 0, items: this.isPx4 ? [] : this.lists[missionType] })
  }

  private expect(upload: NonNullable<typeof this.upload>): void {
    this.endUpload()
    this.upload = upload
    const giveUp = (): void => {
      this.endUpload()
      this.reply(common.MissionAck, { missionType: upload.missionType, type: Result.OPERATION_CANCELLED })
    }
    this.timers = [this.clock.every(this.isPx4 ? 250 : 1000, () => this.ask()), this.clock.after(8000, giveUp)]
    this.ask()
  }

  private ask(): void {
    const request = { missionType: this.upload?.missionType, seq: this.upload?.next }
    this.reply(this.isPx4 ? common.MissionRequestInt : common.MissionRequest, request)
  }

  private store(item: common.MissionItemInt): void {
    const { upload } = this
    const { missionType } = item
    if (upload?.missionType !== missionType) return this.reply(common.MissionAck, { missionType, type: Result.ERROR })
    if (item.seq !== upload.next) {
      return this.isPx4 ? this.ask() : this.reply(common.MissionAck, { missionType, type: Result.INVALID_SEQUENCE })
    }
    upload.items[item.seq] = this.keep(item)
    if (++upload.next < upload.count) return this.expect(upload)
    this.lists[missionType] = upload.items
    this.endUpload()
    this.reply(common.MissionAck, { missionType, type: Result.ACCEPTED })
  }

  private list({ missionType }: common.MissionRequestList): void {
    if (this.upload) return this.reply(common.MissionAck, { missionType, type: Result.DENIED })
    this.nextToRead = 0
    this.reply(common.MissionCount, { missionType, count: this.lists[missionType].length })
  }

  private read({ missionType, seq }: common.MissionRequestInt): void {
    const item = this.lists[missionType][seq]
    if (!item || (this.isPx4 && seq > this.nextToRead)) {
      return this.reply(common.MissionAck, { missionType, type: Result.ERROR })
    }
    this.nextToRead = Math.max(this.nextToRead, seq + 1)
    this.reply(common.MissionItemInt, { ...item, missionType, seq, targetSystem: 0, targetComponent: 0 })
  }
}
