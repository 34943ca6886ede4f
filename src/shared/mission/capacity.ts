import { InfeasibleError } from '../errors'
import { capacityOf, type UavProfile } from '../project/vehicles'
import type { MissionItem } from './mission'

type Profile = Pick<UavProfile, 'name' | 'autopilot' | 'missionCapacity'>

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
