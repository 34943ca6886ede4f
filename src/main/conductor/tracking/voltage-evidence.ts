import { chargeAt, packOf, restingVoltsAt, type Pack } from '@shared/project/battery-pack'
import type { UavProfile } from '@shared/project/vehicles'

/** For a sensor that is 1% out, or a pack that has yet to recover from its load. */
const DOUBT_V_A_CELL = 0.04
/** What a charger adds to a cell's voltage for each C of its rate: a cell of 5 Ah has about 12 mΩ. */
const LIFT_V_PER_C = 0.06

/** The most that idling motors draw, as a share of the hover's power, and that a cell then sags for each C. */
const IDLE = { share: 0.1, sagVPerC: 0.12 }

/** The charges that a resting voltage allows. */
export interface ChargeRange {
  pack: Pack
  low: number
  high: number
}

/** Null where there is no voltage, or no pack that could have it. Nothing tells whether the charger is on. */
export function chargeRangeAt(uav: UavProfile, restingV: number | null): ChargeRange | null {
  const pack = restingV === null ? null : packOf(uav, restingV)
  if (restingV === null || !pack) return null
  const packs = possiblePacks(uav, pack)
  const doubtV = DOUBT_V_A_CELL * pack.cells
  const liftV = LIFT_V_PER_C * pack.cells * chargeRateC(uav)
  return {
    pack,
    low: Math.min(...packs.map((each) => chargeAt(each, restingV - doubtV - liftV))),
    high: Math.max(...packs.map((each) => chargeAt(each, restingV + doubtV))),
  }
}

/** The least that a pack with this charge can show while the motors idle. */
export function leastIdleVoltsAt(uav: UavProfile, pack: Pack, charge: number): number {
  const sagV = (IDLE.sagVPerC * IDLE.share * uav.hoverPowerW) / uav.batteryWh
  const restingV = Math.min(...possiblePacks(uav, pack).map((each) => restingVoltsAt(each, charge)))
  return restingV - pack.cells * (DOUBT_V_A_CELL + sagV)
}

/** Full batteries an hour; 0 where packs are swapped. */
export function chargeRateC({ recharge, batteryWh }: UavProfile): number {
  return recharge.kind === 'charge' ? recharge.powerW / batteryWh : 0
}

/** The two common chemistries are full at the same voltage, and far apart below that. */
function possiblePacks({ chemistry }: UavProfile, pack: Pack): Pack[] {
  return chemistry === undefined ? [pack, { ...pack, chemistry: 'li-ion' }] : [pack]
}
