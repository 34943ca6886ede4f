import { common } from 'node-mavlink'
import { LocalFrame } from '@shared/geo/local-frame'
import type { MissionItem } from '@shared/mission/mission'
import { create, type Message } from '../../link/messages'
import { DEGREES_E7 } from '../protocol/wire-items'

const { MavCmd, MavFrame } = common

export const ORIGIN = { lat: 40.1, lon: -88.2, altM: 220 }

/** An item with no position. */
export function action(command: number, ...[a = 0, b = 0, c = 0, d = 0]: number[]): MissionItem {
  return { command, frame: MavFrame.MISSION, params: [a, b, c, d], lat: 0, lon: 0, altM: 0, autocontinue: true }
}

/** An item at metres east and north of the origin, and above home. */
export function at(command: number, x: number, y: number, altM = 0, ...params: number[]): MissionItem {
  const place = new LocalFrame(ORIGIN).toLatLon({ x, y })
  return { ...action(command, ...params), frame: MavFrame.GLOBAL_RELATIVE_ALT, ...place, altM }
}

export const waypoint = (x: number, y: number, altM = 0, holdS = 0): MissionItem =>
  at(MavCmd.NAV_WAYPOINT, x, y, altM, holdS)
export const takeoff = (altM: number): MissionItem => at(MavCmd.NAV_TAKEOFF, 0, 0, altM)
export const land = (x: number, y: number): MissionItem => at(MavCmd.NAV_LAND, x, y)
export const HOME = waypoint(0, 0)

/** An inclusion fence round the origin. */
export function squareFence(halfSideM: number): MissionItem[] {
  const corner = (x: number, y: number): MissionItem =>
    at(MavCmd.NAV_FENCE_POLYGON_VERTEX_INCLUSION, x * halfSideM, y * halfSideM, 0, 4)
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1)]
}

export function commandMessage({ command, frame, params, lat, lon, altM }: MissionItem): Message {
  const [_param1, _param2, _param3, _param4] = params
  const [_param5, _param6] = [lat, lon].map((degrees) => Math.round(degrees * DEGREES_E7))
  return create(common.CommandInt, {
    command,
    frame,
    _param1,
    _param2,
    _param3,
    _param4,
    _param5,
    _param6,
    _param7: altM,
  })
}
