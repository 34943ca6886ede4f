import { pairs } from '../../collections'
import { courseBetween, destination, formatLatLon, type LatLon, type Position } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import { distance, nearestOnSegment } from '../../geo/point'
import type { TerrainGrid } from '../../geo/terrain'
import type { Project } from '../../project/project'
import { takeoffOf, touchdownOf } from '../plan'
import { piecesOf } from './geodesic'
import { highestNodeNear, nodesNear } from './grid-nodes'
import { LEAST_LENGTH_M, type Replay } from './replay'
import { extremesAlong, mix, sound, type Sounding } from './soundings'
import { allowanceM, figure, type Faults } from './violation'

const BEARINGS_DEG = [0, 45, 90, 135, 180, 225, 270, 315]
const PIECE_M = 50
/** In clearances: how far the ground beside a take-off or landing may rise. */
const CLIFF_RISE = 2
/** The planner looks for high ground in a square a metre wider than the clearance. This octagon holds that square. */
const raisingReachM = (clearanceM: number): number => 1.6 * (clearanceM + 1) + 1

/** The flight is `clearanceM` above all the ground within `clearanceM`, and begins and ends away from cliffs. */
export function* sidewaysFaults({ name, sortie, segments }: Replay, { site, settings }: Project): Faults {
  const { terrain } = site
  const { clearanceM } = settings.limits
  if (terrain.length === 0) return
  const clearance = figure(clearanceM, 'm')
  for (const [does, spot] of Object.entries({ 'takes off': takeoffOf(sortie), lands: touchdownOf(sortie) })) {
    if (highestWithin(terrain, spot, clearanceM) - spot.altM <= CLIFF_RISE * (clearanceM + 1) + allowanceM(0)) continue
    yield `${name} ${does} within ${clearance} of a cliff at ${formatLatLon(spot)}.`
  }
  for (const { from, to, lengthM } of segments) {
    if (lengthM < LEAST_LENGTH_M) continue
    for (const [a, b] of piecesOf(from, to, PIECE_M)) {
      const floorM = Math.min(a.altM, b.altM) - clearanceM
      if (highestNodeNear(terrain, mix(a, b, 0.5), PIECE_M / 2 + clearanceM) <= floorM) continue
      const tight = soundingsBeside(terrain, a, b, clearanceM).find(
        ({ heightM = Infinity }) => heightM < clearanceM - allowanceM(clearanceM),
      )
      if (tight) yield `${name} passes within ${clearance} of the ground beside it at ${formatLatLon(tight)}.`
    }
  }
}

/** Whether the aircraft is within two bands' depth of the least altitude that the ground beside it allows. */
export function isRaisedForClearance(
  terrain: TerrainGrid[],
  place: Position,
  clearanceM: number,
  bandM: number,
): boolean {
  const leastM = highestWithin(terrain, place, raisingReachM(clearanceM)) + clearanceM
  return place.altM <= leastM + 2 * bandM
}

/** The flight measured against the ground on the rim of the clearance, and against each node within it. */
function soundingsBeside(terrain: TerrainGrid[], a: Position, b: Position, clearanceM: number): Sounding[] {
  const rim = BEARINGS_DEG.flatMap((bearingDeg) => {
    const [from, to] = [a, b].map((end) => ({
      ...destination(end, { bearingDeg, distanceM: clearanceM }),
      altM: end.altM,
    }))
    return extremesAlong(terrain, from, to)
  })
  const frame = new LocalFrame(a)
  const [start, end] = [a, b].map(frame.toLocal)
  const nodes = terrain.flatMap((grid) => nodesNear(grid, mix(a, b, 0.5), PIECE_M / 2 + clearanceM))
  const within = nodes.flatMap((node) => {
    const point = frame.toLocal(node)
    const abeam = nearestOnSegment(point, start, end)
    if (distance(point, abeam) > clearanceM) return []
    return sound(terrain, { ...node, altM: mix(a, b, distance(start, abeam) / distance(start, end)).altM })
  })
  return [...rim, ...within]
}

/** In the octagon within that circle. The ground's peaks are at nodes, or else on the octagon's edge. */
function highestWithin(terrain: TerrainGrid[], centre: LatLon, radiusM: number): number {
  const corners = [...BEARINGS_DEG, 0].map((bearingDeg) => ({
    ...destination(centre, { bearingDeg, distanceM: radiusM }),
    altM: 0,
  }))
  const nodes = terrain
    .flatMap((grid) => nodesNear(grid, centre, radiusM))
    .filter((node) => courseBetween(centre, node).distanceM <= radiusM)
  const soundings = [
    ...pairs(corners).flatMap((edge) => extremesAlong(terrain, ...edge)),
    ...nodes.map((node) => sound(terrain, { ...node, altM: 0 })),
  ]
  return soundings.reduce((highestM, { heightM = Infinity }) => Math.max(highestM, -heightM), -Infinity)
}
