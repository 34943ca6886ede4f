import type { Command } from 'commander'
import type { ImportKind } from '@shared/files'
import type { LatLon } from '@shared/geo/earth'
import type { Area, Site } from '@shared/project/site'
import { loadInput } from '../../formats/input'
import type { ReadOptions } from '../../formats/read-options'
import { withLayer } from '../../formats/site/layers'
import { hyphenatedOption, parsePlace } from '../options'
import { addReadOptions } from '../read-options'

export interface SiteOptions extends ReadOptions {
  strips?: string[]
  fence?: string[]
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
      .option('--strips <file>', 'lines to survey by themselves', repeatable)
      .option('--roads <file>', 'where the UGV may drive; without it, field edges', repeatable)
      .addOption(hyphenatedOption('--noFly <file>', 'zones that the aircraft keeps out of').argParser(repeatable))
      .addOption(
        hyphenatedOption('--noLanding <file>', 'zones where it neither lands nor takes off').argParser(repeatable),
      )
      .option('--fence <file>', 'a keep-in fence, or the fence and rally points of a mission', repeatable)
      .option('--holes-no-fly', 'keep out of the holes in fields too')
      .option('--terrain <file>', 'ground heights, as GeoTIFF or SRTM .hgt', repeatable)
      .option('--start <lat,lon>', 'where the vehicles begin', parsePlace)
      .option('--end <lat,lon>', 'where they must finish', parsePlace)
      .option('--origin <lat,lon>', 'where 0, 0 of a level-model instance lies', parsePlace),
  )
}

export async function withSiteOptions(original: Site, options: SiteOptions): Promise<Site> {
  const { strips, roads, noFly, noLanding, fence, terrain, start = original.start, end = original.end } = options
  let site: Site = { ...original, start, end }
  const add = async (kind: ImportKind, ...paths: string[]): Promise<void> => {
    if (paths.length > 0) site = await withLayer(site, kind, await loadInput(...paths), options)
  }
  if (options.holesNoFly) site.fields = site.fields.map(withNoFlyHoles)
  for (const path of strips ?? []) await add('strips', path)
  for (const path of noFly ?? []) await add('noFlyZones', path)
  for (const path of noLanding ?? []) await add('noLandingZones', path)
  // These take the place of the site's own, so all their files are read as one. Terrain is cut to fit the rest.
  await add('fence', ...(fence ?? []))
  await add('roads', ...(roads ?? []))
  await add('terrain', ...(terrain ?? []))
  return site
}

function withNoFlyHoles(field: Area): Area {
  return { ...field, holes: field.holes.map((hole) => ({ ...hole, noFly: true })) }
}
