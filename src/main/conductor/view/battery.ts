import { describePack } from '@shared/project/battery-pack'
import { isShort } from '../aircraft/charging'
import { percent } from '../setup/levels'
import type { Situation } from '../situation'
import type { BatteryBelief } from '../tracking/battery-estimator'

export function describeCharge({ charge, pack }: BatteryBelief): string {
  if (charge === null) return 'Unknown.'
  return pack ? `${percent(charge)}, which fits its voltage as a ${describePack(pack)}.` : `${percent(charge)}.`
}

/** Null unless the stop goes on although the gauge shows enough, or shows nothing of the charger. */
export function describeChargingWait(situation: Situation): string | null {
  const { phase, battery } = situation.aircraft
  if (phase !== 'charging' || !isShort(situation)) return null
  if (battery.doubt === null && isShort(situation, battery.gauge)) return null
  return "The gauge is no proof of this charge, so Oxturn goes by the voltage and the charger's time."
}

/** Null while the gauge is believed. */
export function describeGaugeDoubt({ charge, gauge, doubt, pack }: BatteryBelief): string | null {
  if (doubt === null || charge === null || gauge === null) return null
  const reads = `The gauge reads ${percent(gauge)}`
  if (!pack) return `${reads}, but nothing shows that the battery has more than ${percent(charge)}.`
  if (doubt === 'reads-low') return `${reads}, which is less than the voltage shows: it does not see the charger.`
  return `${reads}, but the voltage of a ${describePack(pack)} shows only ${percent(charge)} for certain.`
}
