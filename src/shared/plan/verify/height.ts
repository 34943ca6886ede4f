import { formatLatLon } from '../../geo/earth'
import type { Project } from '../../project/project'
import { surveyPattern } from '../../survey/camera'
import { takeoffOf, touchdownOf, type Plan } from '../plan'
import { piecesOf } from './geodesic'
import type { Replay } from './replay'
import { isRaisedForClearance } from './sideways'
import { extremesAlong, sound, type Sounding } from './soundings'
import { allowanceM, figure, type Faults } from './violation'

const PIECE_M = 5

export function* heightFaults({ name, sortie, segments }: Replay, { site, settings }: Project, plan: Plan): Faults {
  const { clearanceM, ceilingM, heightToleranceM } = settings.limits
  const { altitudeM } = surveyPattern(settings)
  const lowestM = Math.max(clearanceM, altitudeM - heightToleranceM)
  const highestM = Math.min(ceilingM, altitudeM + heightToleranceM)
  const warning = site.terrain.length === 0 ? 'terrain-none' : 'terrain-missing'
  const warned = plan.notices.some(({ level, code }) => level === 'warning' && code === warning)
  if (site.terrain.length === 0 && !warned) yield `${name} is flown with no terrain, and the plan does not warn of it.`

  const faultAt = (place: Sounding, leastM: number, mostM: number): string | undefined => {
    const { heightM } = place
    if (heightM === undefined) {
      return warned ? undefined : `${name} has no terrain at ${formatLatLon(place)}, and the plan does not warn of it.`
    }
    if (heightM >= leastM - allowanceM(leastM) && heightM <= mostM + allowanceM(mostM)) return undefined
    const limit = heightM < leastM ? `at least ${figure(leastM, 'm')}` : `at most ${figure(mostM, 'm')}`
    return `${name} is ${figure(heightM, 'm')} above the ground at ${formatLatLon(place)}, where it must be ${limit}.`
  }
  const isRaised = (place: Sounding): boolean =>
    (place.heightM ?? 0) > highestM + allowanceM(highestM) &&
    isRaisedForClearance(site.terrain, place, clearanceM, highestM - lowestM)
  for (const onGround of [takeoffOf(sortie), touchdownOf(sortie)]) {
    const fault = faultAt(sound(site.terrain, onGround), 0, 0)
    if (fault) yield fault
  }
  for (const { leg, from, to } of segments) {
    if (leg.kind === 'takeoff' || leg.kind === 'landing') continue
    const extremes = extremesAlong(site.terrain, from, to)
    // Where the highest point is excused, the rest of the segment may not be.
    const soundings = extremes.some(isRaised)
      ? piecesOf(from, to, PIECE_M).flatMap((piece) =>
          extremesAlong(site.terrain, ...piece).filter((each) => !isRaised(each)),
        )
      : extremes
    for (const sounding of soundings) {
      const fault = faultAt(sounding, lowestM, highestM)
      if (fault) yield fault
    }
  }
}
