import type { LatLon } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import type { TerrainGrid } from '../../geo/terrain'
import { newProject, type Project } from '../../project/project'
import type { Area } from '../../project/site'

/** Test sites are drawn in metres on this frame. */
export const frame = new LocalFrame({ lat: 48, lon: 11 })

export function at(x: number, y: number): LatLon {
  return frame.toLatLon({ x, y })
}

export function rectangle(x: number, y: number, widthM: number, heightM: number, name = 'Field'): Area {
  const outline = [at(x, y), at(x + widthM, y), at(x + widthM, y + heightM), at(x, y + heightM)]
  return { name, outline, holes: [] }
}

export function farm(fields: Area[], change?: (project: Project) => void): Project {
  const project = newProject('Farm', fields)
  change?.(project)
  return project
}

/** About 4 km square round the origin. */
export function terrainOf(heightAt: (x: number, y: number) => number | null): TerrainGrid {
  const [count, latStep, lonStep] = [121, 0.0003, 0.00045]
  const [north, west] = [48 + 60 * latStep, 11 - 60 * lonStep]
  const heightsM = Array.from({ length: count * count }, (_, node) => {
    const { x, y } = frame.toLocal({
      lat: north - Math.floor(node / count) * latStep,
      lon: west + (node % count) * lonStep,
    })
    return heightAt(x, y)
  })
  return { name: 'Terrain', north, west, latStep, lonStep, rows: count, columns: count, heightsM }
}
