import type { Telemetry } from '@shared/fleet'
import { courseBetween, type LatLon } from '@shared/geo/earth'

/** Within this of its mark, a vehicle is there: GPS error and the length of a UGV. */
const ARRIVED_M = 8
const STANDING_MPS = 0.3

export function gapM(a: LatLon, b: LatLon): number {
  return courseBetween(a, b).distanceM
}

export function isAt(position: LatLon | null, place: LatLon): boolean {
  return position !== null && gapM(position, place) <= ARRIVED_M
}

export function isMoving({ groundSpeedMps }: Telemetry): boolean {
  return (groundSpeedMps ?? 0) > STANDING_MPS
}
