import type { Position } from '../geo/earth'
import { rallyPointsOf } from '../plan/failsafe/rally-points'
import type { Flown } from '../plan/plan'
import type { Settings } from '../project/settings'
import { itemAt } from './items'
import { MAV_CMD } from './mavlink'
import type { MissionItem } from './mission'

/** PX4 wants the height of the ground at a rally point, and ArduPilot the height at which to fly there. */
export function rallyItems(flight: Flown, home: Position, settings: Settings): MissionItem[] {
  return rallyPointsOf(flight, settings).map(({ lat, lon, altM, returnAltM }) => {
    const heightM = (settings.uav.autopilot === 'px4' ? altM : returnAltM) - home.altM
    // ArduPilot keeps whole metres.
    return itemAt(MAV_CMD.NAV_RALLY_POINT, { lat, lon, heightM: Math.round(heightM) })
  })
}
