import { chargeAt, describePack } from '@shared/project/battery-pack'
import { acceptedLevels, percent } from '../levels'
import { NO_RETURN } from './reasons'
import { between, rounded, type Requirement, type Requirements, type Situation } from './requirement'

const check = 'Battery failsafes'
/** BAT1_SOURCE for a battery that reports its own charge over MAVLink. */
const SMART_BATTERY = 1

export function px4Battery(situation: Situation): Requirements {
  const { levels, needs, has, valueOf } = situation
  const { failsafe, critical } = acceptedLevels(levels)
  const returnThenLand = 3
  // Even "none" holds the aircraft for COM_FAIL_ACT_T. Only a warning does not.
  const warnOnly = 1
  const flightTime: Requirement = {
    check,
    name: 'COM_FLTT_LOW_ACT',
    verdict: 'fail',
    why: "PX4's own estimate of the flight time left would interrupt a sound sortie.",
    to: warnOnly,
  }
  const byVoltageAlone = -1
  const capacity: Requirement = {
    check,
    name: 'BAT1_CAPACITY',
    verdict: 'warn',
    why: 'With a capacity, the gauge cannot rise on the charger until the autopilot restarts.',
    to: byVoltageAlone,
    accepts: (value) => value <= 0,
  }
  return [
    {
      check,
      name: 'BAT_CRIT_THR',
      verdict: 'fail',
      why: `The return belongs at about ${percent(levels.failsafe)}, below where the conductor acts.`,
      ...between(failsafe.least, failsafe.most, rounded(levels.failsafe, 3)),
    },
    {
      check,
      name: 'BAT_EMERGEN_THR',
      verdict: 'fail',
      why: `The emergency landing belongs at about ${percent(levels.critical)}.`,
      ...between(critical.least, critical.most, rounded(levels.critical, 3)),
    },
    { check, name: 'COM_LOW_BAT_ACT', verdict: 'fail', why: NO_RETURN, to: returnThenLand },
    ...(has('COM_FLTT_LOW_ACT') ? [flightTime] : []),
    ...(valueOf('BAT1_SOURCE') === SMART_BATTERY
      ? []
      : [...(needs.sorties > 1 ? [capacity] : []), ...gauge(situation)]),
  ]
}

/** PX4's gauge is a straight line between two cell voltages. They are a calibration, so no value is offered. */
function gauge({ settings, levels, pack, valueOf }: Situation): Requirements {
  if (!pack)
    return [{ check, text: "The battery's voltage fits no known pack, so the gauge's settings are unchecked." }]
  const cells: Requirement = {
    check,
    name: 'BAT1_N_CELLS',
    // A battery on a bus reports its own charge, and may leave this 0.
    verdict: settings.uav.cells !== undefined && valueOf('BAT1_N_CELLS') > 0 ? 'fail' : 'warn',
    why: `The gauge is not set for the ${pack.cells} cells of this pack.`,
    accepts: (value) => value === pack.cells,
  }
  if (settings.uav.chemistry === undefined) return [cells]
  const chargedV = valueOf('BAT1_V_CHARGED')
  const trueChargeAtFailsafe = (emptyV: number): number =>
    chargeAt(pack, pack.cells * (emptyV + levels.failsafe * (chargedV - emptyV)))
  const emptyVoltage: Requirement = {
    check,
    name: 'BAT1_V_EMPTY',
    verdict: 'warn',
    why: `With a ${describePack(pack)} pack, the gauge would show much more than is left.`,
    accepts: (emptyV) => trueChargeAtFailsafe(emptyV) >= levels.failsafe / 2,
  }
  return [cells, emptyVoltage]
}
