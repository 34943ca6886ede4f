import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'

const { MavCmd, MavFrame, MavMissionResult } = common

const YAW = 3

/** The commands that need a global frame, with the indices of the parameters that are kept. */
const LOCATED: Partial<Record<number, number[]>> = {
  [MavCmd.NAV_WAYPOINT]: [0, 1, YAW],
  [MavCmd.NAV_LOITER_UNLIM]: [2, YAW],
  [MavCmd.NAV_LOITER_TIME]: [0, 1, 2, 3],
  [MavCmd.NAV_LOITER_TO_ALT]: [0, 1, 3],
  [MavCmd.NAV_LAND]: [1, YAW],
  [MavCmd.NAV_TAKEOFF]: [YAW],
  [MavCmd.NAV_VTOL_TAKEOFF]: [YAW],
  [MavCmd.NAV_VTOL_LAND]: [YAW],
  [MavCmd.CONDITION_GATE]: [],
  [MavCmd.NAV_FENCE_RETURN_POINT]: [],
  [MavCmd.NAV_FENCE_POLYGON_VERTEX_INCLUSION]: [0],
  [MavCmd.NAV_FENCE_POLYGON_VERTEX_EXCLUSION]: [0],
  [MavCmd.NAV_FENCE_CIRCLE_INCLUSION]: [0],
  [MavCmd.NAV_FENCE_CIRCLE_EXCLUSION]: [0],
  [MavCmd.NAV_RALLY_POINT]: [],
}

/** The commands that need frame 2. They are kept whole. */
const UNLOCATED = [
  MavCmd.NAV_RETURN_TO_LAUNCH,
  MavCmd.NAV_DELAY,
  MavCmd.DO_JUMP,
  MavCmd.DO_CHANGE_SPEED,
  MavCmd.DO_SET_HOME,
  MavCmd.DO_LAND_START,
  MavCmd.DO_SET_ROI_NONE,
  MavCmd.DO_DIGICAM_CONTROL,
  MavCmd.DO_MOUNT_CONTROL,
  MavCmd.DO_SET_CAM_TRIGG_DIST,
  MavCmd.DO_GIMBAL_MANAGER_PITCHYAW,
  MavCmd.SET_CAMERA_MODE,
  MavCmd.IMAGE_START_CAPTURE,
  MavCmd.IMAGE_STOP_CAPTURE,
  MavCmd.DO_VTOL_TRANSITION,
]

const READ_BACK_FRAMES: Partial<Record<number, number>> = {
  [MavFrame.GLOBAL]: MavFrame.GLOBAL_INT,
  [MavFrame.GLOBAL_INT]: MavFrame.GLOBAL_INT,
  [MavFrame.GLOBAL_RELATIVE_ALT]: MavFrame.GLOBAL_RELATIVE_ALT_INT,
  [MavFrame.GLOBAL_RELATIVE_ALT_INT]: MavFrame.GLOBAL_RELATIVE_ALT_INT,
}

/** An item as PX4 reads it back, or why it refuses it. */
export function storeItem(item: MissionItem): MissionItem | common.MavMissionResult {
  if (item.frame === MavFrame.MISSION) return UNLOCATED.includes(item.command) ? item : MavMissionResult.UNSUPPORTED
  const frame = READ_BACK_FRAMES[item.frame]
  const kept = LOCATED[item.command]
  if (frame === undefined) return MavMissionResult.UNSUPPORTED_FRAME
  if (!kept) return MavMissionResult.UNSUPPORTED
  const params = item.params.map((value, index) => (kept.includes(index) ? value : 0)) as MissionItem['params']
  if (params[YAW] < 0 || params[YAW] >= 360) params[YAW] -= 360 * Math.floor(params[YAW] / 360)
  return { ...item, frame, params }
}
