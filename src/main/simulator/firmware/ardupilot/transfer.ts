import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'
import type { Autopilot } from '../../autopilot/autopilot'
import type { ListName } from '../../autopilot/hardware'
import { isSameStation, listOf, MissionTransfer } from '../../protocol/mission-transfer'
import type { Outcome, Partner, Upload } from '../../protocol/mission-transfer'
import { missionCurrent } from '../../telemetry/status'
import { storeFenceItem, storeMissionItem, storeRallyItem } from './items'

const { MavCmd, MavFrame, MavMissionResult } = common

/** Writes each mission item over the old one as it arrives, so an interrupted upload leaves a mixture. */
export class ArduPilotTransfer extends MissionTransfer {
  constructor(autopilot: Autopilot) {
    super(autopilot, {
      request: common.MissionRequest,
      askAgainS: 1,
      giveUpS: 8,
      fenceCapacity: 70,
      rallyCapacity: 46,
      clearsAllAtOnce: false,
    })
  }

  protected onCount(partner: Partner, count: number): void {
    const { upload, autopilot } = this
    if (upload && !isSameStation(upload.partner, partner)) return this.ack(partner, MavMissionResult.DENIED)
    const begun = this.begin(partner, count)
    if (!begun) return
    if (listOf(partner) === 'mission') {
      this.stored(partner).splice(count)
      if (autopilot.mission.current >= count) autopilot.onCurrentItemChanged()
    }
    this.proceed(begun)
  }

  protected onItem(partner: Partner, seq: number, item: MissionItem): void {
    const { upload, autopilot } = this
    if (upload?.partner.missionType !== partner.missionType) return this.ack(partner, MavMissionResult.ERROR)
    if (seq !== upload.items.length) return this.ack(partner, MavMissionResult.INVALID_SEQUENCE)
    if (!isSameStation(upload.partner, partner)) return this.ack(partner, MavMissionResult.DENIED)
    const stored = this.take(upload, item)
    if (!stored) return
    if (listOf(partner) === 'mission') {
      this.stored(partner)[seq] = stored
      if (seq === autopilot.mission.current) autopilot.onCurrentItemChanged()
    }
    this.proceed(upload)
  }

  protected onListRequest(partner: Partner): void {
    if (this.isUploading(partner)) this.ack(partner, MavMissionResult.DENIED)
    else this.sendCount(partner)
  }

  protected onItemRequest(partner: Partner, seq: number, asIntegers: boolean): void {
    if (this.isUploading(partner)) return this.ack(partner, MavMissionResult.DENIED)
    const item = seq === 0 && listOf(partner) === 'mission' ? this.homeItem() : this.stored(partner).at(seq)
    if (item) this.sendItem(partner, seq, item, asIntegers)
    else this.ack(partner, MavMissionResult.ERROR)
  }

  /** A station's ack means nothing to it, so even a cancelled upload has to time out. */
  protected onAck(): void {}

  protected onSetCurrent(seq: number): void {
    const { autopilot } = this
    if (autopilot.setCurrentItem(seq) === common.MavResult.ACCEPTED) autopilot.hardware.send(missionCurrent(autopilot))
  }

  protected clear(partner: Partner): Outcome {
    const { armed, mission } = this.autopilot
    const isMission = listOf(partner) === 'mission'
    if (this.isUploading(partner) || (isMission && armed && mission.state === 'running')) return MavMissionResult.ERROR
    if (isMission) mission.rewind()
    return this.store(listOf(partner), [])
  }

  protected convert(list: ListName, item: MissionItem): MissionItem | Outcome {
    if (list === 'mission') return storeMissionItem(item, this.autopilot.traits.type)
    return list === 'fence' ? storeFenceItem(item) : storeRallyItem(item)
  }

  protected complete({ partner, items }: Upload): Outcome {
    if (listOf(partner) !== 'mission') return this.store(listOf(partner), items)
    this.autopilot.say('Flight plan received')
    return MavMissionResult.ACCEPTED
  }

  private isUploading({ missionType }: Partner): boolean {
    return this.upload?.partner.missionType === missionType
  }

  private homeItem(): MissionItem {
    const { home, hardware } = this.autopilot
    const place = home.isSet ? hardware.environment.frame.toLatLon(home.place) : { lat: 0, lon: 0 }
    const item = { command: MavCmd.NAV_WAYPOINT, frame: MavFrame.GLOBAL, autocontinue: true }
    return { ...item, ...place, altM: home.place.altM, params: [0, 0, 0, 0] }
  }
}
