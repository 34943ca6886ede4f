import type { Telemetry } from '@shared/fleet'
import { courseBetween, type LatLon, type Position } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { distanceToPath } from '@shared/mission/fence/shapes'

/** Within this of its mark, a vehicle is there: GPS error and the length of a UGV. */
const ARRIVED_M = 8
/** Nearer than this there is no drive to make: the landing is aimed at where the UGV stands. */
const SAME_GOAL_M = 1.5
const STANDING_MPS = 0.3

export function gapM(a: LatLon, b: LatLon): number {
  return courseBetween(a, b).distanceM
}

export function gapToPathM(position: LatLon, path: LatLon[]): number {
  const { toLocal } = new LocalFrame(position)
  return distanceToPath(toLocal(position), path.map(toLocal))
}

export function isAt(position: LatLon | null, place: LatLon): boolean {
  return position !== null && gapM(position, place) <= ARRIVED_M
}

export function isSameGoal(a: LatLon, b: LatLon): boolean {
  return gapM(a, b) <= SAME_GOAL_M
}

export function endOf({ path }: { path: Position[] }): Position {
  return path[path.length - 1]
}

export function isMoving({ groundSpeedMps }: Telemetry): boolean {
  return (groundSpeedMps ?? 0) > STANDING_MPS
}

export function mayDriveOff({ armed, activity }: Telemetry): boolean {
  return armed && activity !== 'holding' && activity !== 'manual'
}
