import { boundsOf, overlapOf, widened, type Bounds } from '../geo/bounds'
import { GroundUnder } from './ground-under'
import type { Project } from './project'
import type { Settings } from './settings'
import { hasSurvey, keyPlaces, type Area, type HeightLimit, type Site, type Zone } from './site'

/** Ground of unknown height is taken to be no higher. */
export const ASSUMED_GROUND_M = 2500
/** More than this are a country's, and not a site's. */
export const MANY_ZONES = 500
/** How far low pressure and cold air may bring a flight level down. */
const WEATHER_M = 300
/** How far round the site the terrain is looked for, beyond the no-fly margin. The least of these will do. */
const KNOWN_ROUND_SITE_M = [2500, 1000, 500, 200, 50]

/** How a zone's lower limit stands to the ceiling. */
export type Standing =
  | { kind: 'below' }
  /** Taken as below, since the ground under it is not known. */
  | { kind: 'needs-terrain' }
  /** With `within`, that is known only there, and the planner keeps out of the rest of the zone. */
  | { kind: 'above'; within?: Bounds }
  /** Above, if the ground is no higher than `ASSUMED_GROUND_M`. */
  | { kind: 'assumed-above' }

export function standingOf({ outline, lower }: Zone, { site, settings }: Project): Standing {
  const { ceilingM, noFlyMarginM } = settings.limits
  if (!lower) return { kind: 'below' }
  if (lower.above === 'ground') return { kind: lower.metres >= ceilingM ? 'above' : 'below' }

  const highestGroundM = lowestAltitudeM(lower) - ceilingM
  const unknown: Standing = {
    kind: highestGroundM >= ASSUMED_GROUND_M ? 'assumed-above' : lower.metres > 0 ? 'needs-terrain' : 'below',
  }
  if (!hasSurvey(site) || site.terrain.length === 0) return unknown
  const visited = boundsOf(keyPlaces(site))
  const ground = new GroundUnder(outline, noFlyMarginM, site.terrain)
  if (ground.risesAbove(highestGroundM, widened(visited, reachM(settings)))) return { kind: 'below' }
  const within = KNOWN_ROUND_SITE_M.map((metres) => widened(visited, noFlyMarginM + metres)).find((bounds) =>
    ground.isKnown(bounds),
  )
  if (!within) return unknown
  return highestGroundM >= ASSUMED_GROUND_M ? { kind: 'above' } : { kind: 'above', within }
}

/** Such a zone is shown, but not avoided. An upper limit counts for nothing: no zone is flown over. */
export function isAboveCeiling(zone: Zone, project: Project): boolean {
  const { kind } = standingOf(zone, project)
  return kind === 'above' || kind === 'assumed-above'
}

/** The least height above the sea that a limit by sea level or by pressure may have. */
export function lowestAltitudeM({ metres, above }: HeightLimit): number {
  return above === 'pressure' ? metres - WEATHER_M : metres
}

/** What the aircraft keeps out of, before the margin: the zones that reach below the ceiling, and holes marked no-fly. */
export function avoidedZones(project: Project, within?: Bounds): Zone[] {
  const { site } = project
  return zonesWithin([...site.noFlyZones, ...noFlyHoles(site)], within).filter((zone) => !isAboveCeiling(zone, project))
}

/** The no-landing zones that reach below the ceiling. */
export function noLandingZones(project: Project, within?: Bounds): Zone[] {
  return zonesWithin(project.site.noLandingZones, within).filter((zone) => !isAboveCeiling(zone, project))
}

export function noFlyHoles({ fields }: Site): Zone[] {
  return fields.flatMap(({ name, holes }) =>
    holes.flatMap(({ outline, noFly }, index) =>
      noFly ? { name: holes.length > 1 ? `Hole ${index + 1} in ${name}` : `Hole in ${name}`, outline, holes: [] } : [],
    ),
  )
}

/** A quick sieve for a national file: it keeps all that meet the bounds, and a few more. */
export function zonesWithin<T extends Area>(zones: T[], bounds?: Bounds): T[] {
  return bounds ? zones.filter(({ outline }) => overlapOf(bounds, boundsOf(outline))) : zones
}

/** No flight gets further than this from the fields, nor this near to a zone beyond. */
export function reachM({ uav, wind, limits }: Settings): number {
  const modes = uav.fixedWing ? [uav, uav.fixedWing] : [uav]
  const metresPerWh = modes.map(({ speedMps, powerW }) => ((speedMps + wind.speedMps) * 3600) / powerW)
  return uav.batteryWh * Math.max(...metresPerWh) + limits.noFlyMarginM
}
