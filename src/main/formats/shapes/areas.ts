import type { LatLon } from '@shared/geo/earth'
import type { Area } from '@shared/project/site'
import { nestRings } from './nest-rings'

/** The rings of one polygon, in any order, as outlines with their holes. */
export function areasOfRings(name: string, rings: LatLon[][]): Area[] {
  return nestRings(rings).map(({ outline, holes }) => ({
    name,
    outline,
    holes: holes.map((hole) => ({ outline: hole, noFly: false })),
  }))
}

export function withDistinctNames<T extends Area>(areas: T[], noun: string): T[] {
  const uses = new Map<string, number>()
  return areas.map((area, index) => {
    const name = area.name || `${noun} ${index + 1}`
    const use = (uses.get(name) ?? 0) + 1
    uses.set(name, use)
    return { ...area, name: use === 1 ? name : `${name} (${use})` }
  })
}
