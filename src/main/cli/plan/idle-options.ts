import type { Project } from '@shared/project/project'
import { warnOfIdle } from '../options'
import type { SettingsOptions } from './settings-options'
import type { SiteOptions } from './site-options'

/** Warns of each given option that this project leaves with nothing to do. */
export function warnOfIdleOptions({ site, settings }: Project, options: SettingsOptions & SiteOptions): void {
  const holes = site.fields.flatMap((field) => field.holes)
  const hasZones = site.noFlyZones.length > 0 || holes.some(({ noFly }) => noFly)
  if (holes.length === 0) warnOfIdle(options, ['holesNoFly'], 'no field has a hole')
  if (!hasZones) warnOfIdle(options, ['noFlyMargin'], 'there is no no-fly zone')
  if (site.fields.length === 0) warnOfIdle(options, ['spacing', 'sideOverlap'], 'there are only single strips')
  if (settings.ugv.kind === 'base') warnOfIdle(options, ['ugvs', 'ugvSpeed'], 'the UGV is one fixed base')
  if (settings.search.seconds === 0) warnOfIdle(options, ['seed'], 'a search of 0 s tries nothing')
}
