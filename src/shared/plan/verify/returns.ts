import { pairs, remember, spread } from '../../collections'
import { courseBetween, formatLatLon, type LatLon, type Position } from '../../geo/earth'
import type { Project } from '../../project/project'
import { HAZARDS, takeoffOf, touchdownOf, type Hazard, type Sortie } from '../plan'
import type { Chart, Regions } from './chart'
import { Lines } from './lines'
import { isOnWing, LEAST_LENGTH_M, type Replay, type Segment } from './replay'
import { returnPath, type ReturnPath, type Start } from './return-path'
import { extremesAlong, mix } from './soundings'
import { allowanceM, isWithin } from './violation'

const START_EVERY_M = 25
const MOST_STARTS = 60
/** A take-off or landing this near to its target just comes down on it. */
const OVERHEAD_M = 20
/** A stretch that the plan marks must pass this near. */
const MARKED_WITHIN_M = 1

const MEETS: Record<Hazard, string> = {
  terrain: 'pass within the clearance of the ground',
  zone: 'cross a no-fly zone',
  fence: "leave the project's fence",
  ceiling: 'fly above the ceiling',
}

export interface Surroundings {
  project: Project
  chart: Chart
  noFly: Regions
}

/** From places spread along the sortie, the return is clear, or the plan marks the place as unsafe. */
export function* returnFaults({ name, sortie, segments }: Replay, around: Surroundings): Iterable<[Hazard, string]> {
  const rally = sortie.failsafe?.rally
  if (!rally) return yield ['terrain', `${name} has no planned returns for a failsafe.`]
  if (!isWithin(0, rally[0], touchdownOf(sortie))) yield ['terrain', `${name} has no rally point at its landing.`]
  const checks = checksOf(around)
  const isMarked = marksOf(sortie, around.chart)
  const unreported = new Set(HAZARDS)
  const starts = segments.flatMap(startsOn)
  for (const start of [starts[0], ...spread(starts, MOST_STARTS)]) {
    const path = returnPath(start, takeoffOf(sortie), rally, around.project.settings)
    if (start.isTakeoff && courseBetween(start, path.target).distanceM <= OVERHEAD_M) continue
    for (const hazard of unreported) {
      if (isMarked(hazard, start) || !checks[hazard](path)) continue
      unreported.delete(hazard)
      yield [
        hazard,
        `${name}: a failsafe at ${formatLatLon(start)} would ${MEETS[hazard]}, and the plan does not mark it.`,
      ]
    }
  }
}

function startsOn({ leg, from, to, lengthM, startDeg }: Segment): Start[] {
  const state = { bearingDeg: startDeg, onWing: isOnWing(leg), isTakeoff: leg.kind === 'takeoff' }
  if (lengthM < LEAST_LENGTH_M) return state.isTakeoff ? [{ ...mix(from, to, 0), ...state }] : []
  const count = Math.ceil(lengthM / START_EVERY_M)
  return Array.from({ length: count }, (_, index) => ({ ...mix(from, to, (index + 0.5) / count), ...state }))
}

function checksOf({ project, chart, noFly }: Surroundings): Record<Hazard, (path: ReturnPath) => boolean> {
  const { terrain, fence } = project.site
  const { clearanceM, ceilingM } = project.settings.limits
  const fences = fence.map((ring) => new Lines([chart.ring(ring)]))
  const heightsOf = (line: Position[]): number[] =>
    terrain.length === 0
      ? []
      : pairs(line).flatMap((edge) => extremesAlong(terrain, ...edge).flatMap(({ heightM }) => heightM ?? []))
  const leaves = (ring: Lines, track: LatLon[]): boolean =>
    pairs(chart.line(track)).some((edge) =>
      ring.pointsBeyond(edge, allowanceM(0)).some((point) => !ring.enclose(point)),
    )
  return {
    terrain: ({ lowest }) => heightsOf(lowest).some((heightM) => heightM < clearanceM - allowanceM(clearanceM)),
    ceiling: ({ highest }) => heightsOf(highest).some((heightM) => heightM > ceilingM + allowanceM(ceilingM)),
    zone: ({ tracks }) => tracks.some((track) => noFly.breach(track) !== undefined),
    fence: ({ tracks: [straight] }) => fences.some((ring) => leaves(ring, straight)),
  }
}

function marksOf({ failsafe }: Sortie, chart: Chart): (hazard: Hazard, place: LatLon) => boolean {
  const marks = new Map<Hazard, Lines>()
  return (hazard, place) => {
    const lines = remember(marks, hazard, () => {
      const stretches = failsafe?.unsafe.filter((stretch) => stretch.hazard === hazard) ?? []
      return new Lines(stretches.map(({ path }) => chart.line(path)))
    })
    const [point] = chart.line([place])
    return lines.pointNear([point, point], MARKED_WITHIN_M) !== undefined
  }
}
