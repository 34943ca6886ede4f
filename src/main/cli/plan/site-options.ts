import type { Command } from 'commander'
import type { LatLon } from '@shared/geo/earth'
import { keyPlaces, TERRAIN_MARGIN_M, type Area, type Site } from '@shared/project/site'
import { readFields } from '../../formats/fields'
import { loadInput, type InputFile } from '../../formats/input'
import { warnOnConsole, type ReadOptions } from '../../formats/read-options'
import { readRoads } from '../../formats/roads'
import { readTerrain } from '../../formats/terrain/terrain'
import { parsePlace } from '../options'
import { addReadOptions } from '../read-options'

export interface SiteOptions extends ReadOptions {
  roads?: string[]
  noFly?: string[]
  noLanding?: string[]
  terrain?: string[]
  holesNoFly?: boolean
  start?: LatLon
  end?: LatLon
}

export function addSiteOptions(command: Command): Command {
  const repeatable = (path: string, earlier: string[] = []): string[] => [...earlier, path]
  return addReadOptions(
    command
      .optionsGroup('Site (an option that takes a file may be repeated):')
      .option('--roads <file>', 'where the UGV may drive; without it, field edges', repeatable)
      .option('--no-fly <file>', 'zones that the aircraft keeps out of', repeatable)
      .option('--no-landing <file>', 'zones where it neither lands nor takes off', repeatable)
      .option('--holes-no-fly', 'keep out of the holes in fields too')
      .option('--terrain <file>', 'ground heights, as GeoTIFF or SRTM .hgt', repeatable)
      .option('--start <lat,lon>', 'where the vehicles begin', parsePlace)
      .option('--end <lat,lon>', 'where they must finish', parsePlace),
  )
}

/** Zones are added to those of the site, so that none is dropped unseen. Roads and terrain take the place of its own. */
export async function withSiteOptions(original: Site, options: SiteOptions): Promise<Site> {
  const zones = (paths: string[] | undefined, noun: string): Promise<Area[]> =>
    readEach(paths, (files) => readFields(files, { ...options, noun }))
  const site: Site = {
    ...original,
    fields: options.holesNoFly ? original.fields.map(withNoFlyHoles) : original.fields,
    noFlyZones: [...original.noFlyZones, ...(await zones(options.noFly, 'No-fly zone'))],
    noLandingZones: [...original.noLandingZones, ...(await zones(options.noLanding, 'No-landing zone'))],
    roads: options.roads ? await readEach(options.roads, (files) => readRoads(files, options)) : original.roads,
    start: options.start ?? original.start,
    end: options.end ?? original.end,
  }
  if (!options.terrain) return site
  // Read together, so that neighbouring tiles are joined.
  const files = await readEach(options.terrain, (each) => Promise.resolve(each))
  const terrain = await readTerrain(files, { ...options, around: keyPlaces(site), marginM: TERRAIN_MARGIN_M })
  if (terrain.length === 0) warnOnConsole(`${options.terrain.join(', ')}: This terrain does not reach the site.`)
  return { ...site, terrain }
}

function withNoFlyHoles(field: Area): Area {
  return { ...field, holes: field.holes.map((hole) => ({ ...hole, noFly: true })) }
}

async function readEach<T>(paths: string[] = [], read: (files: InputFile[]) => Promise<T[]>): Promise<T[]> {
  const results = []
  for (const path of paths) results.push(await read(await loadInput(path)))
  return results.flat()
}
