import { describePack } from '@shared/project/battery-pack'
import { percent } from '../setup/levels'
import type { BatteryBelief } from '../tracking/battery-estimator'

export function describeCharge({ charge, pack }: BatteryBelief): string {
  if (charge === null) return 'Unknown.'
  return pack ? `${percent(charge)}, which fits its voltage as a ${describePack(pack)}.` : `${percent(charge)}.`
}

/** Null while the gauge is believed. */
export function describeGaugeDoubt({ charge, gauge, doubt, pack }: BatteryBelief): string | null {
  if (doubt === null || charge === null || gauge === null) return null
  const reads = `The gauge reads ${percent(gauge)}`
  if (!pack) return `${reads}, but nothing shows that the battery has more than ${percent(charge)}.`
  if (doubt === 'reads-low') return `${reads}, which is less than the voltage shows: it does not see the charger.`
  return `${reads}, but the voltage of a ${describePack(pack)} shows only ${percent(charge)} for certain.`
}
