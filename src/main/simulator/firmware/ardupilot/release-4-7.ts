import type { Renames } from '../../autopilot/parameters'

const FROM_CM = 0.01

/** ArduPilot 4.7's names for the parameters that are simulated, many of them in new units. */
export const RENAMED_IN_4_7: Renames = {
  LAND_ALT_LOW: ['LAND_ALT_LOW_M', FROM_CM],
  LAND_SPEED: ['LAND_SPD_MS', FROM_CM],
  LAND_SPEED_HIGH: ['LAND_SPD_HIGH_MS', FROM_CM],
  Q_WP_RADIUS: ['Q_WP_RADIUS_M', FROM_CM],
  Q_WP_SPEED: ['Q_WP_SPD', FROM_CM],
  Q_WP_SPEED_DN: ['Q_WP_SPD_DN', FROM_CM],
  Q_WP_SPEED_UP: ['Q_WP_SPD_UP', FROM_CM],
  RTL_ALT: ['RTL_ALT_M', FROM_CM],
  RTL_ALT_FINAL: ['RTL_ALT_FINAL_M', FROM_CM],
  RTL_CLIMB_MIN: ['RTL_CLIMB_MIN_M', FROM_CM],
  RTL_SPEED: ['RTL_SPEED_MS', FROM_CM],
  SYSID_MYGCS: ['MAV_GCS_SYSID', 1],
  WPNAV_JERK: ['WP_JERK', 1],
  WPNAV_RADIUS: ['WP_RADIUS_M', FROM_CM],
  WPNAV_SPEED: ['WP_SPD', FROM_CM],
  WPNAV_SPEED_DN: ['WP_SPD_DN', FROM_CM],
  WPNAV_SPEED_UP: ['WP_SPD_UP', FROM_CM],
}
