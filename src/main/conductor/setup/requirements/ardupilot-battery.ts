import { describePack, restingVoltsAt, type Pack } from '@shared/project/battery-pack'
import { acceptedLevels, percent } from '../levels'
import { NO_LANDING, NO_RETURN } from './reasons'
import { between, isSet, rounded, type Requirement, type Requirements, type Situation } from './requirement'

const check = 'Battery failsafes'

/** For each cell: the sag that the autopilot's estimate of the resting voltage leaves in. It grows with the C rate. */
const SAG_V = { least: 0.1, perC: 0.03, most: 0.3 }
/** The least gap between the two thresholds. */
const GAP_V = 0.1
const TOLERANCE_V = 0.05
/** The firmware's own BATT_LOW_VOLT, whatever the pack. */
const DEFAULT_LOW_V = 10.5

export function arduPilotBattery(situation: Situation, actions: { return: number; land: number }): Requirements {
  return [
    { check, name: 'BATT_CAPACITY', verdict: 'fail', why: 'The battery gauge needs its capacity.', accepts: isSet },
    ...(situation.valueOf('BATT_CAPACITY') > 0 ? byCapacity(situation) : []),
    ...byVoltage(situation),
    { check, name: 'BATT_FS_LOW_ACT', verdict: 'fail', why: NO_RETURN, to: actions.return },
    { check, name: 'BATT_FS_CRT_ACT', verdict: 'fail', why: NO_LANDING, to: actions.land },
  ]
}

function byCapacity({ levels, valueOf }: Situation): Requirement[] {
  const mah = (level: number): number => Math.round(level * valueOf('BATT_CAPACITY'))
  const { failsafe, critical } = acceptedLevels(levels)
  return [
    {
      check,
      name: 'BATT_LOW_MAH',
      verdict: 'fail',
      why: `The low-battery failsafe belongs at about ${percent(levels.failsafe)}, below where the conductor acts.`,
      ...between(mah(failsafe.least), mah(failsafe.most), mah(levels.failsafe)),
    },
    {
      check,
      name: 'BATT_CRT_MAH',
      verdict: 'fail',
      why: `The critical failsafe belongs at about ${percent(levels.critical)}.`,
      ...between(mah(critical.least), mah(critical.most), mah(levels.critical)),
    },
  ]
}

/** The gauge counts only what was drawn since the last restart. These catch it when it is wrong. */
function byVoltage(situation: Situation): Requirements {
  const { settings, pack, valueOf } = situation
  if (!pack)
    return [{ check, text: "The battery's voltage fits no known pack, so its voltage failsafes are unchecked." }]
  const timer: Requirement = {
    check,
    name: 'BATT_LOW_TIMER',
    verdict: 'fail',
    why: 'The voltage failsafes would act late, or never.',
    ...between(1, 30, 10),
  }
  if (settings.uav.chemistry !== undefined) return [...thresholds(pack, situation), timer]

  // LiPo's thresholds would end every sortie of a Li-ion pack early, so a guess gets the lower ones.
  const lowV = valueOf('BATT_LOW_VOLT')
  const isPilotsOwn = lowV !== DEFAULT_LOW_V && lowV >= 3.2 * pack.cells && lowV <= 3.75 * pack.cells
  const text =
    "State the battery's cells and chemistry in the aircraft's settings, so that its voltage failsafes can be fitted to it."
  return [...(isPilotsOwn ? [] : thresholds({ ...pack, chemistry: 'li-ion' }, situation)), timer, { check, text }]
}

/** The low one comes last: once it is set, a guessed pack's are taken for the pilot's own. */
function thresholds(pack: Pack, { settings: { uav }, levels }: Situation): Requirement[] {
  const hoverSagV = (SAG_V.perC * uav.hoverPowerW) / uav.batteryWh
  const sagV = pack.cells * Math.min(SAG_V.most, Math.max(SAG_V.least, hoverSagV))
  const lowV = restingVoltsAt(pack, levels.floor) - sagV
  const criticalV = Math.min(restingVoltsAt(pack, levels.critical) - sagV, lowV - pack.cells * GAP_V)
  const toleranceV = pack.cells * TOLERANCE_V
  const near = (volts: number): Pick<Requirement, 'to' | 'accepts'> =>
    between(volts - toleranceV, volts + toleranceV / 2, rounded(volts, 2))
  const why = `The voltage failsafes do not suit a ${describePack(pack)} pack, and so are no check on the gauge.`
  return [
    { check, name: 'BATT_FS_VOLTSRC', verdict: 'fail', why: 'Sag under load could set off a voltage failsafe.', to: 1 },
    { check, name: 'BATT_CRT_VOLT', verdict: 'fail', why, ...near(criticalV) },
    { check, name: 'BATT_LOW_VOLT', verdict: 'fail', why, ...near(lowV) },
  ]
}
