import type { UavProfile } from '../project/vehicles'
import { MAV_CMD } from './mavlink'
import type { Mission } from './mission'

/**
 * A conducted mission holds twice over the rendezvous. The station skips to the landing once the UGV is parked, and until
 * then sends the aircraft back from the second hold to the first. So it lands unbidden only if the station is gone.
 * `landing` is the first of the items that take it down.
 */
export function gateOf({ items }: Pick<Mission, 'items'>): { hold: number; lastHold: number; landing: number } {
  const hold = items.findIndex(({ command }) => command === MAV_CMD.NAV_LOITER_TIME)
  return { hold, lastHold: hold + 1, landing: hold + 2 }
}

/** Beyond any planned wait. */
export const FIRST_HOLD_S = 10

const LAST_HOLD_S = { least: 45, most: 80 }
const RESERVE_SPENT_HOLDING = 0.4

/** Long enough to outlast a break in the link, and short enough to leave most of the reserve. */
export function lastHoldS({ batteryWh, reserve, hoverPowerW }: UavProfile): number {
  const affordableS = (RESERVE_SPENT_HOLDING * reserve * batteryWh * 3600) / hoverPowerW
  return Math.round(Math.min(LAST_HOLD_S.most, Math.max(LAST_HOLD_S.least, affordableS)))
}
