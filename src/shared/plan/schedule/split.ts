import { distance } from '../../geo/point'
import type { Dispatcher } from './dispatcher'
import type { Piece } from './passes'
import type { Rendezvous, Schedule } from './rendezvous'

/** A schedule, or the first piece that no sortie could fly. */
export type Outcome = Schedule | { stuckAt: Piece }

export interface Breadth {
  /** How many partial schedules are kept for each place on the course. */
  kept: number
  /** One is pursued unless another got further with less excess by this much, in take-offs and landings. */
  leniency: number
}

export const QUICK: Breadth = { kept: 1, leniency: 0 }
export const THOROUGH: Breadth = { kept: 4, leniency: 0.6 }

interface Candidate {
  at: Rendezvous
  excessS: number
}

/** Divides a course into the quickest sorties: a shortest path over the places where the aircraft may leave it. */
export function quickestSplit(dispatcher: Dispatcher, { kept, leniency }: Breadth): Outcome {
  const { course } = dispatcher
  const { aircraft, outbound } = dispatcher.job
  const leniencyS = leniency * aircraft.withCharging(aircraft.vertical)
  const candidates = course.pieces.map((): Candidate[] => [])
  candidates[0] = dispatcher.beginnings().map((at) => ({ at, excessS: -Infinity }))
  let farthest = 0
  let best: Schedule | undefined

  const visit = (at: Rendezvous): void => {
    const schedule = dispatcher.finish(at)
    if (schedule) {
      if (!best || schedule.durationS < best.durationS) best = schedule
      return
    }
    const excessS = at.timeS - at.wh * aircraft.chargeSPerWh + resumingS(dispatcher, at) - course.floorS[at.next]
    if (excessS === Infinity) return
    keepBest(candidates[at.next], { at, excessS }, kept)
    farthest = Math.max(farthest, at.next)
  }

  /** The least excess beyond a place, for places asked about from the far end backwards. */
  const lookingAhead = (): ((next: number) => number) => {
    let leastS = Infinity
    let seen = Infinity
    return (next) => {
      for (seen = Math.min(seen, farthest + 1); seen > next + 1; seen--) {
        leastS = Math.min(leastS, candidates[seen - 1].at(0)?.excessS ?? Infinity)
      }
      seen = next + 1
      return leastS
    }
  }

  for (let from = 0; from <= farthest; from++) {
    for (const { at, excessS } of candidates[from]) {
      if (excessS >= lookingAhead()(from) + leniencyS) continue
      const aheadS = lookingAhead()
      const limitS = (next: number): number => {
        if (next === course.pieces.length) return best?.durationS ?? Infinity
        const toBeatS = Math.min(aheadS(next) + leniencyS, candidates[next].at(kept - 1)?.excessS ?? Infinity)
        const resuming = outbound.best(course.pieces[next].start).at(0)
        return resuming ? toBeatS + course.floorS[next] - aircraft.withCharging(resuming.load) : -Infinity
      }
      dispatcher.forEachSortie(at, { limitS, visit })
    }
  }
  return best ?? { stuckAt: course.pieces[farthest] }
}

/** Divides it as a pilot would with no planner: whole strips where one fits, and as many as the battery allows. */
export function greedySplit(dispatcher: Dispatcher): Outcome {
  const { pieces } = dispatcher.course
  const merit = (next: number): number =>
    next + (pieces[next - 1].end === pieces[next - 1].pass.exit ? pieces.length : 0)
  let at = dispatcher.beginnings().at(0)
  let stuckAt = pieces[0]
  while (at) {
    const schedule = dispatcher.finish(at)
    if (schedule) return schedule
    stuckAt = pieces[at.next]
    let best: { at: Rendezvous; endS: number } | undefined
    dispatcher.forEachSortie(at, {
      limitS: (next) => (best && merit(next) < merit(best.at.next) ? -Infinity : Infinity),
      visit: (landed) => {
        const endS = dispatcher.finish(landed)?.durationS ?? landed.timeS + resumingS(dispatcher, landed)
        if (endS < (best?.at.next === landed.next ? best.endS : Infinity)) best = { at: landed, endS }
      },
    })
    at = best?.at
  }
  return { stuckAt }
}

/** About what it takes to get from a rendezvous back onto the course, by a ride or by flying further. */
function resumingS(dispatcher: Dispatcher, at: Rendezvous): number {
  const { aircraft, ground, outbound } = dispatcher.job
  const nearest = outbound.best(dispatcher.course.pieces[at.next].start).at(0)
  if (!nearest) return Infinity
  const rideS = Math.max(0, ground.driveS(at.spot, nearest.spot) - dispatcher.freeRideS(at))
  const thereAndBack = aircraft.cruise(aircraft.cruiseMode, 2 * distance(at.spot, nearest.spot))
  const flightS = thereAndBack.wh < aircraft.usableWh / 2 ? aircraft.withCharging(thereAndBack) : Infinity
  return aircraft.withCharging(nearest.load) + Math.min(rideS, flightS)
}

/** Keeps the list sorted and short, with one candidate for each spot and UGV so that it stays varied. */
function keepBest(rivals: Candidate[], candidate: Candidate, kept: number): void {
  const twin = rivals.findIndex(({ at }) => at.spot === candidate.at.spot && at.ugv === candidate.at.ugv)
  if (twin < 0) rivals.push(candidate)
  else if (candidate.excessS < rivals[twin].excessS) rivals[twin] = candidate
  rivals.sort((a, b) => a.excessS - b.excessS)
  rivals.length = Math.min(rivals.length, kept)
}
