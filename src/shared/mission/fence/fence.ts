import { pairs } from '../../collections'
import { boundsOf, widened } from '../../geo/bounds'
import { LocalFrame } from '../../geo/local-frame'
import type { Point } from '../../geo/point'
import type { Segment } from '../../geo/polygon'
import { projectRing } from '../../geo/project-ring'
import { solidWithin } from '../../geo/solid'
import { rallyPointsOf } from '../../plan/failsafe/rally-points'
import type { Flown } from '../../plan/plan'
import type { Project } from '../../project/project'
import type { Settings } from '../../project/settings'
import { ringsOf, type Zone } from '../../project/site'
import { avoidedZones } from '../../project/zones'
import { MAV_CMD, MAV_FRAME } from '../mavlink'
import type { MissionItem } from '../mission'
import { clearReturns } from './clear-returns'
import { enclosure } from './enclosure'
import { fitExclusions, storageBytes, type FenceShape } from './exclusions'
import { withoutHoles } from './without-holes'

/** Copter's "70 fence items" are 560 bytes, 4 of them a header, and Plane has more. PX4's 64 items are counted alike. */
const STORAGE_BYTES = { ardupilot: 556, px4: 514 }
const HOVER_MARGIN_M = 30
/** Zones are cut off a little outside the fence, so that no sliver of one is left inside it. */
const OVERHANG_M = 5

/**
 * The site's own inclusion fence or else one round the flights and their rally points, and the no-fly zones within it as
 * exclusions. That one is convex, so it holds every straight return too.
 */
export function sortieFence(project: Project, ...flights: Flown[]): { fence: MissionItem[]; zonesLeftOut: Zone[] } {
  const { site, settings } = project
  const places = flights.flatMap(({ legs }) => legs.flatMap((leg) => leg.points))
  const frame = LocalFrame.around(places)
  const path = places.map(frame.toLocal)
  const rallies = flights.map((flight) => rallyPointsOf(flight, settings).map(frame.toLocal))
  const visited = [...path, ...rallies.flat()]
  const marginM = fenceMarginM(settings)
  const own = site.fence.map((ring) => ring.map(frame.toLocal))
  const inclusions = own.length > 0 ? own : [enclosure(visited, marginM)]
  const window = own.length > 0 ? enclosure(own.flat(), OVERHANG_M) : enclosure(visited, marginM + OVERHANG_M)
  const zones = avoidedZones(project, widened(boundsOf(window.map(frame.toLatLon)), OVERHANG_M)).flatMap((zone) => {
    const rings = ringsOf(zone).map((ring) => projectRing(ring, frame))
    return withoutHoles(solidWithin(rings, window)).map((ring) => ({ zone, ring }))
  })
  const room = STORAGE_BYTES[settings.uav.autopilot] - storageBytes(inclusions.map((ring) => ({ ring })))
  // Copter ignores a rally point that lies in an exclusion.
  const flown = [...pairs(path), ...rallies.flat().map((point): Segment => [point, point])]
  const rings = zones.map(({ ring }) => ring)
  const returns = (): Segment[] =>
    flights.flatMap((flight, index) => clearReturns(flight, rallies[index], rings, frame))
  const clearanceM = settings.limits.noFlyMarginM / 2
  const { exclusions, leftOut } = fitExclusions(zones, { flown, returns, clearanceM }, room)

  const item = (command: number, size: number, point: Point): MissionItem => ({
    command,
    frame: MAV_FRAME.GLOBAL,
    params: [size, 0, 0, 0],
    ...frame.toLatLon(point),
    altM: 0,
    autocontinue: true,
  })
  const polygon = (command: number, ring: Point[]): MissionItem[] =>
    ring.map((point) => item(command, ring.length, point))
  const exclude = (shape: FenceShape): MissionItem[] =>
    'ring' in shape
      ? polygon(MAV_CMD.NAV_FENCE_POLYGON_VERTEX_EXCLUSION, shape.ring)
      : [item(MAV_CMD.NAV_FENCE_CIRCLE_EXCLUSION, shape.radiusM, shape.centre)]
  return {
    fence: [
      ...inclusions.flatMap((ring) => polygon(MAV_CMD.NAV_FENCE_POLYGON_VERTEX_INCLUSION, ring)),
      ...exclusions.flatMap(exclude),
    ],
    zonesLeftOut: [...new Set(leftOut.map(({ zone }) => zone))],
  }
}

/** On the wing there must be room to turn back from anywhere on the path, downwind too. */
function fenceMarginM({ uav: { fixedWing, autopilot }, wind }: Settings): number {
  if (!fixedWing) return HOVER_MARGIN_M
  const radiusM = fixedWing.turnRadiusM * (1 + wind.speedMps / fixedWing.speedMps) ** 2
  // For a return, PX4 may take to the wing before it turns.
  const runM = autopilot === 'px4' ? fixedWing.transitionM : 0
  return HOVER_MARGIN_M + Math.hypot(runM, radiusM) + radiusM
}
