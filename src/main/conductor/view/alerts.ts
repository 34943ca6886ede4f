import type { Conduct } from '@shared/conduct'
import type { Alert } from '@shared/fleet'
import type { Rendezvous, Step } from '@shared/flight'
import { problemAhead } from '../aircraft/diversion'
import { deckOf, type Situation } from '../situation'
import { describeGaugeDoubt } from './battery'
import { describeReturnHazard } from './problems'

// The operator is watching the sky, so whatever needs them is announced.

/** This close to touchdown, a missing UGV needs the operator at once. */
const IMMINENT_S = 120
/** A gauge may miss a few readings without anything being wrong. */
const NOTABLE_UNKNOWN_S = 20

type Rule = [applies: boolean, cause: string, level: Alert['level'], text: string]

export function conductedAlerts(
  situation: Situation,
  { phase, control, problem, prompts, headline }: Conduct,
): Alert[] {
  const { aircraft } = situation
  const isGrave = aircraft.isInAir && (control === 'released' || aircraft.flight.ugv === null)
  const isNews = problem !== null && (aircraft.isInAir || control !== 'conducting')
  const isCutShort = phase === 'surveying' && control === 'conducting' && problemAhead(situation) !== null
  const hazard = control === 'paused' ? describeReturnHazard(situation) : null
  return alertsOf(null, [
    [hazard !== null, 'return', 'warning', `${hazard} A lost link would start one.`],
    [isNews, `${problem}`, isGrave ? 'critical' : 'warning', `${problem}`],
    [isCutShort, 'short', 'warning', 'This sortie will be cut short.'],
    ...prompts.map(({ id, kind, text }): Rule => [
      phase !== 'preflight',
      id,
      'notice',
      kind === 'drive' || kind === 'aboard' || kind === 'restart' ? text : `${headline}.`,
    ]),
  ])
}

export function manualAlerts(situation: Situation, rendezvous: Rendezvous | null, steps: Step[]): Alert[] {
  const starts = steps.flatMap(({ subject, vehicleId, actions }) =>
    actions
      .filter(({ kind }) => kind === 'start')
      .map(({ label }): Alert => ({ id: label, level: 'notice', vehicleId, text: `${subject} is ready. ${label}.` })),
  )
  const blocked = situation.ugvs.flatMap(({ id, name, run, wasStoppedShort, telemetry }) => {
    const isHeld = run !== null && wasStoppedShort && telemetry.activity !== 'mission'
    return alertsOf(id, [
      [isHeld, `${name} stopped short`, 'critical', `${name} is stopped: the aircraft is in its way.`],
    ])
  })
  return [...(rendezvous ? rendezvousAlerts(situation, rendezvous) : []), ...blocked, ...starts]
}

export function sharedAlerts({ aircraft }: Situation, journalProblem: string | null): Alert[] {
  const { id, name, phase, battery, isCameraSilent, isInAir } = aircraft
  const doubt = phase === 'preflight' || phase === 'finished' ? null : describeGaugeDoubt(battery)
  return [
    ...alertsOf(id, [
      [isCameraSilent, 'camera', isInAir ? 'critical' : 'warning', `${name}: the camera confirms no photos.`],
      [battery.unknownS > NOTABLE_UNKNOWN_S, 'no gauge', 'warning', `${name}: no battery reading.`],
      [doubt !== null, `gauge ${battery.doubt}`, battery.doubt === 'reads-high' ? 'warning' : 'notice', `${doubt}`],
    ]),
    ...alertsOf(null, [
      [journalProblem !== null, 'journal', 'warning', `Progress is not being saved. ${journalProblem}`],
    ]),
  ]
}

/** By hand nobody diverts the aircraft, so the operator is told at the level where the conductor would. */
function rendezvousAlerts(
  situation: Situation,
  { sortie, uavInS, ugvInS, spareS, expectedBattery }: Rendezvous,
): Alert[] {
  const { aircraft, levels } = situation
  const deck = deckOf(situation)
  const battery = expectedBattery ?? 1
  const isShort = battery < levels.failsafe
  const outlook = isShort ? 'may not last to the rendezvous' : 'will be below its reserve at the rendezvous'
  const rule = (applies: boolean, cause: string, isCritical: boolean, text: string): Rule => {
    const level = isCritical ? 'critical' : 'warning'
    return [applies, `sortie ${sortie} ${cause} ${level}`, level, text]
  }
  const isImminent = uavInS < IMMINENT_S
  const ofUgv = [
    rule(ugvInS === null, 'absent', isImminent, `${deck?.name} is not at the rendezvous.`),
    rule((spareS ?? 0) < 0, 'late', isImminent, `${deck?.name} will be late for the landing.`),
  ]
  return [
    ...alertsOf(aircraft.id, [
      rule(battery < levels.floor, 'battery', isShort, `${aircraft.name}: the battery ${outlook}.`),
    ]),
    ...(deck?.vehicle ? alertsOf(deck.id, ofUgv) : []),
  ]
}

function alertsOf(vehicleId: string | null, rules: Rule[]): Alert[] {
  return rules.flatMap(([applies, cause, level, text]) =>
    applies ? { id: `conductor ${cause}`, level, vehicleId, text } : [],
  )
}
