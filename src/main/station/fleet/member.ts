import { common } from 'node-mavlink'
import { STALE_AFTER_MS, type VehicleStatus } from '@shared/fleet'
import type { Vehicle } from '../../vehicle/vehicle'
import { Track } from './track'

/** A vehicle as the fleet knows it: with a name, a role and a track. */
export class Member {
  readonly id: string
  readonly track = new Track()
  role: VehicleStatus['role'] = null
  /** Until then it may be given one by itself, since a QuadPlane shows what it is only after its first heartbeat. */
  isRoleSettled = false
  /** Its track then leaves no ground marked as covered. */
  isCameraSilent = false

  constructor(
    readonly linkId: number,
    readonly vehicle: Vehicle,
  ) {
    this.id = `${linkId}:${vehicle.contact.systemId}`
    vehicle.contact.listen((message) => {
      const { position } = vehicle.state.telemetry
      if (!(message instanceof common.GlobalPositionInt) || !position) return
      this.track.add({ ...position, cameraOn: vehicle.mission.cameraOn && !this.isCameraSilent })
    })
  }

  /** The only role that it can play. */
  get fittingRole(): VehicleStatus['role'] {
    return ({ multirotor: 'uav', vtol: 'uav', rover: 'ugv', other: null } as const)[this.vehicle.state.kind]
  }

  get systemId(): number {
    return this.vehicle.contact.systemId
  }

  get name(): string {
    return `${this.fittingRole?.toUpperCase() ?? 'Vehicle'} ${this.vehicle.contact.systemId}`
  }

  get status(): VehicleStatus {
    const { contact, state, mission, transfers } = this.vehicle
    return {
      id: this.id,
      linkId: this.linkId,
      systemId: contact.systemId,
      name: this.name,
      role: this.role,
      kind: state.kind,
      autopilot: state.autopilot,
      mavlinkVersion: contact.route.version,
      ageMs: coarseAge(contact.ageMs),
      positionAgeMs: state.positionAgeMs === null ? null : coarseAge(state.positionAgeMs),
      loss: Math.round(contact.loss * 100) / 100,
      roundTripMs: contact.roundTripMs === null ? null : Math.round(contact.roundTripMs),
      telemetry: state.telemetry,
      cameraOn: mission.cameraOn,
      mission: mission.status,
      startBlocker: this.vehicle.blockerOf({ kind: 'start' }),
      transfer: transfers.progress,
    }
  }
}

/** An exact age would make every snapshot a change. */
function coarseAge(ageMs: number): number {
  return Math.max(1000 * Math.floor(ageMs / 1000), ageMs >= STALE_AFTER_MS ? STALE_AFTER_MS : 0)
}
