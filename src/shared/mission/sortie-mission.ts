import { lineLengthM } from '../geo/earth'
import { takeoffOf, type Flown, type Plan } from '../plan/plan'
import { breachWarning } from '../plan/report/fence'
import { namesOf } from '../project/names'
import type { Project } from '../project/project'
import { checkCapacity } from './capacity'
import { sortieFence } from './fence/fence'
import type { Mission } from './mission'
import { rallyItems } from './rally'
import { sortieItems, type ItemOptions } from './sortie-items'

/** A diversion this short stays within the fence that the aircraft has. */
const FENCED_ALREADY_M = 15

/** The mission of `plan.sorties[index]`. Heights are above its own take-off point, where arming sets home. */
export function sortieMission(project: Project, plan: Plan, index: number, { gated = false } = {}): Mission {
  const sortie = plan.sorties[index]
  const mission = unfenced(sortie, { settings: project.settings, home: takeoffOf(sortie), gated })
  checkCapacity(`Sortie ${index + 1}`, mission.items, project.settings.uav)
  const { fence, zonesLeftOut } = sortieFence(project, sortie)
  const warning = [
    breachWarning(project.site.fence, sortie, index),
    zonesLeftOut.length > 0 &&
      `The geofence of sortie ${index + 1} has no room for ${zonesLeftOut.length} of the no-fly zones near it: ${namesOf(zonesLeftOut)}. ` +
        'The planned path keeps clear of them, but the autopilot will not enforce them.',
  ]
    .filter(Boolean)
    .join(' ')
  return {
    ...mission,
    fence,
    ...(warning && { warning }),
  }
}

/** For an aircraft that is breaking off a sortie. Its fence takes in the sortie too, wherever the aircraft came to a stop. */
export function diversionMission(project: Project, sortie: Flown, diversion: Flown): Mission {
  const mission = unfenced(diversion, { settings: project.settings, home: takeoffOf(sortie), gated: true })
  checkCapacity('The diversion', mission.items, project.settings.uav)
  if (lineLengthM(diversion.legs.flatMap(({ points }) => points)) <= FENCED_ALREADY_M) return mission
  return { ...mission, fence: sortieFence(project, sortie, diversion).fence }
}

function unfenced(flight: Flown, options: ItemOptions): Mission {
  const { uav } = options.settings
  const { lat, lon, altM } = options.home
  return {
    autopilot: uav.autopilot,
    vehicle: uav.fixedWing ? 'vtol' : 'multirotor',
    home: { lat, lon, altM },
    speeds: { hoverMps: uav.speedMps, cruiseMps: uav.fixedWing?.speedMps ?? uav.speedMps },
    items: sortieItems(flight, options),
    fence: [],
    rally: rallyItems(flight, options.home, options.settings),
  }
}
