import { common } from 'node-mavlink'
import type { MissionItem } from '@shared/mission/mission'

const { MavCmd } = common

export const isNavigation = ({ command }: MissionItem): boolean => command <= MavCmd.NAV_LAST
export const hasPosition = (item: MissionItem): boolean => isNavigation(item) && (item.lat !== 0 || item.lon !== 0)
export const isTakeoff = ({ command }: MissionItem): boolean =>
  command === MavCmd.NAV_TAKEOFF || command === MavCmd.NAV_VTOL_TAKEOFF
export const isLanding = ({ command }: MissionItem): boolean =>
  command === MavCmd.NAV_LAND || command === MavCmd.NAV_VTOL_LAND

export const isFlownThrough = ({ command, params }: MissionItem): boolean =>
  (command === MavCmd.NAV_WAYPOINT || command === MavCmd.NAV_SPLINE_WAYPOINT) && !(params[0] > 0)

export function holdS({ command, params }: MissionItem): number {
  if (command === MavCmd.NAV_LOITER_UNLIM) return Infinity
  return command === MavCmd.NAV_LOITER_TO_ALT ? 0 : params[0]
}
