import type { FlightMode } from '../plan/plan'
import type { UavProfile } from '../project/vehicles'
import { changeSpeed, itemAt, type Spot } from './items'
import { MAV_CMD } from './mavlink'
import type { MissionItem } from './mission'

/** How one firmware is asked for each step of a sortie. */
export interface Dialect {
  takeoff(top: Spot): MissionItem
  waypoint(spot: Spot, mode: FlightMode): MissionItem
  hold(spot: Spot, seconds: number): MissionItem
  land(ground: Spot): MissionItem
  /** Absent where a mission cannot set the speed of multirotor flight. */
  groundSpeed?(speedMps: number): MissionItem
  /** The mode that a VTOL flies on in after its take-off, unless it is told otherwise. */
  modeAfterTakeoff: FlightMode
}

const arduCopter: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_TAKEOFF, top),
  waypoint: (spot) => itemAt(MAV_CMD.NAV_WAYPOINT, spot),
  hold: (spot, seconds) => itemAt(MAV_CMD.NAV_LOITER_TIME, spot, [seconds, 0, 0, 0]),
  land: (ground) => itemAt(MAV_CMD.NAV_LAND, ground),
  groundSpeed: (speedMps) => changeSpeed('ground', speedMps),
  modeAfterTakeoff: 'multirotor',
}

/** Left to itself, a QuadPlane accepts a waypoint from as far off in a hover as it would on the wing. */
const HOVER_ACCEPTANCE_M = 2

// It has no groundSpeed: to a QuadPlane that command means the least ground speed of fixed-wing flight.
const quadPlane: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_VTOL_TAKEOFF, top),
  waypoint: (spot, mode) =>
    itemAt(MAV_CMD.NAV_WAYPOINT, spot, [0, mode === 'multirotor' ? HOVER_ACCEPTANCE_M : 0, 0, 0]),
  hold: arduCopter.hold,
  land: (ground) => itemAt(MAV_CMD.NAV_VTOL_LAND, ground),
  modeAfterTakeoff: 'fixed-wing',
}

/** PX4 reads a yaw of 0 as "face north". */
export const PX4_ANY_YAW = NaN
const PRECISION_LAND_IF_SEEN = 1

// A VTOL gets the plain take-off and landing too. VTOL_TAKEOFF would transition by itself, wherever the plan does.
const px4: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_TAKEOFF, top, [0, 0, 0, PX4_ANY_YAW]),
  waypoint: (spot) => itemAt(MAV_CMD.NAV_WAYPOINT, spot, [0, 0, 0, PX4_ANY_YAW]),
  hold: (spot, seconds) => itemAt(MAV_CMD.NAV_LOITER_TIME, spot, [seconds, 0, 0, PX4_ANY_YAW]),
  land: (ground) => itemAt(MAV_CMD.NAV_LAND, ground, [0, PRECISION_LAND_IF_SEEN, 0, PX4_ANY_YAW]),
  groundSpeed: arduCopter.groundSpeed,
  modeAfterTakeoff: 'multirotor',
}

export function dialectOf({ autopilot, fixedWing }: UavProfile): Dialect {
  if (autopilot === 'px4') return px4
  return fixedWing ? quadPlane : arduCopter
}
