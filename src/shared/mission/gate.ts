import type { UavProfile } from '../project/vehicles'
import type { Mission } from './mission'

/**
 * A conducted mission holds twice over the rendezvous. The station skips to the landing once the UGV is parked, and until
 * then sends the aircraft back from the second hold to the first. So it lands unbidden only if the station is gone.
 */
export function gateOf({ items }: Pick<Mission, 'items'>): { hold: number; lastHold: number; landing: number } {
  return { hold: items.length - 3, lastHold: items.length - 2, landing: items.length - 1 }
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
