import { common } from 'node-mavlink'
import type { Point } from '@shared/geo/point'
import { decodePayload } from '../../src/main/link/messages'
import type { Frame } from '../../src/main/link/frame'
import { frame as site } from '../site'

const { MavCmd, MavMissionResult, MissionAck, MissionCount, MissionItemInt } = common
const PLACES = [MavCmd.NAV_LAND, MavCmd.NAV_VTOL_LAND, MavCmd.NAV_RALLY_POINT]

/** The landings and rally points that the aircraft has accepted, as overheard on its link. */
export class SafePlaces {
  private readonly accepted = new Map<common.MavMissionType, Point[]>()
  private readonly offered = new Map<common.MavMissionType, Point[]>()

  constructor(private readonly aircraftId: number) {}

  get points(): Point[] {
    return [...this.accepted.values()].flat()
  }

  overhear({ messageId, payload, systemId }: Frame): void {
    const isFromAircraft = systemId === this.aircraftId
    if (messageId === MissionCount.MSG_ID && !isFromAircraft)
      this.offered.set(decodePayload(MissionCount, payload).missionType, [])
    if (messageId === MissionItemInt.MSG_ID && !isFromAircraft) {
      const { missionType, command, x, y } = decodePayload(MissionItemInt, payload)
      if (PLACES.includes(command)) this.offered.get(missionType)?.push(site.toLocal({ lat: x / 1e7, lon: y / 1e7 }))
    }
    if (messageId === MissionAck.MSG_ID && isFromAircraft) {
      const { missionType, type } = decodePayload(MissionAck, payload)
      const points = this.offered.get(missionType)
      if (points && type === MavMissionResult.ACCEPTED) this.accepted.set(missionType, points)
    }
  }
}
