import { MAV_CMD, MAV_FRAME } from '@shared/mission/mavlink'

/** Other stations' files hold more than Oxturn's own missions do. */
export const COMMAND = {
  ...MAV_CMD,
  NAV_RETURN_TO_LAUNCH: 20,
  NAV_SPLINE_WAYPOINT: 82,
  DO_JUMP: 177,
} as const
export const FRAME = { ...MAV_FRAME, GLOBAL_TERRAIN_ALT: 10 } as const

const GLOBAL_FRAMES_BY_INT_TWIN: Record<number, number> = {
  5: FRAME.GLOBAL,
  6: FRAME.GLOBAL_RELATIVE_ALT,
  11: FRAME.GLOBAL_TERRAIN_ALT,
}

/** The `_INT` frames belong to the wire, and ground stations misread them in files. */
export function fileFrame(frame: number): number {
  return GLOBAL_FRAMES_BY_INT_TWIN[frame] ?? frame
}

export function isGlobalFrame(frame: number): boolean {
  return Object.values(GLOBAL_FRAMES_BY_INT_TWIN).includes(fileFrame(frame))
}
