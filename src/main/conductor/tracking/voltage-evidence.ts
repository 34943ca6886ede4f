import { chargeAt, packOf, type Pack } from '@shared/project/battery-pack'
import type { UavProfile } from '@shared/project/vehicles'

/** For a sensor that is 1% out, a pack that has yet to recover from its load, or one that is on the charger. */
const DOUBT_V_A_CELL = 0.04

/** The charges that a resting voltage allows. */
export interface ChargeRange {
  pack: Pack
  low: number
  high: number
}

/** Null where there is no voltage, or no pack that could have it. */
export function chargeRangeAt(uav: UavProfile, restingV: number | null): ChargeRange | null {
  const pack = restingV === null ? null : packOf(uav, restingV)
  if (restingV === null || !pack) return null
  // The two common chemistries are full at the same voltage, and far apart below that.
  const packs: Pack[] = uav.chemistry === undefined ? [pack, { ...pack, chemistry: 'li-ion' }] : [pack]
  const doubtV = DOUBT_V_A_CELL * pack.cells
  return {
    pack,
    low: Math.min(...packs.map((each) => chargeAt(each, restingV - doubtV))),
    high: Math.max(...packs.map((each) => chargeAt(each, restingV + doubtV))),
  }
}
