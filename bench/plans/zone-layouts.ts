import { ahead, type Point } from '@shared/geo/point'
import { at, farm, frame, rectangle, terrainOf } from '@shared/plan/testing/farm'
import { UAV_PRESETS } from '@shared/project/presets'
import type { Project } from '@shared/project/project'
import type { Zone } from '@shared/project/site'
import { Random } from '@shared/random'

const CORNERS = 64

function circle(centre: Point, radiusM: number, index: number): Zone {
  const corners = Array.from({ length: CORNERS }, (_, step) => ahead(centre, (2 * Math.PI * step) / CORNERS, radiusM))
  return { name: `Circle ${index + 1}`, outline: corners.map(frame.toLatLon), holes: [] }
}

/** A square field round the origin, with circles placed by a seeded generator. */
function among(count: number, sideM: number, place: (random: Random, index: number) => [Point, number]): Project {
  const random = new Random(1)
  return farm([rectangle(-sideM / 2, -sideM / 2, sideM, sideM)], ({ site }) => {
    site.noFlyZones = Array.from({ length: count }, (_, index) => circle(...place(random, index), index))
  })
}

function anywhere(random: Random, sideM: number): Point {
  return { x: random.between(-sideM / 2, sideM / 2), y: random.between(-sideM / 2, sideM / 2) }
}

function scattered(count: number, sideM: number, radiusM: number): Project {
  return among(count, sideM, (random) => [anywhere(random, sideM), radiusM * random.between(0.5, 1.5)])
}

function dense(): Project {
  return among(200, 900, (_, index) => [{ x: 60 * (index % 15) - 420, y: 64 * Math.floor(index / 15) - 420 }, 5])
}

function overlapping(): Project {
  return among(200, 2000, (random, index) => {
    const chain = Math.floor(index / 10)
    const start = { x: 380 * (chain % 5) - 900, y: 480 * Math.floor(chain / 5) - 850 }
    return [ahead(start, 0.3 + chain / 20, 25 * (index % 10)), random.between(20, 40)]
  })
}

function roundTheField(): Project {
  return among(200, 1000, (random) => [ahead({ x: 0, y: 0 }, random.between(0, 7), random.between(800, 3000)), 50])
}

function windingLine(): Project {
  const side = (offsetM: number): Point[] =>
    Array.from({ length: 1000 }, (_, step) => ({ x: 4 * step - 2000, y: 300 * Math.sin(step / 25) + offsetM }))
  const outline = [...side(0), ...side(0.5).reverse()].map(frame.toLatLon)
  return farm(
    [rectangle(-750, -750, 1500, 1500)],
    ({ site }) => (site.noFlyZones = [{ name: 'Line', outline, holes: [] }]),
  )
}

function nationalFile(): Project {
  return among(5000, 1000, (random) => [anywhere(random, 800_000), random.between(100, 3000)])
}

function withRoadsAndTerrain(project: Project): Project {
  const lines = [-1010, -500, 0, 500, 1010]
  project.site.roads = lines.flatMap((line) => [lines.map((y) => at(line, y)), lines.map((x) => at(x, line))])
  project.site.terrain = [terrainOf((x, y) => 400 + 25 * Math.sin(x / 300) * Math.cos(y / 400))]
  return project
}

function byVtol(project: Project): Project {
  project.settings.uav = UAV_PRESETS.vtol
  return project
}

export const ZONE_LAYOUTS: Record<string, () => Project> = {
  'None, over 400 ha': () => scattered(0, 2000, 20),
  '20 scattered over 400 ha': () => scattered(20, 2000, 20),
  '200 scattered over 400 ha': () => scattered(200, 2000, 20),
  '200 scattered, roads and terrain': () => withRoadsAndTerrain(scattered(200, 2000, 20)),
  '200 scattered, VTOL': () => byVtol(scattered(200, 2000, 20)),
  '200 scattered, VTOL, roads and terrain': () => byVtol(withRoadsAndTerrain(scattered(200, 2000, 20))),
  '200 dense over 81 ha': dense,
  '200 dense, VTOL': () => byVtol(dense()),
  '200 overlapping in chains': overlapping,
  '200 round the field': roundTheField,
  '200 round the field, VTOL': () => byVtol(roundTheField()),
  '1,000 scattered over 900 ha': () => scattered(1000, 3000, 8),
  'A winding line of 2,000 corners': windingLine,
  '5,000 over a country': nationalFile,
}
