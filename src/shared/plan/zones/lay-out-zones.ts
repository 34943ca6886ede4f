import { boundsOf, cornersOf, widened } from '../../geo/bounds'
import type { LocalFrame } from '../../geo/local-frame'
import { boxOf, gapBetween, grownBox, ringOf, type Box, type Ring } from '../../geo/polygon'
import { projectRing } from '../../geo/project-ring'
import { selfCrossings } from '../../geo/self-crossing'
import { simplify } from '../../geo/simplify'
import { solidWithin, without, type Solid } from '../../geo/solid'
import { crossingError } from '../../project/outline-faults'
import type { Project } from '../../project/project'
import { keyPlaces, ringsOf, type Zone } from '../../project/site'
import { reachM, standingOf, zonesWithin, type Standing } from '../../project/zones'

/** A zone may cross itself further from the site than this. All that its outline winds round is then kept out of. */
const SOUND_WITHIN_M = 1000
/** A zone that would be left with fewer is small or narrow, and might vanish. */
const FEWEST_CORNERS = 8
/** Zones are cut off this far beyond the aircraft's reach. */
const BEYOND_REACH_M = 1000
/** How far a zone's outline may move as it is thinned. */
export const THINNING_M = 0.1

/** A zone in metres, as far as the aircraft could reach. */
export interface SceneZone {
  name: string
  standing: Standing
  /** What is kept out of. Of a zone above the ceiling, that is only the part over unknown ground. */
  solid: Solid
  /** The gap between the whole zone's bounding box and the site's. */
  awayM: number
  crossesItself: boolean
}

/** Those beyond the aircraft's reach are left out. */
export function layOutZones(zones: Zone[], project: Project, frame: LocalFrame): SceneZone[] {
  const places = keyPlaces(project.site)
  const site = boxOf(places.map(frame.toLocal))
  const reach = reachM(project.settings)
  const window = ringOf(grownBox(site, reach + BEYOND_REACH_M))
  return zonesWithin(zones, widened(boundsOf(places), reach)).flatMap((zone) => {
    const rings = ringsOf(zone).map((ring) => projectRing(ring, frame))
    const awayM = gapBetween(site, boxOf(rings[0]))
    if (awayM > reach) return []
    const { name } = zone
    const standing = standingOf(zone, project)
    const whole = (): Solid => solidWithin(rings.map(thinned), window)
    if (standing.kind === 'above' || standing.kind === 'assumed-above') {
      const known = 'within' in standing && standing.within
      const solid = known ? without(whole(), [cornersOf(known).map(frame.toLocal)]) : []
      return { name, standing, solid, awayM, crossesItself: false }
    }
    const crossesItself = awayM <= SOUND_WITHIN_M && checkCrossings(name, rings, site, frame)
    return { name, standing, solid: whole(), awayM, crossesItself }
  })
}

/** The work of planning grows with the corners, and a circle comes with more than it needs. */
function thinned(ring: Ring): Ring {
  const thin = simplify([...ring, ring[0]], THINNING_M).slice(1)
  return thin.length >= FEWEST_CORNERS ? thin : ring
}

/** Whether a zone crosses itself. Near the site that is refused, since what was meant may lie outside what was drawn. */
function checkCrossings(name: string, rings: Solid, site: Box, frame: LocalFrame): boolean {
  let crosses = false
  for (const [index, ring] of rings.entries()) {
    for (const at of selfCrossings(ring)) {
      if (gapBetween(site, boxOf([at])) <= SOUND_WITHIN_M) throw crossingError(name, index, frame.toLatLon(at))
      crosses = true
    }
  }
  return crosses
}
