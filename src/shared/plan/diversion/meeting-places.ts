import { distance, type Point } from '../../geo/point'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { Deck } from './diversion'

/** A UGV further than this from the track is not sent along it. */
const OFF_TRACK_M = 15
/** To stop a UGV, give it a new mission and start it. */
const REDIRECTING_S = 15
/** How long it may be asked to drive. */
const DRIVES_S = [0, 10, 20, 35, 50, 75, 110, 160, 240, 360, 540]

export interface MeetingPlace {
  at: Point
  readyInS: number
}

/** Where a UGV stands on the track; undefined if it has left it. */
export function spotUnder({ ground }: Job, place: Point): Spot | undefined {
  const spot = ground.parts.network.nearestSpot(place)
  return distance(spot, place) <= OFF_TRACK_M ? spot : undefined
}

/** Where the UGV is, and places along its way to the aircraft. */
export function meetingPlaces(job: Job, { at, fixedInS }: Deck, aircraft: Point): MeetingPlace[] {
  const { ground, scene, settings } = job
  const place = scene.frame.toLocal(at)
  const from = fixedInS === undefined ? spotUnder(job, place) : undefined
  const inPlace = ground.parts.isOpen(place) ? [{ at: place, readyInS: fixedInS ?? REDIRECTING_S }] : []
  if (!from) return inPlace

  const [goal] = ground.nearest(aircraft, 1)
  const onTheWay = DRIVES_S.map((seconds) => ground.advance(from, goal, seconds))
  const driven = [...new Set([...ground.nearest(from, 1), ...onTheWay, goal])].flatMap((spot) =>
    spot ? { at: spot, readyInS: REDIRECTING_S + ground.driveS(from, spot) + settings.ugv.marginS / 2 } : [],
  )
  return [...inPlace, ...driven]
}
