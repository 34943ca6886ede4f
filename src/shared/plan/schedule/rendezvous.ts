import type { Spot } from '../ground/network'
import type { Course } from './course'

/** Where a UGV was left, and from when it is free. One with no spot has yet to be placed, and may begin anywhere. */
interface Post {
  spot?: Spot
  freeS: number
}

/** The aircraft at touchdown on a UGV. It links back through the sorties before it, so it is a schedule so far. */
export interface Rendezvous {
  /** The first piece of the course that is still to fly. */
  next: number
  spot: Spot
  timeS: number
  /** Usable energy left. */
  wh: number
  ugv: number
  /** One for each UGV; that of the carrier is out of date. */
  posts: readonly Post[]
  /** Undefined at the start of the plan. */
  sortie?: ScheduledSortie
}

/** A stop, and the flight after it. */
interface ScheduledSortie {
  from: Rendezvous
  /** Where the UGV carries the aircraft to take off. */
  launch: Spot
  chargeS: number
  /** On the UGV, for another that is still on its way. */
  holdS: number
  takeoffS: number
  takeoffWh: number
  /** In the air, for the UGV to park. */
  hoverS: number
}

export interface Schedule {
  course: Course
  last: Rendezvous
  /** With the ride to a fixed end. */
  durationS: number
}

export type Landed = Rendezvous & { sortie: ScheduledSortie }

export function landingsOf({ last }: Schedule): Landed[] {
  const landings: Landed[] = []
  for (let at = last; at.sortie; at = at.sortie.from) landings.push({ ...at, sortie: at.sortie })
  return landings.reverse()
}
