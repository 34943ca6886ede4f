import { boundsOf, widened } from '@shared/geo/bounds'
import type { Project } from '@shared/project/project'
import { keyPlaces, type Zone } from '@shared/project/site'
import { isAboveCeiling, noFlyHoles, zonesWithin } from '@shared/project/zones'

export interface ShownZone extends Zone {
  kind: 'no-fly' | 'no-landing'
  aboveCeiling: boolean
}

/** Every zone, avoided or not, and the holes marked no-fly. With `withinM`, only those about that near the site. */
export function shownZones(project: Project, withinM?: number): ShownZone[] {
  const { site } = project
  const bounds = withinM === undefined ? undefined : widened(boundsOf(keyPlaces(site)), withinM)
  const shown = (kind: ShownZone['kind'], zones: Zone[]): ShownZone[] =>
    zonesWithin(zones, bounds).map((zone) => ({ ...zone, kind, aboveCeiling: isAboveCeiling(zone, project) }))
  return [...shown('no-fly', [...noFlyHoles(site), ...site.noFlyZones]), ...shown('no-landing', site.noLandingZones)]
}
