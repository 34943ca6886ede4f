import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import { int16, int32, int8, real, type ParameterTable } from '../../autopilot/parameters'
import { capacityMahOf } from '../../physics/battery'

// The firmware's names and defaults. Speeds come from the profile, as on a vehicle that has been tuned.

const shared = (): ParameterTable => ({
  BATT_LOW_VOLT: real(0),
  BATT_LOW_MAH: real(0),
  BATT_CRT_VOLT: real(0),
  BATT_CRT_MAH: real(0),
  BATT_FS_LOW_ACT: int8(0),
  BATT_FS_CRT_ACT: int8(0),
  FENCE_ENABLE: int8(0),
  FENCE_ACTION: int8(1),
  FENCE_ALT_MAX: real(100),
  FENCE_RADIUS: real(300),
  RALLY_LIMIT_KM: real(0.3),
  RALLY_INCL_HOME: int8(1),
})

export const copterParameters = ({ speedMps, batteryWh }: UavProfile): ParameterTable => ({
  ...shared(),
  AUTO_OPTIONS: int32(0),
  BATT_CAPACITY: int32(capacityMahOf(batteryWh)),
  DISARM_DELAY: int8(10),
  FENCE_TYPE: int8(7),
  FS_GCS_ENABLE: int8(0),
  FS_GCS_TIMEOUT: real(5),
  FS_THR_ENABLE: int8(1),
  MIS_OPTIONS: int16(0),
  PLND_ENABLED: int8(0),
  PLND_STRICT: int8(1),
  PLND_TYPE: int8(0),
  RTL_ALT: int32(1500),
  WPNAV_JERK: real(1),
  WPNAV_RADIUS: real(200),
  WPNAV_SPEED: real(speedMps * 100),
})

export const quadPlaneParameters = ({ speedMps, fixedWing, batteryWh }: UavProfile): ParameterTable => ({
  ...shared(),
  AIRSPEED_CRUISE: real(fixedWing?.speedMps ?? speedMps),
  BATT_CAPACITY: int32(capacityMahOf(batteryWh)),
  FENCE_TYPE: int8(4),
  FS_GCS_ENABL: int8(0),
  FS_LONG_ACTN: int8(0),
  FS_LONG_TIMEOUT: real(5),
  Q_ENABLE: int8(1),
  Q_GUIDED_MODE: int8(0),
  Q_RTL_ALT: int16(15),
  Q_RTL_MODE: int8(0),
  Q_TRANS_DECEL: real(2),
  Q_WP_RADIUS: real(200),
  Q_WP_SPEED: real(speedMps * 100),
  RALLY_INCL_HOME: int8(0),
  RALLY_LIMIT_KM: real(5),
  RTL_ALTITUDE: real(100),
})

export const roverParameters = ({ speedMps }: UgvProfile): ParameterTable => ({
  ...shared(),
  FENCE_TYPE: int8(6),
  FS_ACTION: int8(2),
  FS_GCS_ENABLE: int8(0),
  FS_GCS_TIMEOUT: real(5),
  RALLY_LIMIT_KM: real(0.5),
  WP_RADIUS: real(2),
  WP_SPEED: real(speedMps),
})
