import { pairs } from '../../collections'
import type { Bounds } from '../../geo/bounds'
import { courseBetween, destination, type LatLon, type Position } from '../../geo/earth'
import type { Project } from '../../project/project'
import { ASSUMED_GROUND_M, isAboveCeiling, lowestAltitudeM, zonesWithin } from '../../project/zones'
import type { Plan } from '../plan'
import { Regions, type Chart } from './chart'
import { sound } from './soundings'
import { allowanceM, type Faults } from './violation'

/**
 * The flight stays under the zones that are not avoided. The height rule sees to those that begin at a height above
 * the ground. For the others, this does not rely on the judgement that they are above the ceiling.
 */
export function* overheadFaults(project: Project, { sorties }: Plan, chart: Chart, around: Bounds): Faults {
  const { site, settings } = project
  const { ceilingM, noFlyMarginM } = settings.limits
  for (const zone of zonesWithin(site.noFlyZones, around)) {
    if (!zone.lower || zone.lower.above === 'ground' || !isAboveCeiling(zone, project)) continue
    const floorM = lowestAltitudeM(zone.lower)
    const region = new Regions(chart, [zone])
    const isUnsure = (place: Position): boolean =>
      floorM < ASSUMED_GROUND_M + ceilingM && sound(site.terrain, place).heightM === undefined
    for (const [index, { legs }] of sorties.entries()) {
      const path = legs.flatMap(({ points }) => points)
      const suspects = {
        'climbs into': pairs(path).map((step) => partAbove(floorM + allowanceM(ceilingM), ...step)),
        'flies over ground of unknown height under': path.filter(isUnsure).map((place) => [place, place]),
      }
      for (const [does, parts] of Object.entries(suspects)) {
        const [breach] = parts.flatMap((part) => region.breach(part, noFlyMarginM) ?? [])
        if (breach) yield `Sortie ${index + 1} ${does} the no-fly zone ${breach.name} at ${breach.at}.`
      }
    }
  }
}

function partAbove(altM: number, from: Position, to: Position): LatLon[] {
  const [low, high] = from.altM < to.altM ? [from, to] : [to, from]
  if (high.altM <= altM) return []
  if (low.altM >= altM) return [low, high]
  const { distanceM, bearingDeg } = courseBetween(high, low)
  return [high, destination(high, { bearingDeg, distanceM: (distanceM * (high.altM - altM)) / (high.altM - low.altM) })]
}
