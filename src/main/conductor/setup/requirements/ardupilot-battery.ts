import { restingVoltsAt, type Pack } from '@shared/project/battery-pack'
import type { Chemistry } from '@shared/project/vehicles'
import { acceptedLevels, percent } from '../levels'
import { NO_LANDING, NO_RETURN } from './reasons'
import {
  between,
  isSet,
  rounded,
  type Remark,
  type Requirement,
  type Requirements,
  type Situation,
} from './requirement'

const check = 'Battery failsafes'

/** How far a cell sags for each C of load. Estimates, on the high side, so that a sound sortie stays above them. */
const SAG_V_PER_C: Record<Chemistry, number> = { lipo: 0.07, lihv: 0.07, 'li-ion': 0.09, lifepo4: 0.07 }
/** The rest are for one cell too. A pack is built for its load, so a heavy one has less resistance. */
const MOST_SAG_V: Record<Chemistry, number> = { lipo: 0.4, lihv: 0.4, 'li-ion': 0.5, lifepo4: 0.4 }
const GAP_V = 0.1
const TOLERANCE_V = 0.04
/** The firmware's own BATT_LOW_VOLT, whatever the pack. */
const DEFAULT_LOW_V = 10.5
/** A profile may allow for an aged or cold pack. */
const MOST_CAPACITY_RATIO = 1.5

export function arduPilotBattery(situation: Situation, actions: { return: number; land: number }): Requirements {
  return [
    { check, name: 'BATT_CAPACITY', verdict: 'fail', why: 'The battery gauge needs its capacity.', accepts: isSet },
    ...(situation.valueOf('BATT_CAPACITY') > 0 ? [...byCapacity(situation), ...againstProfile(situation)] : []),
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

/** The plan goes by the profile and the gauge by the parameter, so one that is far out spoils either. */
function againstProfile({ settings: { uav }, pack, valueOf }: Situation): Remark[] {
  if (!pack) return []
  const gaugeWh = (valueOf('BATT_CAPACITY') / 1000) * restingVoltsAt(pack, 0.5)
  if (Math.max(gaugeWh / uav.batteryWh, uav.batteryWh / gaugeWh) <= MOST_CAPACITY_RATIO) return []
  const text = `BATT_CAPACITY makes the battery about ${Math.round(gaugeWh)} Wh, but the plan is for ${Math.round(uav.batteryWh)} Wh. Correct whichever is wrong.`
  return [{ check, text }]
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
  const loadC = Math.max(uav.climbPowerW, uav.powerW) / uav.batteryWh
  const sagV = pack.cells * Math.min(MOST_SAG_V[pack.chemistry], SAG_V_PER_C[pack.chemistry] * loadC)
  const lowV = restingVoltsAt(pack, levels.floor) - sagV
  const criticalV = Math.min(restingVoltsAt(pack, levels.critical) - sagV, lowV - pack.cells * GAP_V)
  const toleranceV = pack.cells * TOLERANCE_V
  const why = `The voltage failsafes do not suit a pack of ${pack.cells} cells, and so are no check on the gauge.`
  const underLoad = 0
  return [
    {
      check,
      name: 'BATT_FS_VOLTSRC',
      verdict: 'fail',
      why: "ArduPilot's sag compensation takes part of the drain for sag, and can hide an empty battery.",
      to: underLoad,
    },
    {
      check,
      name: 'BATT_CRT_VOLT',
      verdict: 'fail',
      why,
      ...between(criticalV - sagV / 2, criticalV + toleranceV, rounded(criticalV, 2)),
    },
    // A pilot may know that the pack sags less, or more.
    {
      check,
      name: 'BATT_LOW_VOLT',
      verdict: 'fail',
      why,
      ...between(lowV - sagV / 2, lowV + sagV / 2, rounded(lowV, 2)),
    },
  ]
}
