import type { LatLon } from '@shared/geo/earth'
import { gapM, isAt } from '../places'

/** Two links can be out of step, so the aircraft must have stayed this still for this long with the deck away. */
const STILL = { withinM: 2, forS: 3 }

/** Notices an aircraft that has slid off its UGV, or was never on it. */
export class RideWatch {
  isLeftBehind = false
  private stillSince?: { at: LatLon; timeS: number }

  /** `deck` is unset unless a ride is under way and the UGV reports its position. */
  observe(aircraft: LatLon | null, deck: LatLon | undefined, timeS: number): void {
    if (!aircraft || !deck || isAt(aircraft, deck)) this.stillSince = undefined
    else if (!this.stillSince || gapM(this.stillSince.at, aircraft) > STILL.withinM) {
      this.stillSince = { at: aircraft, timeS }
    }
    this.isLeftBehind = this.stillSince !== undefined && timeS - this.stillSince.timeS >= STILL.forS
  }
}
