import { minBy } from '@shared/collections'
import { distance, type Point } from '@shared/geo/point'
import { AircraftPilot, type Descent } from '../guidance/aircraft-pilot'
import { forSeconds, until, type Manoeuvre, type Waypoint } from '../guidance/pilot'
import type { Autopilot } from './autopilot'

const LEVEL_WITHIN_M = 0.5

export function aircraftPilotOf({ pilot }: Autopilot): AircraftPilot | undefined {
  return pilot instanceof AircraftPilot ? pilot : undefined
}

export interface Landing extends Descent {
  /** From touchdown to disarming. */
  settleS: number
}

/** Lands, at a place or wherever the wind takes it, and disarms. It never completes. */
export function* landAndDisarm(
  autopilot: Autopilot<AircraftPilot>,
  at: Point | undefined,
  landing: Landing,
): Manoeuvre {
  const { pilot, body } = autopilot
  if (body.airborne) {
    yield* pilot.land(at, landing)
    yield* forSeconds(landing.settleS, pilot.hold())
  }
  autopilot.disarm()
  yield* pilot.hold()
}

/** Where a landing that begins now comes down. Without a position it cannot hold one. */
export function landingSpot({ estimator, pilot }: Autopilot<AircraftPilot>): Waypoint | undefined {
  return estimator.isHealthy ? pilot.stoppingPlace() : undefined
}

/** Climbs where it is, in a circle if it is on the wing. It does not descend. */
export function* climbTo({ pilot, body }: Autopilot<AircraftPilot>, altM: number): Manoeuvre {
  const top = { ...pilot.stoppingPlace(), altM }
  yield* until(() => !body.airborne || body.altM > altM - LEVEL_WITHIN_M, pilot.hold(top))
}

export function nearest({ body }: Autopilot, places: readonly Waypoint[]): Waypoint {
  return minBy(places, (place) => distance(body.position, place)) ?? places[0]
}
