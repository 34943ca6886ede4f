import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { onceAccepted, stall, type AircraftIntent, type Question } from '../intents'
import { fractionOf, type Situation } from '../situation'

/** The most that a gauge can be counted on to show when full. */
const FULL = 0.99
/** A gauge this near the believed charge is left as it is. */
const GAUGE_AGREES = 0.03
/** For a gauge that has been set to show it. */
const GAUGE_SETTLES_S = 5

/** The level that the next sortie needs at take-off, at the drain seen so far. It may be more than a full battery. */
export function levelNeeded(situation: Situation): number {
  const { plan, aircraft, levels } = situation
  const sortie = plan.sorties[aircraft.sortie]
  const planned = fractionOf(situation, takeoffOf(sortie).batteryWh - touchdownOf(sortie).batteryWh)
  return levels.reserve + Math.max(1, aircraft.drain) * planned
}

export function levelToLaunch(situation: Situation): number {
  return Math.min(FULL, Math.ceil(100 * levelNeeded(situation) - 1e-6) / 100)
}

/** An unknown charge is neither enough nor too little. */
export function isShort(situation: Situation, level = situation.aircraft.battery.charge): boolean {
  return level !== null && level < levelToLaunch(situation) - 1e-9
}

export function isSwapDue(situation: Situation): boolean {
  return situation.project.settings.uav.recharge.kind === 'swap' && isShort(situation)
}

/** The autopilot's own failsafes go by its gauge, so that is brought to agree with the evidence before a take-off. */
export function charging(situation: Situation): AircraftIntent | undefined {
  const { timeS, aircraft } = situation
  const { battery, gaugeSetS, isBatteryLatched } = aircraft
  const { charge, gauge } = battery
  if (isSwapDue(situation)) return { event: 'swapDue' }
  if (charge === null || gauge === null || isShort(situation) || needsRestart(situation)) return undefined
  const agrees = Math.abs(gauge - charge) <= GAUGE_AGREES && !isShort(situation, gauge)
  if (canSetGauge(situation) && gaugeSetS === null && (!agrees || isBatteryLatched)) return setGauge(charge)
  if (!agrees && gaugeSetS !== null && timeS - gaugeSetS < GAUGE_SETTLES_S) return undefined
  const memory = { gaugeSetS: null }
  if (isShort(situation, gauge + GAUGE_AGREES)) {
    return { ...stall(situation, { code: 'gauge-not-set' }), memory: { ...memory, autoLaunch: false } }
  }
  return { event: 'charged', memory: { ...memory, readyS: timeS } }
}

export function restartQuestions(situation: Situation): Question[] {
  const { launches, isBusy, isSeen } = situation.aircraft
  if (!needsRestart(situation) || isBusy || !isSeen) return []
  const yes: AircraftIntent = { request: { kind: 'reboot' }, after: onceAccepted({ memory: { wasRestarted: true } }) }
  return [{ id: `restart ${launches}`, kind: 'restart', yes }]
}

/** PX4's gauge can stay where the last flight left it until the autopilot restarts. One restart a stop is tried. */
function needsRestart(situation: Situation): boolean {
  const { battery, wasRestarted } = situation.aircraft
  return battery.doubt === 'reads-low' && !wasRestarted && !canSetGauge(situation) && isShort(situation, battery.gauge)
}

function canSetGauge({ aircraft }: Situation): boolean {
  return aircraft.vehicle?.blockerOf({ kind: 'resetBattery', fraction: 1 }) === null
}

function setGauge(fraction: number): AircraftIntent {
  return {
    request: { kind: 'resetBattery', fraction },
    after: ({ outcome }, { timeS }) =>
      outcome === 'unanswered' ? undefined : { record: { isBatteryLatched: false }, memory: { gaugeSetS: timeS } },
  }
}
