/** The MAV_CMD numbers that Oxturn's missions use. */
export const MAV_CMD = {
  NAV_WAYPOINT: 16,
  NAV_LOITER_TIME: 19,
  NAV_LAND: 21,
  NAV_TAKEOFF: 22,
  NAV_VTOL_TAKEOFF: 84,
  NAV_VTOL_LAND: 85,
  DO_CHANGE_SPEED: 178,
  DO_SET_CAM_TRIGG_DIST: 206,
  DO_VTOL_TRANSITION: 3000,
  NAV_FENCE_POLYGON_VERTEX_INCLUSION: 5001,
  NAV_FENCE_POLYGON_VERTEX_EXCLUSION: 5002,
  NAV_FENCE_CIRCLE_EXCLUSION: 5004,
  NAV_RALLY_POINT: 5100,
} as const

export const MAV_FRAME = { GLOBAL: 0, MISSION: 2, GLOBAL_RELATIVE_ALT: 3 } as const

export const MAV_VTOL_STATE = { multirotor: 3, 'fixed-wing': 4 } as const

export const SPEED_TYPE = { air: 0, ground: 1 } as const
