import { distance } from '@shared/geo/point'
import { here, type Waypoint } from '../guidance/pilot'
import type { Body } from '../physics/body'
import type { Estimator } from './estimator'

const MOVED_M = 0.5
/** Simulated seconds between updates, while home follows a vehicle that is being carried. */
const FOLLOW_EVERY_S = 5

export class Home {
  place: Waypoint = { x: 0, y: 0, altM: 0 }
  isSet = false
  private isLocked = false
  private setAtS = 0

  constructor(
    private readonly body: Body,
    private readonly estimator: Estimator,
    private readonly onSet: () => void,
  ) {}

  /** Does nothing once a station has set home. */
  set(place = here(this.body)): void {
    if (this.isLocked) return
    this.place = place
    this.isSet = true
    this.setAtS = this.estimator.uptimeS
    this.onSet()
  }

  lock(place: Waypoint): void {
    this.unlock()
    this.set(place)
    this.isLocked = true
  }

  unlock(): void {
    this.isLocked = false
  }

  follow(): void {
    const isDue = this.estimator.uptimeS - this.setAtS >= FOLLOW_EVERY_S
    if (!this.isSet || (isDue && distance(this.place, this.body.position) > MOVED_M)) this.set()
  }
}
