import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import { int32, real, type ParameterTable } from '../../autopilot/parameters'

// The firmware's names and defaults. Speeds come from the profile, as on a vehicle that has been tuned.

const shared = (): ParameterTable => ({
  BAT_LOW_THR: real(0.15),
  BAT_CRIT_THR: real(0.07),
  BAT_EMERGEN_THR: real(0.05),
  COM_DL_LOSS_T: int32(10),
  COM_LOW_BAT_ACT: int32(0),
  GF_ACTION: int32(2),
  NAV_ACC_RAD: real(2),
  NAV_DLL_ACT: int32(0),
  RTL_TYPE: int32(0),
})

export const aircraftParameters = ({ speedMps, fixedWing }: UavProfile): ParameterTable => ({
  ...shared(),
  COM_DISARM_LAND: real(2),
  COM_DISARM_PRFLT: real(10),
  MIS_TAKEOFF_ALT: real(2.5),
  MPC_XY_CRUISE: real(speedMps),
  RTL_RETURN_ALT: real(30),
  ...(fixedWing && { FW_AIRSPD_TRIM: real(fixedWing.speedMps) }),
})

export const roverParameters = ({ speedMps }: UgvProfile): ParameterTable => ({
  ...shared(),
  RO_SPEED_LIM: real(speedMps),
})
