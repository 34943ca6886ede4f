import type { UavProfile, UgvProfile } from '@shared/project/vehicles'
import { int32, real, type ParameterTable } from '../../autopilot/parameters'
import type { Battery } from '../../physics/battery'
import { CELLS, restingCellVolts } from '../../physics/cells'

// The firmware's names and defaults. Speeds and the battery come from the profile, as on a vehicle that has been set up.

const shared = ({ cells, cell, capacityMah }: Battery): ParameterTable => ({
  BAT1_CAPACITY: real(capacityMah),
  BAT1_N_CELLS: int32(cells),
  BAT1_SOURCE: int32(0),
  // The defaults suit LiPo.
  BAT1_V_CHARGED: real(cell === CELLS.lipo ? 4.05 : restingCellVolts(cell, 0.85)),
  BAT1_V_EMPTY: real(cell === CELLS.lipo ? 3.6 : restingCellVolts(cell, 0.05)),
  BAT_LOW_THR: real(0.15),
  BAT_CRIT_THR: real(0.07),
  BAT_EMERGEN_THR: real(0.05),
  COM_DL_LOSS_T: int32(10),
  COM_DLL_EXCEPT: int32(0),
  COM_FAIL_ACT_T: real(5),
  COM_FLTT_LOW_ACT: int32(3),
  COM_LOW_BAT_ACT: int32(0),
  COM_RC_IN_MODE: int32(3),
  COM_RC_LOSS_T: real(0.5),
  COM_RCL_EXCEPT: int32(0),
  GF_ACTION: int32(2),
  GF_MAX_HOR_DIST: real(0),
  GF_MAX_VER_DIST: real(0),
  NAV_ACC_RAD: real(2),
  NAV_DLL_ACT: int32(0),
  NAV_RCL_ACT: int32(2),
  RTL_TIME_FACTOR: real(1.1),
  RTL_TIME_MARGIN: int32(100),
  RTL_TYPE: int32(0),
})

export const aircraftParameters = (uav: UavProfile, battery: Battery): ParameterTable => ({
  ...shared(battery),
  COM_DISARM_LAND: real(2),
  COM_DISARM_PRFLT: real(10),
  MIS_DIST_1WP: real(10_000),
  MIS_TAKEOFF_ALT: real(2.5),
  MPC_LAND_ALT1: real(10),
  MPC_LAND_ALT2: real(5),
  MPC_LAND_SPEED: real(0.7),
  MPC_XY_CRUISE: real(uav.speedMps),
  MPC_Z_V_AUTO_DN: real(uav.descentMps),
  MPC_Z_V_AUTO_UP: real(uav.climbMps),
  NAV_LOITER_RAD: real(80),
  RTL_DESCEND_ALT: real(10),
  RTL_LAND_DELAY: real(0),
  RTL_MIN_DIST: real(10),
  RTL_RETURN_ALT: real(30),
  // The default is 0, for no camera.
  TRIG_MODE: int32(4),
  ...(uav.fixedWing && {
    FW_AIRSPD_TRIM: real(uav.fixedWing.speedMps),
    MIS_YAW_TMT: real(10),
    NAV_ACC_RAD: real(10),
    NAV_FORCE_VT: int32(1),
    NAV_FW_ALT_RAD: real(10),
    RTL_DESCEND_ALT: real(30),
    RTL_RETURN_ALT: real(60),
    RTL_TYPE: int32(1),
  }),
})

export const roverParameters = ({ speedMps }: UgvProfile, battery: Battery): ParameterTable => ({
  ...shared(battery),
  RO_SPEED_LIM: real(speedMps),
})
