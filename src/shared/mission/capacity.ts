import { InfeasibleError } from '../errors'
import type { MissionItem } from './mission'

export function checkCapacity(
  what: string,
  items: readonly MissionItem[],
  { name, missionCapacity }: { name: string; missionCapacity: number },
): void {
  const withHome = items.length + 1
  if (withHome <= missionCapacity) return
  throw new InfeasibleError(
    `${what} needs ${withHome} mission items, but "${name}" holds ${missionCapacity}. ` +
      'Plan again, or raise the mission capacity in its profile if the autopilot holds more.',
  )
}
