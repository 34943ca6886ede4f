import { FINAL_DESCENT } from '../plan/flight/aircraft'
import { LEVEL_DECK_M } from './dialects'
import { MAV_CMD } from './mavlink'
import type { Mission } from './mission'

/** What a pilot must set to fly a sortie without the conductor. */
export function exportWarnings({ autopilot, items }: Mission, name: string): string[] {
  if (autopilot === 'px4') {
    const riseM = Math.ceil(items[items.length - 1].altM)
    if (riseM <= LEVEL_DECK_M) return []
    const slowM = riseM + FINAL_DESCENT.heightM
    return [
      `${name} lands ${riseM} m above its take-off, and PX4 slows its landing only near the take-off's height. ` +
        `Set MPC_LAND_ALT1 to at least ${slowM} and MPC_LAND_ALT2 to at least ${slowM - 5}.`,
    ]
  }
  const heightsM = items.filter(({ command }) => command !== MAV_CMD.NAV_LAND).map(({ altM }) => altM)
  const lowestM = Math.floor(heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM), 0))
  if (lowestM === 0) return []
  return [`${name} flies below its take-off. Mission Planner uploads it only with Alt Warn set to ${lowestM} or less.`]
}
