import { minBy } from '@shared/collections'
import { courseBetween, type Position } from '@shared/geo/earth'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import { takeoffOf, touchdownOf, type Plan } from '@shared/plan/plan'
import type { DrawnPoint } from './shapes'

/**
 * Where to draw a position above mean sea level. Heights are drawn above the ground, which the globe adds back.
 * Where that is unknown, the ground is taken from the nearest of `grounded`: places such as a vehicle's home.
 */
export function aboveGround(
  position: Position,
  terrain: readonly TerrainGrid[],
  grounded: readonly Position[],
): Required<DrawnPoint> {
  const groundM = groundHeightM(terrain, position) ?? nearest(grounded, position).altM
  return { lat: position.lat, lon: position.lon, heightM: Math.max(0, position.altM - groundM) }
}

/** `aboveGround` for the positions of one plan, which may have been made before the terrain came or went. */
export function abovePlanGround(plan: Plan, terrain: readonly TerrainGrid[]): (at: Position) => Required<DrawnPoint> {
  if (plan.ground === 'flat') return ({ lat, lon, altM }) => ({ lat, lon, heightM: altM })
  const pads = plan.sorties.flatMap((sortie) => [takeoffOf(sortie), touchdownOf(sortie)])
  return (position) => aboveGround(position, terrain, pads)
}

function nearest(places: readonly Position[], to: Position): Position {
  return minBy(places, (place) => courseBetween(place, to).distanceM) ?? to
}
