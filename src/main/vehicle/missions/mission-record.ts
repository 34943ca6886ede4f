import { common } from 'node-mavlink'
import type { HeldMission, MissionLabel } from '@shared/fleet'
import type { MissionItem } from '@shared/mission/mission'
import type { Message } from '../../link/messages'
import type { VehicleState } from '../state/vehicle-state'
import type { FenceAndRally, Upload } from './transfer'

/** Reports that were on their way when an upload ended still speak of the mission before it. */
const SETTLING_MS = 3000

interface Verified {
  mission: Upload
  /** The mission's own, or where it has none, those that the vehicle is known to have kept. */
  lists: FenceAndRally
  label: MissionLabel
  atMs: number
  started: boolean
  /** What may have changed it since. Reading it back again settles that. */
  doubt: string | null
  /** The vehicle's own summary of it, as first reported. */
  summary: string | null
}

/** What we can prove about the mission that a vehicle holds. */
export class MissionRecord {
  verified: Verified | null = null
  /** An upload or a check has left the mission unknown. */
  hasFailed = false
  private whyUnknown: string | null = null
  /** It has run this mission since it was armed, so going back to the mission continues it. */
  private isUnderway = false

  constructor(private readonly state: VehicleState) {}

  get status(): HeldMission {
    const { verified, whyUnknown } = this
    if (verified) {
      const { label, mission, started, doubt } = verified
      if (doubt !== null && this.needsCheck) return { status: 'unknown', reason: doubt }
      return { status: 'verified', label, items: mission.items.length, started }
    }
    if (whyUnknown !== null) return { status: 'unknown', reason: whyUnknown }
    if (this.state.missionState === common.MissionState.NO_MISSION) return { status: 'none' }
    return { status: 'unknown', reason: 'No mission has been uploaded from here.' }
  }

  /** A doubt waits while the mission is under way: the radio is needed, and the operator must be able to resume. */
  get needsCheck(): boolean {
    return typeof this.verified?.doubt === 'string' && !this.canResume
  }

  /** Going back to a finished mission would run it again from the start. */
  get canResume(): boolean {
    return this.isUnderway && !this.isFinished
  }

  /** It has reached its last item. A PX4 rover then changes to HOLD, while it is still rolling. */
  get isFinished(): boolean {
    const { missionState, telemetry } = this.state
    const lastItem = (this.verified?.mission.items.length ?? Infinity) - 1
    return missionState === common.MissionState.COMPLETE || (telemetry.reachedItem ?? -1) >= lastItem
  }

  /** None unless the mission is known. */
  get items(): readonly MissionItem[] {
    return this.verified?.mission.items ?? []
  }

  /** The current item is one that is flown with the camera running. */
  get isInPass(): boolean {
    return (this.lastPassed(common.MavCmd.DO_SET_CAM_TRIGG_DIST)?.params[0] ?? 0) > 0
  }

  get cameraOn(): boolean {
    const { armed, activity } = this.state.telemetry
    return armed && activity === 'mission' && this.isInPass
  }

  /** The item of this kind that the vehicle ran most recently, whose setting should still hold. */
  lastPassed(command: common.MavCmd): MissionItem | undefined {
    return this.items[this.indexOfLastPassed(command)]
  }

  /** -1 if there is none. */
  indexOfLastPassed(command: common.MavCmd): number {
    const { items } = this
    for (let index = Math.min(this.state.telemetry.currentItem ?? 0, items.length) - 1; index >= 0; index--) {
      if (items[index].command === command) return index
    }
    return -1
  }

  forget(reason: string, { hasFailed = true } = {}): void {
    this.verified = null
    this.whyUnknown = reason
    this.hasFailed = hasFailed
    this.isUnderway = false
  }

  verify(mission: Upload, label: MissionLabel, started = false, lists: FenceAndRally = mission): void {
    this.verified = {
      mission,
      lists,
      label,
      started,
      atMs: this.state.contact.clock.nowMs(),
      doubt: null,
      summary: null,
    }
    this.whyUnknown = null
    this.hasFailed = false
  }

  /** Takes the journal's word for a mission that an earlier run of the station started, until it can be read back. */
  recall(mission: Upload, label: MissionLabel): void {
    this.verify(mission, label, true)
    this.suspect('The station was restarted after the upload.')
    this.isUnderway = this.state.telemetry.armed
  }

  suspect(reason: string): void {
    if (this.verified) this.verified.doubt ??= reason
  }

  read(message: Message): void {
    const { armed, activity } = this.state.telemetry
    this.isUnderway = armed && (this.isUnderway || activity === 'mission')
    if (this.verified && this.showsChange(message, this.verified)) this.suspect('Its mission may have been changed.')
  }

  /** Another station's upload shows in the vehicle's requests, or from another radio only in what it announces. */
  private showsChange(message: Message, verified: Verified): boolean {
    if (message instanceof common.MissionRequest || message instanceof common.MissionRequestInt) return true
    if (this.state.contact.clock.nowMs() - verified.atMs < SETTLING_MS) return false
    if (message instanceof common.MissionAck) return message.type === common.MavMissionResult.ACCEPTED
    if (message instanceof common.StatusText) return message.text === 'Flight plan received'
    if (!(message instanceof common.MissionCurrent)) return false
    const summary = [message.total, message.missionId, message.fenceId, message.rallyPointsId].join()
    verified.summary ??= summary
    return summary !== verified.summary
  }
}
