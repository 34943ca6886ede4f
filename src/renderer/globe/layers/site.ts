import { boundsOf, widened } from '@shared/geo/bounds'
import type { LatLon } from '@shared/geo/earth'
import type { Project } from '@shared/project/project'
import { hasSurvey, keyPlaces, ringsOf, type Zone } from '@shared/project/site'
import { avoidedZones, isAboveCeiling, MANY_ZONES, noLandingZones, zonesWithin } from '@shared/project/zones'
import { showsMap } from '../maps/backdrop'
import type { Shape } from '../shapes'
import { FILLS, LINES } from '../styles'

const DRAWN_WITHIN_M = 30_000

export function siteShapes(whole: Project): Shape[] {
  const project = withNearZones(whole)
  const { site } = project
  const [fields, noFly, noLanding, above] = [
    site.fields,
    avoidedZones(project),
    noLandingZones(project),
    zonesAboveCeiling(project),
  ].map((areas) => areas.map(ringsOf))
  return [
    { fill: showsMap.value ? FILLS.fieldOverMap : FILLS.field, polygons: fields },
    { line: LINES.road, paths: site.roads },
    { line: LINES.fieldEdge, paths: fields.flat().map(closed) },
    { line: LINES.singleStrip, paths: site.strips.map(({ ends }) => ends) },
    { line: LINES.aboveCeiling, paths: above.flat().map(closed) },
    { fill: FILLS.noLanding, polygons: noLanding },
    { line: LINES.noLandingEdge, paths: noLanding.flat().map(closed) },
    { fill: FILLS.noFly, polygons: noFly },
    { line: LINES.noFlyEdge, paths: noFly.flat().map(closed) },
    { line: LINES.fence, paths: site.fence.map(closed) },
  ]
}

/** Drawing all of a country's airspace would hold up every edit for seconds. */
function withNearZones(project: Project): Project {
  const { site } = project
  if (site.noFlyZones.length <= MANY_ZONES || !hasSurvey(site)) return project
  const near = widened(boundsOf(keyPlaces(site)), DRAWN_WITHIN_M)
  return { ...project, site: { ...site, noFlyZones: zonesWithin(site.noFlyZones, near) } }
}

export function zonesAboveCeiling(project: Project): Zone[] {
  return [...project.site.noFlyZones, ...project.site.noLandingZones].filter((zone) => isAboveCeiling(zone, project))
}

function closed(ring: LatLon[]): LatLon[] {
  return [...ring, ring[0]]
}
