import { sumBy } from '@shared/collections'
import { lineLengthM, type LatLon } from '@shared/geo/earth'
import { distance } from '@shared/geo/point'
import { groundHeightM } from '@shared/geo/terrain'
import { areaM2, type Area } from '@shared/project/site'
import { boundsOf, wrapped } from '../bounds'
import { fieldsOf } from '../fields'
import type { InputFile } from '../input'
import type { StoredMission } from '../missions/stored-mission'
import { rounded } from '../numbers'
import { readProjectFile } from '../project-file'
import { warnOnConsole, type ReadOptions } from '../read-options'
import { roadsOf } from '../roads'
import { nameOfInput, readShapes } from '../shapes/read-shapes'
import { contentOf, kindOfShapes } from '../site/identify'
import { openRasters } from '../terrain/rasters'
import { readTerrain } from '../terrain/terrain'
import type {
  AreaTotals,
  FieldsSummary,
  MissionSummary,
  ProjectSummary,
  RoadsSummary,
  Summary,
  TerrainSummary,
} from './summary'
import { summariseRaster } from './terrain-summary'

export interface InspectOptions extends ReadOptions {
  /** For a file that could be read in more than one way. */
  as?: 'fields' | 'roads' | 'zones'
  /** A place whose height a terrain file is asked for. */
  at?: LatLon
}

/** What the files hold, as the readers see it. */
export async function inspect(files: InputFile[], options: InspectOptions = {}): Promise<Summary> {
  const content = options.as ? undefined : contentOf(files)
  switch (content?.kind) {
    case 'project':
      return summariseProject(content.file)
    case 'terrain':
      return summariseTerrain(files, options)
    case 'mission':
      return summariseMission(content.stored, content.file.name, options)
    case 'instance': {
      const { cells } = content.instance
      return {
        kind: 'instance',
        cells: cells.length,
        lengthM: rounded(
          sumBy(cells, ({ a, b }) => distance(a, b)),
          1,
        ),
      }
    }
  }
  const shapes = await readShapes(files, options)
  const source = nameOfInput(files)
  return (options.as ?? kindOfShapes(shapes)) === 'roads'
    ? summariseRoads(roadsOf(shapes, source, options))
    : summariseFields(fieldsOf(shapes, source, options))
}

function summariseFields(areas: Area[]): FieldsSummary {
  return {
    kind: 'fields',
    ...totalsOf(areas),
    bounds: wrapped(boundsOf(areas.flatMap(({ outline }) => outline))),
    fields: areas.map((area) => ({
      name: area.name,
      vertices: area.outline.length,
      holes: area.holes.length,
      areaM2: rounded(areaM2(area), 1),
    })),
  }
}

function summariseRoads(roads: LatLon[][]): RoadsSummary {
  return {
    kind: 'roads',
    lines: roads.length,
    lengthM: rounded(sumBy(roads, lineLengthM), 1),
    bounds: wrapped(boundsOf(roads.flat())),
  }
}

function summariseMission(
  { mission, unexpanded }: StoredMission,
  source: string,
  { warn = warnOnConsole }: ReadOptions,
): MissionSummary {
  const { autopilot, vehicle, home, fence, rally } = mission
  for (const pattern of unexpanded)
    warn(`${source}: Its ${pattern} pattern is stored without waypoints, and is not counted.`)
  const items = mission.items.length > 0 || home ? mission.items : [...fence, ...rally]
  const commands: MissionSummary['commands'] = {}
  for (const { command } of items) commands[command] = (commands[command] ?? 0) + 1
  return {
    kind: 'mission',
    items: items.length,
    fenceItems: fence.length,
    rallyPoints: rally.length,
    autopilot,
    vehicle,
    home,
    commands,
  }
}

async function summariseTerrain(files: InputFile[], { at, ...options }: InspectOptions): Promise<TerrainSummary> {
  const summary: TerrainSummary = { kind: 'terrain', rasters: [] }
  for (const raster of await openRasters(files, options)) summary.rasters.push(await summariseRaster(raster))
  if (!at) return summary
  const heightM = groundHeightM(await readTerrain(files, { ...options, around: [at], marginM: 0 }), at)
  return { ...summary, heightM: heightM === undefined ? null : rounded(heightM, 1) }
}

function summariseProject(file: InputFile): ProjectSummary {
  const {
    project: { name, site },
    plan,
  } = readProjectFile(file)
  return {
    kind: 'project',
    name,
    ...totalsOf(site.fields),
    strips: site.strips.length,
    noFlyZones: site.noFlyZones.length,
    noLandingZones: site.noLandingZones.length,
    roads: site.roads.length,
    terrainGrids: site.terrain.length,
    plan: plan && { cells: plan.cells.length, sorties: plan.sorties.length, durationS: plan.durationS },
  }
}

function totalsOf(areas: Area[]): AreaTotals {
  return {
    polygons: areas.length,
    holes: sumBy(areas, ({ holes }) => holes.length),
    areaM2: rounded(sumBy(areas, areaM2), 1),
  }
}
