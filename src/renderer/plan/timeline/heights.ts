import { pairs } from '@shared/collections'
import { groundHeightM, type TerrainGrid } from '@shared/geo/terrain'
import { takeoffOf, touchdownOf, type Plan, type Sortie } from '@shared/plan/plan'
import { extremesAlong } from '@shared/plan/verify/soundings'
import { between } from '../state-at'

export interface HeightSample {
  timeS: number
  altM: number
  /** Undefined where the terrain has a void or ends. */
  groundM: number | undefined
}

/** A plan that was made without terrain stands on flat ground, whatever has been imported since. */
export function terrainOf(plan: Plan, terrain: readonly TerrainGrid[]): readonly TerrainGrid[] {
  return plan.ground === 'flat' ? [] : terrain
}

/** The flight and the ground below it, about every `stepS`, from take-off to touchdown. */
export function heightProfile(sortie: Sortie, terrain: readonly TerrainGrid[], stepS: number): HeightSample[] {
  const points = sortie.legs.flatMap((leg) => leg.points)
  const [startS, endS] = [takeoffOf(sortie).timeS, touchdownOf(sortie).timeS]
  const steps = Math.max(2, Math.ceil((endS - startS) / stepS))
  let next = 1
  return Array.from({ length: steps + 1 }, (_, step) => {
    const timeS = startS + ((endS - startS) * step) / steps
    while (next < points.length - 1 && points[next].timeS < timeS) next++
    const [from, to] = [points[next - 1], points[next]]
    const position = between(from, to, (timeS - from.timeS) / (to.timeS - from.timeS || 1))
    return { timeS, altM: position.altM, groundM: terrain.length === 0 ? 0 : groundHeightM(terrain, position) }
  })
}

/** Exact, where a profile only samples. Take-off and landing aside. */
export function heightRange({ legs }: Sortie, terrain: readonly TerrainGrid[]): { knownM: number[]; gaps: boolean } {
  const heightsM = legs
    .filter(({ kind }) => kind !== 'takeoff' && kind !== 'landing')
    .flatMap(({ points }) => pairs(points).flatMap(([from, to]) => extremesAlong(terrain, from, to)))
    .map(({ heightM }) => heightM)
  const known = heightsM.filter((heightM) => heightM !== undefined).sort((a, b) => a - b)
  return { knownM: [...known.slice(0, 1), ...known.slice(-1)], gaps: known.length < heightsM.length }
}
