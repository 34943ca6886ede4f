import { sumBy } from '@shared/collections'
import type { Bounds } from '@shared/geo/bounds'
import { lineLengthM, type LatLon } from '@shared/geo/earth'
import { distance } from '@shared/geo/point'
import { groundHeightM } from '@shared/geo/terrain'
import { areaM2, type Area, type Zone } from '@shared/project/site'
import { surveyedAreaM2 } from '@shared/project/surveyed-area'
import { extentOf, wrapped } from '../bounds'
import { fieldsOf, warnOfInnerFields } from '../fields'
import type { InputFile } from '../input'
import type { StoredMission } from '../missions/stored-mission'
import { rounded } from '../numbers'
import { readProjectFile } from '../project-file'
import { forFile, warnOnConsole, type ReadOptions } from '../read-options'
import { roadsOf } from '../roads'
import { nameOfInput, readShapes } from '../shapes/read-shapes'
import { contentOf, kindOfShapes, partZonesFromFields } from '../site/identify'
import { openRasters } from '../terrain/rasters'
import { readTerrain } from '../terrain/terrain'
import { readZones } from '../zones/zones'
import type {
  AreaSummary,
  AreaTotals,
  FieldsSummary,
  MissionSummary,
  ProjectSummary,
  RoadsSummary,
  Summary,
  TerrainSummary,
  ZonesSummary,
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
      return summariseProject(content.file, options)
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
  return summariseShapes(files, options)
}

async function summariseShapes(files: InputFile[], options: InspectOptions): Promise<Summary> {
  const { as = options.zoneRadius === undefined ? undefined : 'zones' } = options
  if (as === 'zones') return summariseZones(await readZones(files, options))
  const shapes = await readShapes(files, options)
  const source = nameOfInput(files)
  const own = forFile(source, options)
  const { warn } = own
  const closeLines = options.closeLines || as === 'fields'
  switch (as ?? kindOfShapes(shapes, { closeLines })) {
    case 'zones':
      return summariseZones(await readZones(files, options))
    case 'roads':
      if (!as && shapes.some(({ kind }) => kind === 'list'))
        warn('Its rows are a route, and not the corners of a field.')
      return summariseRoads(roadsOf(shapes, source, options))
    case 'fields': {
      const fields = fieldsOf(partZonesFromFields(shapes, own).fields, source, { ...options, closeLines })
      warnOfInnerFields(fields, warn)
      return summariseFields(fields)
    }
  }
}

function summariseFields(areas: Area[]): FieldsSummary {
  const surveyedM2 = rounded(surveyedAreaM2(areas), 1)
  return {
    kind: 'fields',
    ...totalsOf(areas),
    surveyedM2,
    bounds: boundsOfAll(areas),
    fields: areas.map(summariseArea),
  }
}

function summariseZones(zones: Zone[]): ZonesSummary {
  return {
    kind: 'zones',
    ...totalsOf(zones),
    bounds: boundsOfAll(zones),
    zones: zones.map((zone) => ({ ...summariseArea(zone), lower: zone.lower, upper: zone.upper })),
  }
}

function summariseArea(area: Area): AreaSummary {
  return { name: area.name, vertices: area.outline.length, holes: area.holes.length, areaM2: rounded(areaM2(area), 1) }
}

function boundsOfAll(areas: Area[]): Bounds {
  return wrapped(extentOf(areas.flatMap(({ outline }) => outline)))
}

function summariseRoads(roads: LatLon[][]): RoadsSummary {
  return {
    kind: 'roads',
    lines: roads.length,
    lengthM: rounded(sumBy(roads, lineLengthM), 1),
    bounds: wrapped(extentOf(roads.flat())),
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

function summariseProject(file: InputFile, options: ReadOptions): ProjectSummary {
  const {
    project: { name, site },
    plan,
  } = readProjectFile(file, options)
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
