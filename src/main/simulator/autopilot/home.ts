import { distance } from '@shared/geo/point'
import { here, type Waypoint } from '../guidance/pilot'
import { homePosition } from '../telemetry/position'
import type { Autopilot } from './autopilot'

const MOVED_M = 0.5
/** Simulated seconds between updates, while home follows a vehicle that is being carried. */
const FOLLOW_EVERY_S = 5

export class Home {
  place: Waypoint = { x: 0, y: 0, altM: 0 }
  isSet = false
  private isLocked = false
  private setAtS = 0

  constructor(private readonly autopilot: Autopilot) {}

  /** Does nothing once a station has set home. */
  set(place = here(this.autopilot.body)): void {
    if (this.isLocked) return
    this.place = place
    this.isSet = true
    this.setAtS = this.autopilot.estimator.uptimeS
    this.autopilot.hardware.send(homePosition(this.autopilot))
  }

  lock(place: Waypoint): void {
    this.isLocked = false
    this.set(place)
    this.isLocked = true
  }

  follow(): void {
    const { body, estimator } = this.autopilot
    const isDue = estimator.uptimeS - this.setAtS >= FOLLOW_EVERY_S
    if (!this.isSet || (isDue && distance(this.place, body.position) > MOVED_M)) this.set()
  }
}
