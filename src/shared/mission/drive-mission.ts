import { courseBetween, type LatLon, type Position } from '../geo/earth'
import type { Plan } from '../plan/plan'
import type { Project } from '../project/project'
import type { UgvProfile } from '../project/vehicles'
import { checkCapacity } from './capacity'
import { PX4_ANY_YAW } from './dialects'
import { changeSpeed, itemAt } from './items'
import { MAV_CMD } from './mavlink'
import type { Mission } from './mission'
import { SAME_PLACE_M } from './sortie-items'

/** PX4 1.14 and 1.15 reject a mission whose first waypoint is beyond MIS_DIST_1WP, which is 900 m by default. */
const PX4_FIRST_WAYPOINT_M = 800

/** The mission of `plan.drives[index]`. */
export function driveMission({ settings }: Project, plan: Plan, index: number): Mission {
  return pathMission(`Drive ${index + 1}`, plan.drives[index].path, settings.ugv)
}

/** The rover stands at the first point, and stops at the last. */
export function pathMission(name: string, path: readonly Position[], ugv: UgvProfile): Mission {
  const yaw = ugv.autopilot === 'px4' ? PX4_ANY_YAW : 0
  const waypoints = waypointsOf(path)
  const isFirstTooFar = ugv.autopilot === 'px4' && courseBetween(path[0], waypoints[0]).distanceM > PX4_FIRST_WAYPOINT_M
  if (isFirstTooFar) waypoints.unshift(path[0])
  const items = [
    changeSpeed('ground', ugv.speedMps),
    ...waypoints.map(({ lat, lon }) => itemAt(MAV_CMD.NAV_WAYPOINT, { lat, lon, heightM: 0 }, [0, 0, 0, yaw])),
  ]
  checkCapacity(name, items, ugv)
  return {
    autopilot: ugv.autopilot,
    vehicle: 'rover',
    home: path[0],
    speeds: { hoverMps: ugv.speedMps, cruiseMps: ugv.speedMps },
    items,
    fence: [],
    rally: [],
  }
}

function waypointsOf(path: readonly LatLon[]): LatLon[] {
  const kept = [path[0]]
  for (const point of path) {
    if (courseBetween(kept[kept.length - 1], point).distanceM >= SAME_PLACE_M) kept.push(point)
  }
  return kept.length > 1 ? kept.slice(1) : kept
}
