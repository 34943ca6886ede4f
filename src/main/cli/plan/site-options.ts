import { isDeepStrictEqual } from 'node:util'
import type { Command } from '@commander-js/extra-typings'
import type { ImportKind } from '@shared/files'
import { withInnerFieldsAsHoles } from '@shared/project/inner-fields'
import type { Area, Site } from '@shared/project/site'
import { loadInput } from '../../formats/input'
import { withLayer } from '../../formats/site/layers'
import { hyphenatedOption, including, parsePlace, repeated, warnOfIdle, type OptionsOf } from '../options'
import { addReadOptions, type OptionReader } from '../read-options'

export type SiteOptions = OptionsOf<typeof addSiteOptions>

export function addSiteOptions(command: Command) {
  return including(
    command
      .optionsGroup('Site (an option that takes a file may be repeated):')
      .option('--strips <file>', 'lines to survey by themselves', repeated)
      .option('--roads <file>', 'where the UGV may drive; without it, field edges', repeated)
      .addOption(hyphenatedOption('--noFly <file>', 'zones that the aircraft keeps out of').argParser(repeated))
      .addOption(
        hyphenatedOption('--noLanding <file>', 'zones where it neither lands nor takes off').argParser(repeated),
      )
      .option('--fence <file>', 'a keep-in fence, or the fence and rally points of a mission', repeated)
      .option('--inner-as-holes', 'make a hole of each field that lies inside another, such as a pond')
      .option('--holes-no-fly', 'keep out of the holes in fields too')
      .option('--terrain <file>', 'ground heights, as GeoTIFF, ESRI .asc or SRTM .hgt', repeated)
      .option('--start <lat,lon>', 'where the vehicles begin', parsePlace)
      .option('--end <lat,lon>', 'where they must finish', parsePlace)
      .option('--origin <lat,lon>', 'where 0, 0 of a level-model instance lies', parsePlace),
    addReadOptions,
  )
}

export async function withSiteOptions(original: Site, options: SiteOptions, reader: OptionReader): Promise<Site> {
  const { strips, roads, noFly, noLanding, fence, terrain, start = original.start, end = original.end } = options
  let site: Site = { ...original, start, end }
  const add = async (kind: ImportKind, ...paths: string[]): Promise<void> => {
    if (paths.length === 0) return
    site = await reader.read(await loadInput(...paths), (files, reading) => withLayer(site, kind, files, reading))
  }
  if (options.innerAsHoles) site = withInnerFieldsAsHoles(site)
  if (isDeepStrictEqual(site.fields, original.fields)) {
    warnOfIdle(options, ['innerAsHoles'], 'no field lies inside another as a hole would')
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
