import { minBy } from '@shared/collections'
import { distance } from '@shared/geo/point'
import { Aviator } from '../guidance/aviator'
import { forSeconds, type Manoeuvre, type Waypoint } from '../guidance/pilot'
import type { Autopilot } from './autopilot'

export function aviatorOf({ pilot }: Autopilot): Aviator | undefined {
  return pilot instanceof Aviator ? pilot : undefined
}

/** Lands, at a place or wherever the wind takes it, and disarms `settleS` after touchdown. It never completes. */
export function* landAndDisarm(autopilot: Autopilot<Aviator>, at: Waypoint | undefined, settleS: number): Manoeuvre {
  const { pilot, body } = autopilot
  if (body.airborne) {
    yield* pilot.land(at)
    yield* forSeconds(settleS, pilot.hold())
  }
  autopilot.disarm()
  yield* pilot.hold()
}

/** Where a landing that begins now comes down. Without a position it cannot hold one. */
export function landingSpot({ estimator, pilot }: Autopilot<Aviator>): Waypoint | undefined {
  return estimator.isHealthy ? pilot.stoppingPlace() : undefined
}

/** Climbs to the height of `to` if it is lower, and lands there. */
export function* returnAndLand(autopilot: Autopilot<Aviator>, to: Waypoint, settleS: number): Manoeuvre {
  const { pilot, body } = autopilot
  if (body.airborne && body.form === 'rotor' && body.altM < to.altM) {
    const top = { ...pilot.stoppingPlace(), altM: to.altM }
    yield* pilot.travel({ from: body.position, to: top, onward: [], radiusM: 0 })
  }
  yield* landAndDisarm(autopilot, to, settleS)
}

export function nearest({ body }: Autopilot, places: readonly Waypoint[]): Waypoint {
  return minBy(places, (place) => distance(body.position, place)) ?? places[0]
}
