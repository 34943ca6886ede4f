import { common } from 'node-mavlink'
import type { VehicleStatus } from '@shared/fleet'
import type { MissionItem } from '@shared/mission/mission'
import type { WireItem } from '../protocols/item'
import { shortestDecimal } from '../protocols/parameter-value'

const { MavCmd: Cmd, MavFrame: Frame } = common

type Autopilot = VehicleStatus['autopilot']

const WITH_POSITION = new Set([
  ...[Cmd.NAV_WAYPOINT, Cmd.NAV_SPLINE_WAYPOINT, Cmd.NAV_CONTINUE_AND_CHANGE_ALT, Cmd.NAV_PAYLOAD_PLACE],
  ...[Cmd.NAV_LOITER_UNLIM, Cmd.NAV_LOITER_TURNS, Cmd.NAV_LOITER_TIME, Cmd.NAV_LOITER_TO_ALT],
  ...[Cmd.NAV_TAKEOFF, Cmd.NAV_LAND, Cmd.NAV_VTOL_TAKEOFF, Cmd.NAV_VTOL_LAND, Cmd.CONDITION_GATE],
  ...[Cmd.DO_SET_HOME, Cmd.DO_LAND_START, Cmd.DO_RETURN_PATH_START, Cmd.DO_SET_ROI, Cmd.DO_SET_ROI_LOCATION],
  ...[Cmd.NAV_FENCE_POLYGON_VERTEX_INCLUSION, Cmd.NAV_FENCE_POLYGON_VERTEX_EXCLUSION, Cmd.NAV_FENCE_RETURN_POINT],
  ...[Cmd.NAV_FENCE_CIRCLE_INCLUSION, Cmd.NAV_FENCE_CIRCLE_EXCLUSION, Cmd.NAV_RALLY_POINT],
])

/** Other commands use `x`, `y` and `z` as three more parameters, unscaled. */
export function hasPosition(command: number): boolean {
  return WITH_POSITION.has(command)
}

/** The frame without its `_INT`, which says only how the position is packed. */
export function plainFrame(frame: common.MavFrame): common.MavFrame {
  if (frame === Frame.GLOBAL_INT) return Frame.GLOBAL
  if (frame === Frame.GLOBAL_RELATIVE_ALT_INT) return Frame.GLOBAL_RELATIVE_ALT
  return frame === Frame.GLOBAL_TERRAIN_ALT_INT ? Frame.GLOBAL_TERRAIN_ALT : frame
}

export function toWire(item: MissionItem, autopilot: Autopilot): WireItem {
  const { command, frame, params, lat, lon, altM, autocontinue } = item
  const isArduPilot = autopilot === 'ardupilot'
  const scale = hasPosition(command) ? 1e7 : 1
  // PX4 takes DO_LAND_START only as a marker with no place.
  const isPlaced = hasPosition(command) && command !== Cmd.DO_LAND_START
  // ArduPilot rejects NaN in most places, and reads 0 as "unchanged".
  const [param1, param2, param3, param4, z] = [...params, altM].map((value) => (isArduPilot ? value || 0 : value))
  return {
    command,
    frame: isArduPilot || isPlaced ? frame : Frame.MISSION,
    autocontinue: Number(autocontinue),
    param1: param1 - jumpShift(command, autopilot),
    param2,
    param3,
    param4,
    x: Math.round(lat * scale) || 0,
    y: Math.round(lon * scale) || 0,
    z,
  }
}

export function fromWire(item: WireItem, autopilot: Autopilot): MissionItem {
  const { command, frame, param1, param2, param3, param4, x, y, z, autocontinue } = item
  const scale = hasPosition(command) ? 1e7 : 1
  const [first, second, third, fourth] = [param1, param2, param3, param4].map(shortestDecimal)
  return {
    command,
    frame: plainFrame(frame),
    params: [first + jumpShift(command, autopilot), second, third, fourth],
    lat: x / scale,
    lon: y / scale,
    altM: shortestDecimal(z),
    autocontinue: autocontinue !== 0,
  }
}

/** A jump's target counts from 1 in our missions and ArduPilot's, and from 0 where home is not an item. */
function jumpShift(command: number, autopilot: Autopilot): number {
  return command === Cmd.DO_JUMP && autopilot !== 'ardupilot' ? 1 : 0
}
