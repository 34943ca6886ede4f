import { isDeepStrictEqual } from 'node:util'
import { common } from 'node-mavlink'
import type { Point } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import type { Autopilot } from '../../autopilot/autopilot'
import type { ListName } from '../../autopilot/hardware'
import { isSameStation, listOf, MissionTransfer } from '../../protocol/mission-transfer'
import type { Outcome, Partner, Upload } from '../../protocol/mission-transfer'
import { storeItem } from './items'

const { ACCEPTED, ERROR, OPERATION_CANCELLED } = common.MavMissionResult
const { CRITICAL } = common.MavSeverity

const GIVE_UP_S = 5

/** Swaps a list only once all of it has arrived, and serves one transfer at a time, strictly in order. */
export class Px4Transfer extends MissionTransfer {
  private download?: { partner: Partner; nextSeq: number; silentS: number }
  private lastUploadedSeq?: number
  private markedSeq?: number

  constructor(autopilot: Autopilot) {
    const request = common.MissionRequestInt
    super(autopilot, {
      request,
      askAgainS: 0.25,
      giveUpS: GIVE_UP_S,
      fenceCapacity: 64,
      rallyCapacity: 32,
      clearsAllAtOnce: true,
    })
  }

  override tick(linkS: number): void {
    super.tick(linkS)
    if (!this.download) return
    this.download.silentS += linkS
    if (this.download.silentS >= GIVE_UP_S) this.download = undefined
  }

  protected onCount(partner: Partner, count: number): void {
    const { upload, download } = this
    if (upload?.items.length === 0 && isSameStation(upload.partner, partner)) return this.proceed(upload)
    if (upload || download) return this.ack(partner, ERROR)
    this.lastUploadedSeq = this.markedSeq = undefined
    const begun = this.begin(partner, count)
    if (begun) this.proceed(begun)
  }

  protected onItem(partner: Partner, seq: number, item: MissionItem, isCurrent: boolean): void {
    const { upload } = this
    // The last item again means that the station missed the final ack.
    if (!upload) return this.ack(partner, seq === this.lastUploadedSeq ? ACCEPTED : ERROR)
    if (!isDeepStrictEqual(upload.partner, partner)) return this.ack(partner, ERROR)
    if (seq !== upload.items.length || !this.take(upload, item)) return
    if (isCurrent) this.markedSeq = seq
    this.proceed(upload)
  }

  protected onListRequest(partner: Partner): void {
    const { download } = this
    const isOver = !download || download.nextSeq === this.stored(download.partner).length
    if (this.upload || !(isOver || isDeepStrictEqual(download.partner, partner))) return
    this.download = { partner, nextSeq: 0, silentS: 0 }
    this.lastUploadedSeq = undefined
    this.sendCount(partner)
  }

  protected onItemRequest(partner: Partner, seq: number, asIntegers: boolean): void {
    const { download } = this
    if (!download || !isDeepStrictEqual(download.partner, partner)) return
    const item = this.stored(partner).at(seq)
    if (!item || (seq !== download.nextSeq && seq !== download.nextSeq - 1)) {
      this.download = undefined
      return this.ack(partner, ERROR)
    }
    download.nextSeq = seq + 1
    download.silentS = 0
    this.sendItem(partner, seq, item, asIntegers)
  }

  protected onAck(partner: Partner, outcome: Outcome): void {
    const { upload, download } = this
    if (download && isSameStation(download.partner, partner)) this.download = undefined
    if (upload && isSameStation(upload.partner, partner) && outcome === OPERATION_CANCELLED) this.upload = undefined
  }

  /** Nothing answers it. The next MISSION_CURRENT of the stream shows whether it was taken. */
  protected onSetCurrent(seq: number): void {
    const { autopilot } = this
    if (this.isBusy) autopilot.say('WPM: IGN WP CURR CMD: Busy', CRITICAL)
    else if (seq >= autopilot.mission.length) autopilot.say('WPM: WP CURR CMD: Not in list', CRITICAL)
    else if (seq !== autopilot.mission.current) autopilot.setCurrentItem(seq)
  }

  protected override ignoresClear(): boolean {
    if (this.isBusy) this.autopilot.say('WPM: IGN CLEAR CMD: Busy', CRITICAL)
    return this.isBusy
  }

  protected clear(partner: Partner): Outcome {
    return this.replace(listOf(partner), [])
  }

  protected convert(_: ListName, item: MissionItem): MissionItem | Outcome {
    return storeItem(item)
  }

  protected complete({ partner, items, count }: Upload): Outcome {
    const outcome = this.replace(listOf(partner), items)
    if (outcome === ACCEPTED) this.lastUploadedSeq = count - 1
    return outcome
  }

  private get isBusy(): boolean {
    return this.upload !== undefined || this.download !== undefined
  }

  /** The same list again changes nothing: not the current item, nor a fence that was dropped. */
  private replace(list: ListName, items: MissionItem[]): Outcome {
    if (isDeepStrictEqual(this.autopilot.hardware.memory[list], items)) return ACCEPTED
    if (list === 'mission') return this.replaceMission(items)
    const outcome = this.store(list, items)
    if (list === 'fence' && outcome === ACCEPTED) this.dropBreachedZones()
    return outcome
  }

  /** Unless an item is marked as current, the old mission's index stays. */
  private replaceMission(items: MissionItem[]): Outcome {
    const { autopilot, markedSeq } = this
    const seq = markedSeq ?? Math.min(autopilot.mission.current, items.length - 1)
    autopilot.onNewMission?.(markedSeq !== undefined)
    this.store('mission', items)
    if (items.length > 0) autopilot.setCurrentItem(seq)
    else {
      autopilot.mission.current = 0
      autopilot.onCurrentItemChanged()
    }
    return ACCEPTED
  }

  /** They are still read back, but not enforced. */
  private dropBreachedZones(): void {
    const { autopilot } = this
    const { home, body } = autopilot
    const drop = (point: Point, name: string): void => {
      const fence = autopilot.fence?.allowing(point)
      if (fence !== autopilot.fence) autopilot.say(`Geofence invalid, doesn't contain ${name} position`, CRITICAL)
      autopilot.fence = fence
    }
    if (home.isSet) drop(home.place, 'Home')
    if (body.airborne && autopilot.parameter('GF_ACTION') > 0) drop(body.position, 'current vehicle')
  }
}
