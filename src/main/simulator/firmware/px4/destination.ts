import { common } from 'node-mavlink'
import { distance } from '@shared/geo/point'
import type { MissionItem } from '@shared/mission/mission'
import type { Autopilot } from '../../autopilot/autopilot'
import { aircraftPilotOf } from '../../autopilot/flight'
import { isLanding } from '../../autopilot/mission-items'
import type { Waypoint } from '../../guidance/pilot'

const PREFERS_LANDING = 1
const NEAREST_OF_ALL = 3
/** By how much a place must be nearer than one that is considered before it. */
const NEARER_BY_M = 2
/** A rally point this near to home is taken for part of home. */
const PART_OF_HOME_M = 10

export interface MissionLanding {
  /** Of DO_LAND_START, or of the landing itself where there is none. */
  startSeq: number
  landSeq: number
}

export interface Destination {
  /** Its `altM` is that of the ground. */
  place: Waypoint
  landing?: MissionLanding
}

export function missionLandingOf(items: readonly MissionItem[]): MissionLanding | undefined {
  const landSeq = items.findIndex(isLanding)
  const startSeq = items.findIndex((item) => item.command === common.MavCmd.DO_LAND_START || isLanding(item))
  return landSeq < 0 ? undefined : { startSeq, landSeq }
}

/** The nearest of home, the mission's landing and the rally points, as far as RTL_TYPE allows each. */
export function destinationOf(px4: Autopilot, landing: MissionLanding | undefined): Destination {
  const { body, home, mission, hardware } = px4
  const type = px4.parameter('RTL_TYPE')
  const aircraft = aircraftPilotOf(px4)?.body
  const isVtolOnRotors = aircraft?.airframe.wing && aircraft.form !== 'wing'
  const others: Destination[] = hardware.memory.rally
    .map((item) => ({ place: px4.locateExactly(item) }))
    .filter(({ place }) => distance(place, home.place) > PART_OF_HOME_M)
  if (landing && (type === PREFERS_LANDING || type === NEAREST_OF_ALL)) {
    others.unshift({ place: px4.locateExactly(mission.items[landing.landSeq]), landing })
  }
  let best: Destination = { place: home.place }
  let bestM = type === PREFERS_LANDING && !isVtolOnRotors ? Infinity : distance(body.position, home.place)
  for (const other of others) {
    const otherM = distance(body.position, other.place)
    if (otherM + NEARER_BY_M < bestM) [best, bestM] = [other, otherM]
  }
  return best
}
