import type { Point } from '@shared/geo/point'
import { UAV_PRESETS } from '@shared/project/presets'
import type { UavProfile } from '@shared/project/vehicles'
import { ArduPilot } from './rig/ardupilot'
import { PACK } from './rig/pack'
import { Px4 } from './rig/px4'
import type { Simulator, SimulatorOptions } from './rig/simulator'

export interface Vehicle {
  /** The environment variable that names its binary. */
  variable: string
  simulator(options: SimulatorOptions): Simulator
}

export interface Aircraft extends Vehicle {
  name: string
  /** As the simulated airframe performs. */
  profile: UavProfile
  /** The field is as many strips wide as makes one, two or three sorties. */
  field: { fromRoadM: number; lengthM: number; spacingM: number; strips: Record<1 | 2 | 3, number> }
  /** Where on the road the job ends. */
  endX: number
  /** The zone hides that end from a part of the field, so that returns need a further rally point. */
  zoneAt: Point
}

const BATTERY = { batteryWh: PACK.energyWh, reserve: 0.3, cells: PACK.cells, chemistry: 'lipo' } as const

// Only what a pilot's set-up of the airframe has, and the simulation's own. The rest is the firmware's default.
const ARDUPILOT = { BATT_MONITOR: 4, BATT_CAPACITY: 1000 * PACK.capacityAh, CAM1_TYPE: 1 }
const PX4 = {
  BAT1_N_CELLS: PACK.cells,
  BAT1_SOURCE: 1,
  SIM_BAT_ENABLE: 0,
  TRIG_MODE: 4,
  // No rangefinder, which would see only SIH's level floor.
  SIH_DISTSNSR_OVR: 10_000,
  // The RC frames come from another process, whose delays the speed-up magnifies.
  COM_RC_LOSS_T: 5,
}

export const ROVER: Vehicle = {
  variable: 'OXTURN_ARDUROVER',
  simulator: (options) => new ArduPilot({ name: 'rover', defaults: 'rover.parm', parameters: {} }, options),
}

export const AIRCRAFT: Aircraft[] = [
  {
    name: 'Copter',
    variable: 'OXTURN_ARDUCOPTER',
    simulator: (options) => new ArduPilot({ name: '+', defaults: 'copter.parm', parameters: ARDUPILOT }, options),
    profile: { ...UAV_PRESETS.multirotor, ...BATTERY, powerW: 380, hoverPowerW: 355, climbPowerW: 400 },
    field: { fromRoadM: 100, lengthM: 300, spacingM: 20, strips: { 1: 2, 2: 6, 3: 9 } },
    endX: 360,
    zoneAt: { x: 290, y: 30 },
  },
  {
    name: 'QuadPlane',
    variable: 'OXTURN_ARDUPLANE',
    simulator: (options) =>
      new ArduPilot({ name: 'quadplane', defaults: 'quadplane.parm', parameters: ARDUPILOT }, options),
    profile: {
      ...UAV_PRESETS.vtol,
      ...BATTERY,
      ...{ speedMps: 5, powerW: 495, hoverPowerW: 490, climbPowerW: 615 },
      fixedWing: {
        ...UAV_PRESETS.vtol.fixedWing,
        ...{ speedMps: 26, powerW: 180, turnRadiusM: 80, leadInM: 100 },
        ...{ transitionM: 120, transitionS: 12, transitionWh: 1.6 },
      },
    },
    field: { fromRoadM: 300, lengthM: 800, spacingM: 40, strips: { 1: 2, 2: 6, 3: 11 } },
    endX: 460,
    zoneAt: { x: 680, y: 100 },
  },
  {
    name: 'PX4 multirotor',
    variable: 'OXTURN_PX4',
    simulator: (options) =>
      new Px4({ name: 'sihsim_quadx', fullPowerW: [250, 250, 250, 250], parameters: PX4 }, options),
    profile: {
      ...UAV_PRESETS.multirotor,
      ...BATTERY,
      ...{ autopilot: 'px4', speedMps: 5, powerW: 385, hoverPowerW: 350, climbPowerW: 410, takeoffS: 10 },
    },
    field: { fromRoadM: 100, lengthM: 160, spacingM: 20, strips: { 1: 2, 2: 4, 3: 6 } },
    endX: 200,
    zoneAt: { x: 130, y: 28 },
  },
  {
    name: 'PX4 VTOL',
    variable: 'OXTURN_PX4',
    simulator: (options) =>
      new Px4(
        { name: 'sihsim_standard_vtol', fullPowerW: [700, 700, 700, 700, 0, 0, 0, 300], parameters: PX4 },
        options,
      ),
    profile: {
      ...UAV_PRESETS.vtol,
      ...BATTERY,
      ...{ autopilot: 'px4', speedMps: 5, powerW: 950, hoverPowerW: 350, climbPowerW: 660 },
      fixedWing: {
        ...UAV_PRESETS.vtol.fixedWing,
        ...{ speedMps: 10, powerW: 175, climbMps: 2, descentMps: 2, turnRadiusM: 40, leadInM: 50 },
        ...{ transitionM: 60, transitionS: 6, transitionWh: 1 },
      },
    },
    field: { fromRoadM: 200, lengthM: 400, spacingM: 40, strips: { 1: 2, 2: 5, 3: 9 } },
    endX: 260,
    zoneAt: { x: 380, y: 100 },
  },
]
