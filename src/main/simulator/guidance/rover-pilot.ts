import { distance } from '@shared/geo/point'
import { ROVER_MPS2, type Rover } from '../physics/rover'
import { brakingSpeedMps, exitSpeedMps, pursue, type Leg, type Manoeuvre, type Pilot, type Waypoint } from './pilot'

const PARKED_WITHIN_M = 0.2
const LOOKAHEAD_S = 1.5

export class RoverPilot implements Pilot {
  speedMps = 0
  target?: Waypoint

  constructor(readonly body: Rover) {}

  *travel(leg: Leg): Manoeuvre {
    const { body } = this
    this.target = leg.to
    const stops = leg.onward.length === 0
    const exitMps = exitSpeedMps(leg, ROVER_MPS2)
    const remainingM = (): number => distance(body.position, leg.to)
    while (remainingM() > (stops ? PARKED_WITHIN_M : Math.max(leg.radiusM, PARKED_WITHIN_M))) {
      const heading = pursue(body.position, leg, Math.max(2, body.speedMps * LOOKAHEAD_S))
      const alignment = Math.max(0, Math.cos(heading - body.heading))
      body.demand.heading = heading
      body.demand.speedMps = alignment * Math.min(this.speedMps, brakingSpeedMps(remainingM(), exitMps, ROVER_MPS2))
      yield
    }
    while (stops && body.speedMps > 0) yield this.brake()
  }

  *hold(): Manoeuvre {
    for (;;) yield this.brake()
  }

  private brake(): void {
    this.body.demand.heading = this.body.heading
    this.body.demand.speedMps = 0
  }
}
