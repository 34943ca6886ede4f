import { FINAL_DESCENT } from '../plan/flight/aircraft'
import type { FlightMode } from '../plan/plan'
import type { UavProfile } from '../project/vehicles'
import { changeSpeed, delayActions, itemAt, landStart, type Spot } from './items'
import { MAV_CMD } from './mavlink'
import type { MissionItem } from './mission'

/** How one firmware is asked for each step of a sortie. */
export interface Dialect {
  takeoff(top: Spot): MissionItem
  waypoint(spot: Spot, mode: FlightMode): MissionItem
  /** What comes before the holds over the rendezvous. */
  arrive?(overhead: Spot, uav: UavProfile, gated: boolean): MissionItem[]
  hold(spot: Spot, seconds: number): MissionItem
  /** From over the deck to touchdown. A landing item alone would slow down above home, not above the deck. */
  descend(overhead: Spot, deck: Spot, uav: UavProfile): MissionItem[]
  /** Absent where a mission cannot set the speed of multirotor flight. */
  groundSpeed?(speedMps: number): MissionItem
  /** Holds back the next action until the aircraft is here, for firmware that accepts waypoints early on the wing. */
  passingLine?(spot: Spot): MissionItem
  /** The mode that a VTOL flies on in after its take-off, unless it is told otherwise. */
  modeAfterTakeoff: FlightMode
}

/** Up to this far above home, a deck is still met at the landing speed. */
export const LEVEL_DECK_M = 3

/** NAV_LAND resets the descent rate as it begins, so the slow rate is set after a delay, in which it may lose this height. */
const COPTER_DELAY = { seconds: 4, heightM: 5 }

const arduCopter: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_TAKEOFF, top),
  waypoint: (spot) => itemAt(MAV_CMD.NAV_WAYPOINT, spot),
  hold: (spot, seconds) => itemAt(MAV_CMD.NAV_LOITER_TIME, spot, [seconds, 0, 0, 0]),
  groundSpeed: (speedMps) => changeSpeed('ground', speedMps),
  modeAfterTakeoff: 'multirotor',

  // NAV_LAND slows down by its terrain data, whose grid is coarse, or else by home. The mission's own rate overrules it.
  descend(overhead, deck, { descentMps }) {
    const marginM = deck.heightM > LEVEL_DECK_M ? COPTER_DELAY.heightM : 0
    const heightM = Math.min(overhead.heightM, deck.heightM + FINAL_DESCENT.heightM + marginM)
    return [
      // After a wave-off, the slow rate would still hold.
      changeSpeed('descent', descentMps),
      itemAt(MAV_CMD.NAV_WAYPOINT, { ...deck, heightM }),
      delayActions(COPTER_DELAY.seconds),
      changeSpeed('descent', FINAL_DESCENT.speedMps),
      itemAt(MAV_CMD.NAV_LAND, deck),
    ]
  },
}

/** Left to itself, a QuadPlane accepts a waypoint from as far off in a hover as it would on the wing. */
const HOVER_ACCEPTANCE_M = 2

// It has no groundSpeed: to a QuadPlane that command means the least ground speed of fixed-wing flight.
const quadPlane: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_VTOL_TAKEOFF, top),
  waypoint: (spot, mode) =>
    itemAt(MAV_CMD.NAV_WAYPOINT, spot, [0, mode === 'multirotor' ? HOVER_ACCEPTANCE_M : 0, 0, 0]),
  hold: arduCopter.hold,
  modeAfterTakeoff: 'fixed-wing',

  // A wave-off goes through these. It gives up a landing only after over 0.1 s on waypoints, and each takes up to that.
  arrive: (overhead, _uav, gated) =>
    gated ? [overhead, overhead].map((spot) => quadPlane.waypoint(spot, 'multirotor')) : [],

  descend: (overhead, deck, { descentMps }) => [
    // It accepts a waypoint at any height, so it descends in a hold that lasts as long as the descent.
    ...approach(overhead, deck).map((spot) =>
      arduCopter.hold(spot, Math.round((overhead.heightM - spot.heightM) / descentMps)),
    ),
    // It slows down above this height, which Mission Planner refuses to upload if it is negative.
    itemAt(MAV_CMD.NAV_VTOL_LAND, { ...deck, heightM: Math.max(0, deck.heightM) }),
  ],
}

/** PX4 reads a yaw of 0 as "face north". */
export const PX4_ANY_YAW = NaN
const PX4_HOVER_RADIUS_M = 1

const px4Waypoint = (spot: Spot): MissionItem => itemAt(MAV_CMD.NAV_WAYPOINT, spot, [0, 0, 0, PX4_ANY_YAW])

// A VTOL gets the plain take-off and landing too. VTOL_TAKEOFF would transition by itself, wherever the plan does.
const px4: Dialect = {
  takeoff: (top) => itemAt(MAV_CMD.NAV_TAKEOFF, top, [0, 0, 0, PX4_ANY_YAW]),
  waypoint: px4Waypoint,
  hold: (spot, seconds) => itemAt(MAV_CMD.NAV_LOITER_TIME, spot, [seconds, 0, 0, PX4_ANY_YAW]),
  groundSpeed: arduCopter.groundSpeed,
  passingLine: (spot) => itemAt(MAV_CMD.CONDITION_GATE, spot),
  modeAfterTakeoff: 'multirotor',

  // A Return joins the mission at the marker, and keeps its height as far as a NAV_LOITER_TO_ALT.
  arrive: (overhead, { fixedWing }) => [
    landStart(),
    itemAt(MAV_CMD.NAV_LOITER_TO_ALT, overhead, [0, fixedWing?.turnRadiusM ?? PX4_HOVER_RADIUS_M, 0, 0]),
  ],

  // Asked for a precision landing with no beacon in sight, it would descend wherever it was.
  descend: (overhead, deck) => [
    ...approach(overhead, deck).map(px4Waypoint),
    itemAt(MAV_CMD.NAV_LAND, deck, [0, 0, 0, PX4_ANY_YAW]),
  ],
}

export function dialectOf({ autopilot, fixedWing }: UavProfile): Dialect {
  if (autopilot === 'px4') return px4
  return fixedWing ? quadPlane : arduCopter
}

/** Where the final descent begins, unless the aircraft is already that low. */
function approach(overhead: Spot, deck: Spot): Spot[] {
  const heightM = deck.heightM + FINAL_DESCENT.heightM
  return heightM < overhead.heightM - 1 ? [{ ...deck, heightM }] : []
}
