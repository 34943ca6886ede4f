import type { VehicleMessage } from '@shared/fleet'

/** ArduPilot announces each mission item as it begins and ends, which would bury everything else. */
const ITEM_REPORT = /^(Mission: \d+ |(Reached|Passed) (waypoint|command) #\d+)/

export function isItemReport({ severity, text }: Pick<VehicleMessage, 'severity' | 'text'>): boolean {
  return severity === 'info' && ITEM_REPORT.test(text)
}
