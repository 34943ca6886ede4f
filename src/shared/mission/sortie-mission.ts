import { takeoffOf, touchdownOf, type Plan, type Sortie } from '../plan/plan'
import type { Project } from '../project/project'
import type { Autopilot } from '../project/vehicles'
import { checkCapacity } from './capacity'
import { sortieFence } from './fence/fence'
import { itemAt } from './items'
import { MAV_CMD } from './mavlink'
import type { Mission, MissionItem } from './mission'
import { sortieItems } from './sortie-items'

/** The mission of `plan.sorties[index]`. Heights are above its own take-off point, where arming sets home. */
export function sortieMission(project: Project, plan: Plan, index: number): Mission {
  const { uav } = project.settings
  const sortie = plan.sorties[index]
  const { lat, lon, altM } = takeoffOf(sortie)
  const items = sortieItems(sortie, project.settings)
  checkCapacity(`Sortie ${index + 1}`, items, uav)
  const { fence, zonesLeftOut } = sortieFence(project, sortie)
  return {
    autopilot: uav.autopilot,
    vehicle: uav.fixedWing ? 'vtol' : 'multirotor',
    home: { lat, lon, altM },
    speeds: { hoverMps: uav.speedMps, cruiseMps: uav.fixedWing?.speedMps ?? uav.speedMps },
    items,
    fence,
    rally: [rallyPoint(sortie, uav.autopilot)],
    ...(zonesLeftOut > 0 && {
      warning:
        `The geofence of sortie ${index + 1} has no room for ${zonesLeftOut} of the no-fly zones near it. ` +
        'The planned path keeps clear of them, but the autopilot will not enforce them.',
    }),
  }
}

/** PX4 wants the ground's height. ArduPilot flies there straight at the height given, so it gets the sortie's greatest. */
function rallyPoint(sortie: Sortie, autopilot: Autopilot): MissionItem {
  const { lat, lon, altM: groundM } = touchdownOf(sortie)
  const highestM = sortie.legs.flatMap((leg) => leg.points).reduce((top, { altM }) => Math.max(top, altM), groundM)
  const heightM = (autopilot === 'px4' ? groundM : highestM) - takeoffOf(sortie).altM
  // ArduPilot keeps whole metres.
  return itemAt(MAV_CMD.NAV_RALLY_POINT, { lat, lon, heightM: Math.round(heightM) })
}
