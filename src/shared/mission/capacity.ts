import { InfeasibleError } from '../errors'
import type { UavProfile } from '../project/vehicles'
import type { MissionItem } from './mission'

type Profile = Pick<UavProfile, 'name' | 'autopilot' | 'missionCapacity'>

/** PX4's simulator holds far more than its boards do. */
const PX4_BOARD_ITEMS = 500

/** How many mission items the vehicle holds, home included. */
export function capacityOf({ autopilot, missionCapacity }: Profile): number {
  return autopilot === 'px4' ? Math.min(missionCapacity, PX4_BOARD_ITEMS) : missionCapacity
}

export function checkCapacity(what: string, items: readonly MissionItem[], profile: Profile): void {
  const withHome = items.length + 1
  const capacity = capacityOf(profile)
  if (withHome <= capacity) return
  const isBoardLimit = capacity < profile.missionCapacity
  throw new InfeasibleError(
    `${what} needs ${withHome} mission items, but "${profile.name}" holds ${capacity}. ` +
      (isBoardLimit
        ? 'Plan again.'
        : 'Plan again, or raise the mission capacity in its profile if the autopilot holds more.'),
  )
}
