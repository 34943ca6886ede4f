import { minimal } from 'node-mavlink'
import type { VehicleStatus } from '@shared/fleet'

const { MavType: Type, MavAutopilot: Autopilot } = minimal

export interface Identity {
  autopilot: VehicleStatus['autopilot']
  /** ArduPilot's QuadPlane calls itself a plane, and shows what it is only in its VTOL state. */
  frame: VehicleStatus['kind'] | 'plane'
}

const FRAMES: [Identity['frame'], minimal.MavType[]][] = [
  ['multirotor', [Type.TRICOPTER, Type.QUADROTOR, Type.HEXAROTOR, Type.OCTOROTOR, Type.DECAROTOR, Type.DODECAROTOR]],
  ['multirotor', [Type.GENERIC_MULTIROTOR, Type.COAXIAL, Type.HELICOPTER]],
  ['vtol', [Type.VTOL_FIXEDROTOR, Type.VTOL_TILTROTOR, Type.VTOL_TILTWING, Type.VTOL_TAILSITTER]],
  ['vtol', [Type.VTOL_TAILSITTER_DUOROTOR, Type.VTOL_TAILSITTER_QUADROTOR]],
  ['plane', [Type.FIXED_WING]],
  ['rover', [Type.GROUND_ROVER]],
  ['other', [Type.GENERIC, Type.SURFACE_BOAT, Type.SUBMARINE, Type.AIRSHIP, Type.GROUND_QUADRUPED]],
]

/** Null for a station, radio, camera, tracker or anything else that is not a vehicle's autopilot. */
export function identify({ type, autopilot }: Pick<minimal.Heartbeat, 'type' | 'autopilot'>): Identity | null {
  const [frame] = FRAMES.find(([, types]) => types.includes(type)) ?? []
  if (frame === undefined || autopilot === Autopilot.INVALID) return null
  if (autopilot === Autopilot.ARDUPILOTMEGA) return { frame, autopilot: 'ardupilot' }
  return { frame, autopilot: autopilot === Autopilot.PX4 ? 'px4' : 'other' }
}
