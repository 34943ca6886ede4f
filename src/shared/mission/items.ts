import type { LatLon } from '../geo/earth'
import type { FlightMode } from '../plan/plan'
import { MAV_CMD, MAV_FRAME, MAV_VTOL_STATE, SPEED_TYPE } from './mavlink'
import type { MissionItem } from './mission'

type Params = MissionItem['params']

/** A place, with its height above the take-off point. */
export interface Spot extends LatLon {
  heightM: number
}

export function itemAt(command: number, { lat, lon, heightM }: Spot, params: Params = [0, 0, 0, 0]): MissionItem {
  const altM = Math.round(heightM * 100) / 100 || 0
  return { command, frame: MAV_FRAME.GLOBAL_RELATIVE_ALT, params, lat, lon, altM, autocontinue: true }
}

/** An action runs as the item before it completes, so it applies to the flight towards the item after it. */
function action(command: number, params: Params): MissionItem {
  return { command, frame: MAV_FRAME.MISSION, params, lat: 0, lon: 0, altM: 0, autocontinue: true }
}

export function changeSpeed(type: keyof typeof SPEED_TYPE, speedMps: number): MissionItem {
  const keepThrottle = -1
  return action(MAV_CMD.DO_CHANGE_SPEED, [SPEED_TYPE[type], speedMps, keepThrottle, 0])
}

/** Takes a photo at once, and then one every `distanceM`. A distance of 0 stops the series. */
export function triggerCamera(distanceM: number): MissionItem {
  return action(MAV_CMD.DO_SET_CAM_TRIGG_DIST, [distanceM, 0, 1, 0])
}

/** Ends any series, with no last photo. */
export function stopCamera(): MissionItem {
  return action(MAV_CMD.DO_SET_CAM_TRIGG_DIST, [0, 0, 0, 0])
}

/** On ArduPilot the aircraft flies on to the next place meanwhile. */
export function delayActions(seconds: number): MissionItem {
  return action(MAV_CMD.CONDITION_DELAY, [seconds, 0, 0, 0])
}

export function landStart(): MissionItem {
  return action(MAV_CMD.DO_LAND_START, [0, 0, 0, 0])
}

export function transitionTo(mode: FlightMode): MissionItem {
  return action(MAV_CMD.DO_VTOL_TRANSITION, [MAV_VTOL_STATE[mode], 0, 0, 0])
}
