import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import { int16, int32, int8, real, type ParameterTable } from '../../autopilot/parameters'
import type { Battery } from '../../physics/battery'

// The firmware's names and defaults. Speeds and the battery come from the profile, as on a vehicle that has been set up.

const shared = ({ capacityMah }: Battery): ParameterTable => ({
  BATT_CAPACITY: int32(capacityMah),
  BATT_CRT_MAH: real(0),
  BATT_CRT_VOLT: real(0),
  BATT_FS_CRT_ACT: int8(0),
  BATT_FS_LOW_ACT: int8(0),
  BATT_FS_VOLTSRC: int8(0),
  BATT_LOW_MAH: real(0),
  BATT_LOW_TIMER: int8(10),
  BATT_LOW_VOLT: real(0),
  FENCE_ACTION: int8(1),
  FENCE_ALT_MAX: real(100),
  FENCE_ENABLE: int8(0),
  FENCE_MARGIN: real(2),
  FENCE_RADIUS: real(300),
  RALLY_INCL_HOME: int8(1),
  RALLY_LIMIT_KM: real(0.3),
  SYSID_MYGCS: int16(255),
})

const aircraft = (battery: Battery): ParameterTable => ({
  ...shared(battery),
  // The default is 0, for no camera.
  CAM1_TYPE: int8(1),
  TERRAIN_ENABLE: int8(1),
  TERRAIN_OFS_MAX: real(30),
  TERRAIN_SPACING: int16(100),
})

export const copterParameters = (uav: UavProfile, battery: Battery): ParameterTable => ({
  ...aircraft(battery),
  AUTO_OPTIONS: int32(0),
  BATT_LOW_VOLT: real(10.5),
  DISARM_DELAY: int8(10),
  FENCE_TYPE: int8(7),
  FS_GCS_ENABLE: int8(0),
  FS_GCS_TIMEOUT: real(5),
  FS_OPTIONS: int32(16),
  FS_THR_ENABLE: int8(1),
  LAND_ALT_LOW: int16(1000),
  LAND_SPEED: int16(50),
  LAND_SPEED_HIGH: int16(0),
  MIS_OPTIONS: int16(0),
  PLND_ENABLED: int8(0),
  PLND_STRICT: int8(1),
  PLND_TYPE: int8(0),
  RTL_ALT: int32(1500),
  RTL_ALT_FINAL: int16(0),
  RTL_ALT_TYPE: int8(0),
  RTL_CLIMB_MIN: int16(0),
  RTL_CONE_SLOPE: real(3),
  RTL_LOIT_TIME: int32(5000),
  RTL_SPEED: int16(0),
  WPNAV_JERK: real(1),
  WPNAV_RADIUS: real(200),
  WPNAV_SPEED: real(uav.speedMps * 100),
  WPNAV_SPEED_DN: real(uav.descentMps * 100),
  WPNAV_SPEED_UP: real(uav.climbMps * 100),
})

export const quadPlaneParameters = (uav: UavProfile, battery: Battery): ParameterTable => ({
  ...aircraft(battery),
  AIRSPEED_CRUISE: real(uav.fixedWing?.speedMps ?? uav.speedMps),
  FENCE_TYPE: int8(4),
  FS_GCS_ENABL: int8(0),
  FS_LONG_ACTN: int8(0),
  FS_LONG_TIMEOUT: real(5),
  FS_SHORT_ACTN: int8(0),
  FS_SHORT_TIMEOUT: real(1.5),
  Q_ENABLE: int8(1),
  Q_GUIDED_MODE: int8(0),
  Q_LAND_FINAL_ALT: real(6),
  Q_LAND_FINAL_SPD: real(0.5),
  Q_OPTIONS: int32(0),
  Q_PILOT_SPD_UP: real(2.5),
  Q_RTL_ALT: int16(15),
  Q_RTL_MODE: int8(0),
  Q_TRANS_DECEL: real(2),
  Q_WP_RADIUS: real(200),
  Q_WP_SPEED: real(uav.speedMps * 100),
  Q_WP_SPEED_DN: real(uav.descentMps * 100),
  Q_WP_SPEED_UP: real(uav.climbMps * 100),
  RALLY_INCL_HOME: int8(0),
  RALLY_LIMIT_KM: real(5),
  RTL_ALTITUDE: real(100),
  RTL_AUTOLAND: int8(0),
  TERRAIN_FOLLOW: int32(0),
  THR_FAILSAFE: int8(1),
})

export const roverParameters = ({ speedMps }: UgvProfile, battery: Battery): ParameterTable => ({
  ...shared(battery),
  FENCE_TYPE: int8(6),
  FS_ACTION: int8(2),
  FS_GCS_ENABLE: int8(0),
  FS_GCS_TIMEOUT: real(5),
  FS_THR_ENABLE: int8(1),
  FS_TIMEOUT: real(1.5),
  RALLY_LIMIT_KM: real(0.5),
  WP_RADIUS: real(2),
  WP_SPEED: real(speedMps),
})
