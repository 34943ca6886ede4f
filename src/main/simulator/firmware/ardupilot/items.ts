import { common, minimal } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'

const { MavCmd, MavFrame, MavMissionResult } = common

/** How one parameter is packed into the 15 bytes of a stored item. */
type Packing = (value: number) => number

const lost: Packing = () => 0
const kept: Packing = (value) => value
const whole: Packing = (value) => Math.trunc(value) || 0
const sign: Packing = (value) => (value < 0 ? -1 : 1)

interface ItemFormat {
  name: string
  /** Those not listed are lost. */
  params: Packing[]
  located?: boolean
  /** Indices of the parameters that may be NaN. */
  mayBeNaN?: number[]
}

const place = (name: string, ...params: Packing[]): ItemFormat => ({ name, params, located: true, mayBeNaN: [3] })
const action = (name: string, ...params: Packing[]): ItemFormat => ({ name, params })

export const ITEM_FORMATS: Partial<Record<number, ItemFormat>> = {
  [MavCmd.NAV_WAYPOINT]: place('WP', whole),
  [MavCmd.NAV_SPLINE_WAYPOINT]: place('SplineWP', whole),
  [MavCmd.NAV_LOITER_UNLIM]: place('LoitUnlim', lost, lost, whole),
  [MavCmd.NAV_LOITER_TIME]: { ...place('LoitTime', whole, lost, sign, whole), mayBeNaN: [] },
  [MavCmd.NAV_LOITER_TO_ALT]: place('LoitAltitude', lost, whole, lost, whole),
  [MavCmd.NAV_RETURN_TO_LAUNCH]: action('RTL'),
  [MavCmd.NAV_LAND]: place('Land', whole, lost, lost, sign),
  [MavCmd.NAV_TAKEOFF]: place('Takeoff', whole),
  [MavCmd.NAV_VTOL_TAKEOFF]: place('VTOLTakeoff'),
  [MavCmd.NAV_VTOL_LAND]: { ...place('VTOLLand', whole), mayBeNaN: [2, 3] },
  [MavCmd.NAV_DELAY]: action('Delay', kept, whole, whole, whole),
  [MavCmd.CONDITION_DELAY]: action('CondDelay', kept),
  [MavCmd.CONDITION_YAW]: action('CondYaw', kept, kept, whole, whole),
  [MavCmd.DO_JUMP]: action('Jump', whole, whole),
  [MavCmd.DO_CHANGE_SPEED]: action('ChangeSpeed', whole, kept, kept),
  [MavCmd.DO_SET_HOME]: place('SetHome', whole),
  [MavCmd.DO_SET_RELAY]: action('SetRelay', whole, whole),
  [MavCmd.DO_SET_SERVO]: action('SetServo', whole, whole),
  [MavCmd.DO_LAND_START]: place('LandStart'),
  [MavCmd.DO_SET_ROI]: place('SetROI', whole),
  [MavCmd.DO_DIGICAM_CONTROL]: action('DigiCamCtrl', whole, whole, whole, whole),
  [MavCmd.DO_MOUNT_CONTROL]: action('MountControl', kept, kept, kept),
  [MavCmd.DO_SET_CAM_TRIGG_DIST]: action('SetCamTrigDst', kept, lost, whole),
  [MavCmd.DO_FENCE_ENABLE]: action('FenceEnable', whole),
  [MavCmd.DO_GIMBAL_MANAGER_PITCHYAW]: action('GimbalPitchYaw', whole, whole, whole, whole),
  [MavCmd.IMAGE_START_CAPTURE]: action('ImageStartCapture', whole, kept, whole, whole),
  [MavCmd.IMAGE_STOP_CAPTURE]: action('ImageStopCapture', whole),
  [MavCmd.DO_VTOL_TRANSITION]: action('VTOLTransition', whole),
}

/** Plane has no hold time, and keeps an acceptance radius and a pass-by distance in its place. */
const PLANE_WAYPOINT = place('WP', lost, whole, whole)

const STORED_FRAMES: Partial<Record<number, number>> = {
  [MavFrame.GLOBAL]: MavFrame.GLOBAL,
  [MavFrame.GLOBAL_INT]: MavFrame.GLOBAL,
  [MavFrame.MISSION]: MavFrame.GLOBAL,
  [MavFrame.GLOBAL_RELATIVE_ALT]: MavFrame.GLOBAL_RELATIVE_ALT,
  [MavFrame.GLOBAL_RELATIVE_ALT_INT]: MavFrame.GLOBAL_RELATIVE_ALT,
  [MavFrame.GLOBAL_TERRAIN_ALT]: MavFrame.GLOBAL_TERRAIN_ALT,
  [MavFrame.GLOBAL_TERRAIN_ALT_INT]: MavFrame.GLOBAL_TERRAIN_ALT,
}

/** A mission item as ArduPilot stores it and reads it back, or why it refuses it. */
export function storeMissionItem(item: MissionItem, type: minimal.MavType): MissionItem | common.MavMissionResult {
  const isPlaneWaypoint = type === minimal.MavType.FIXED_WING && item.command === MavCmd.NAV_WAYPOINT
  const format = isPlaneWaypoint ? PLANE_WAYPOINT : ITEM_FORMATS[item.command]
  if (!format) return MavMissionResult.UNSUPPORTED
  const bad = item.params.findIndex(
    (value, index) => !Number.isFinite(value) && !(Number.isNaN(value) && format.mayBeNaN?.includes(index)),
  )
  if (bad >= 0) return MavMissionResult.INVALID_PARAM1 + bad
  const params = item.params.map((value, index) => (format.params[index] ?? lost)(value)) as MissionItem['params']
  const stored = { command: item.command, params, autocontinue: true }
  if (!format.located) return { ...stored, frame: MavFrame.GLOBAL, lat: 0, lon: 0, altM: 0 }
  const frame = STORED_FRAMES[item.frame]
  if (frame === undefined) return MavMissionResult.UNSUPPORTED_FRAME
  if (!Number.isFinite(item.altM)) return MavMissionResult.INVALID_PARAM7
  return { ...stored, frame, lat: item.lat, lon: item.lon, altM: Math.trunc(Math.fround(item.altM * 100)) / 100 }
}

/** Fence vertices keep no altitude. */
export function storeFenceItem({ command, params, lat, lon }: MissionItem): MissionItem {
  return { command, frame: MavFrame.GLOBAL, params: [params[0], 0, 0, 0], lat, lon, altM: 0, autocontinue: false }
}

/** Rally points keep whole metres. */
export function storeRallyItem({ command, frame, lat, lon, altM }: MissionItem): MissionItem | common.MavMissionResult {
  const storedFrame = STORED_FRAMES[frame]
  if (storedFrame === undefined) return MavMissionResult.UNSUPPORTED_FRAME
  return { command, frame: storedFrame, params: [0, 0, 0, 0], lat, lon, altM: whole(altM), autocontinue: false }
}
