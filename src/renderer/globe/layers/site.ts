import type { LatLon } from '@shared/geo/earth'
import { noFlyOutlines, type Area, type Site } from '@shared/project/site'
import { showsMap } from '../maps/backdrop'
import type { Shape } from '../shapes'
import { FILLS, LINES } from '../styles'

export function siteShapes(site: Site): Shape[] {
  const fields = site.fields.map(ringsOf)
  const noFly = noFlyOutlines(site)
  const noLanding = site.noLandingZones.map(({ outline }) => outline)
  return [
    { fill: showsMap.value ? FILLS.fieldOverMap : FILLS.field, polygons: fields },
    { line: LINES.road, paths: site.roads },
    { line: LINES.fieldEdge, paths: fields.flat().map(closed) },
    { line: LINES.singleStrip, paths: site.strips.map(({ ends }) => ends) },
    { fill: FILLS.noLanding, polygons: noLanding.map((outline) => [outline]) },
    { line: LINES.noLandingEdge, paths: noLanding.map(closed) },
    { fill: FILLS.noFly, polygons: noFly.map((outline) => [outline]) },
    { line: LINES.noFlyEdge, paths: noFly.map(closed) },
    { line: LINES.fence, paths: site.fence.map(closed) },
  ]
}

function ringsOf({ outline, holes }: Area): LatLon[][] {
  return [outline, ...holes.map((hole) => hole.outline)]
}

function closed(ring: LatLon[]): LatLon[] {
  return [...ring, ring[0]]
}
