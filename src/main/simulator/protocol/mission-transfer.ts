import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import { create, type Message } from '../../link/messages'
import type { Autopilot } from '../autopilot/autopilot'
import { Fence } from '../autopilot/fence'
import type { ListName } from '../autopilot/hardware'
import type { Sender, Service } from './service'
import { isSane, itemMessage, itemOf } from './wire-items'

const { MavCmd, MavMissionResult } = common
export type Outcome = common.MavMissionResult

const LISTS: readonly ListName[] = ['mission', 'fence', 'rally']

/** Who is transferring which list. */
export interface Partner extends Sender {
  missionType: common.MavMissionType
}

export interface Upload {
  partner: Partner
  count: number
  items: MissionItem[]
  sinceItemS: number
  sinceRequestS: number
}

interface TransferRules {
  request: typeof common.MissionRequest | typeof common.MissionRequestInt
  askAgainS: number
  giveUpS: number
  fenceCapacity: number
  rallyCapacity: number
  clearsAllAtOnce: boolean
}

export const listOf = ({ missionType }: Partner): ListName => LISTS[missionType]

export const isSameStation = (a: Sender, b: Sender): boolean =>
  a.targetSystem === b.targetSystem && a.targetComponent === b.targetComponent

function listFor({ command }: MissionItem): ListName {
  if (command === MavCmd.NAV_RALLY_POINT) return 'rally'
  return command >= MavCmd.NAV_FENCE_RETURN_POINT && command <= MavCmd.NAV_FENCE_CIRCLE_EXCLUSION ? 'fence' : 'mission'
}

/** The mechanics of the mission, fence and rally transfers. Each dialect decides what to allow, and when to store. */
export abstract class MissionTransfer implements Service {
  protected upload?: Upload

  constructor(
    protected readonly autopilot: Autopilot,
    private readonly rules: TransferRules,
  ) {}

  receive(message: Message, sender: Sender): void {
    if (message instanceof common.MissionSetCurrent) return this.onSetCurrent(message.seq)
    if (!('missionType' in message)) return
    const partner = { ...sender, missionType: message.missionType as common.MavMissionType }
    if (message instanceof common.MissionAck) return this.onAck(partner, message.type)
    if (message instanceof common.MissionClearAll && this.ignoresClear()) return
    const meansAll = partner.missionType === common.MavMissionType.ALL && this.rules.clearsAllAtOnce
    if (message instanceof common.MissionClearAll && meansAll) {
      const outcomes = LISTS.map((_, missionType) => this.clear({ ...sender, missionType }))
      return this.ack(partner, Math.max(...outcomes))
    }
    if (!listOf(partner)) return this.ack(partner, MavMissionResult.UNSUPPORTED)
    if (message instanceof common.MissionCount) this.onCount(partner, message.count)
    else if (message instanceof common.MissionItemInt || message instanceof common.MissionItem) {
      this.onItem(partner, message.seq, itemOf(message), message.current > 0)
    } else if (message instanceof common.MissionRequestInt || message instanceof common.MissionRequest) {
      this.onItemRequest(partner, message.seq, message instanceof common.MissionRequestInt)
    } else if (message instanceof common.MissionClearAll) this.ack(partner, this.clear(partner))
    if (message instanceof common.MissionRequestList) this.onListRequest(partner)
  }

  tick(linkS: number): void {
    const { upload, rules } = this
    if (!upload) return
    upload.sinceItemS += linkS
    upload.sinceRequestS += linkS
    if (upload.sinceItemS >= rules.giveUpS) this.finish(upload, MavMissionResult.OPERATION_CANCELLED)
    else if (upload.sinceRequestS >= rules.askAgainS) this.request(upload)
  }

  protected abstract onCount(partner: Partner, count: number): void
  protected abstract onItem(partner: Partner, seq: number, item: MissionItem, isCurrent: boolean): void
  protected abstract onListRequest(partner: Partner): void
  protected abstract onItemRequest(partner: Partner, seq: number, asIntegers: boolean): void
  protected abstract onAck(partner: Partner, outcome: Outcome): void
  protected abstract onSetCurrent(seq: number): void
  protected abstract clear(partner: Partner): Outcome
  /** The item as the firmware keeps it, or why it is refused. */
  protected abstract convert(list: ListName, item: MissionItem): MissionItem | Outcome
  /** Every item has arrived. */
  protected abstract complete(upload: Upload): Outcome

  protected ignoresClear(): boolean {
    return false
  }

  protected stored(partner: Partner): MissionItem[] {
    return this.autopilot.hardware.memory[listOf(partner)]
  }

  /** Undefined if there is no room. */
  protected begin(partner: Partner, count: number): Upload | undefined {
    const { fenceCapacity: fence, rallyCapacity: rally } = this.rules
    const capacity = { mission: this.autopilot.hardware.missionCapacity, fence, rally }[listOf(partner)]
    this.upload = count > capacity ? undefined : { partner, count, items: [], sinceItemS: 0, sinceRequestS: 0 }
    if (!this.upload) this.ack(partner, MavMissionResult.NO_SPACE)
    return this.upload
  }

  /** Takes the item that was asked for. Returns it as stored, unless it was refused. */
  protected take(upload: Upload, item: MissionItem): MissionItem | undefined {
    const list = listOf(upload.partner)
    let stored = listFor(item) === list ? this.convert(list, item) : MavMissionResult.UNSUPPORTED
    if (typeof stored !== 'number' && !isSane(stored)) stored = MavMissionResult.INVALID
    if (typeof stored === 'number') {
      this.finish(upload, stored)
      return undefined
    }
    upload.items.push(stored)
    upload.sinceItemS = 0
    return stored
  }

  protected proceed(upload: Upload): void {
    if (upload.items.length < upload.count) this.request(upload)
    else this.finish(upload, this.complete(upload))
  }

  protected store(list: ListName, items: MissionItem[]): Outcome {
    const { autopilot } = this
    if (list === 'fence') {
      const fence = Fence.read(items, autopilot.hardware.environment.frame)
      if (!fence) return MavMissionResult.ERROR
      autopilot.fence = fence
    }
    autopilot.hardware.memory[list] = items
    return MavMissionResult.ACCEPTED
  }

  protected sendCount(partner: Partner): void {
    this.autopilot.hardware.send(create(common.MissionCount, { ...partner, count: this.stored(partner).length }))
  }

  protected sendItem(partner: Partner, seq: number, item: MissionItem, asIntegers: boolean): void {
    const { mission, hardware } = this.autopilot
    const isCurrent = listOf(partner) === 'mission' && seq === mission.current && mission.firstSeq === 0
    hardware.send(itemMessage(item, asIntegers, { ...partner, seq, current: +isCurrent }))
  }

  protected ack(partner: Partner, type: Outcome): void {
    this.autopilot.hardware.send(create(common.MissionAck, { ...partner, type }))
  }

  private request(upload: Upload): void {
    upload.sinceRequestS = 0
    this.autopilot.hardware.send(create(this.rules.request, { ...upload.partner, seq: upload.items.length }))
  }

  private finish({ partner }: Upload, outcome: Outcome): void {
    this.upload = undefined
    this.ack(partner, outcome)
  }
}
