import type { LatLon } from '@shared/geo/earth'
import type { Project } from '@shared/project/project'
import { ringsOf, type Zone } from '@shared/project/site'
import { avoidedZones, isAboveCeiling, noLandingZones } from '@shared/project/zones'
import { showsMap } from '../maps/backdrop'
import type { Shape } from '../shapes'
import { FILLS, LINES } from '../styles'

export function siteShapes(project: Project): Shape[] {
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

export function zonesAboveCeiling(project: Project): Zone[] {
  return [...project.site.noFlyZones, ...project.site.noLandingZones].filter((zone) => isAboveCeiling(zone, project))
}

function closed(ring: LatLon[]): LatLon[] {
  return [...ring, ring[0]]
}
