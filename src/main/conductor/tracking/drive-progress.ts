import type { LatLon } from '@shared/geo/earth'
import type { Mission } from '@shared/mission/mission'
import type { VehicleState } from '../../vehicle/state/vehicle-state'
import { gapM, isAt, isMoving } from '../places'
import { driveRoute, expectationAt, type Route } from './route'

/** The slowest rover goes four times as far in this long, even after turning on the spot. */
const STUCK = { withinM: 1, forS: 20 }

/** One drive of a rover, as its telemetry shows it going. */
export class DriveProgress {
  leftS: number
  /** It has been seen running the mission. */
  hasSetOff = false
  /** It has ended its mission, and has yet to stand. PX4 changes to HOLD before then. */
  isRollingOut = false
  hasArrived = false
  isStuck = false
  private readonly route: Route
  private headway?: { at: LatLon; uptimeS: number }

  constructor(
    mission: Mission,
    private readonly durationS: number,
  ) {
    this.route = driveRoute(mission, durationS)
    this.leftS = durationS
  }

  follow({ telemetry, uptimeS }: VehicleState): void {
    const { armed, activity, position, currentItem, reachedItem } = telemetry
    if (!position) return
    this.hasSetOff ||= armed && activity === 'mission'
    const item = Math.max(currentItem ?? 0, reachedItem ?? 0)
    const end = this.route[this.route.length - 1]
    this.leftS = this.durationS - expectationAt(this.route, item, { ...position, heightM: 0 }).timeS
    if (!this.headway || gapM(this.headway.at, position) > STUCK.withinM) this.headway = { at: position, uptimeS }
    const isStalled = uptimeS - this.headway.uptimeS > STUCK.forS
    const isHeldAtEnd = activity === 'holding' && item >= end.item && isAt(position, end)
    // On a short drive it is near the end before it has moved, so it must also say that it is done, or have stalled there.
    const isDone = (reachedItem ?? -1) >= end.item || isHeldAtEnd || gapM(position, end) <= STUCK.withinM || isStalled
    this.isRollingOut = this.hasSetOff && isHeldAtEnd && isMoving(telemetry)
    this.hasArrived = this.hasSetOff && isDone && isAt(position, end) && !isMoving(telemetry)
    this.isStuck = isStalled && !this.hasArrived
  }
}
