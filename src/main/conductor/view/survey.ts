import type { Conduct } from '@shared/conduct'
import type { Rendezvous, Step, Survey } from '@shared/flight'
import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import { goalOf, holdsMissionFor } from '../coordinator/drive-goals'
import { outlookOf } from '../coordinator/outlook'
import { isFlownByHand } from '../manual-trips'
import { fractionOf, hasAuthority, type Situation, type UgvState } from '../situation'
import type { BatteryBelief } from '../tracking/battery-estimator'
import { conductedAlerts, manualAlerts, sharedAlerts } from './alerts'
import { manualSetup, unfitReturnWarning } from './manual-setup'
import { nextSteps } from './manual-steps'
import { describeReturnHazard } from './problems'
import { tripStates } from './trips'

export interface SurveyContext {
  planId: number
  /** Null when flying by hand. */
  conduct: Conduct | null
  journalProblem: string | null
}

/** A smaller difference from the gauge is not worth the operator's attention. */
const SHOWN_APART = 0.05

const hundredths = (fraction: number): number => Math.round(100 * Math.max(0, fraction)) / 100

/** The survey as the Fly view shows it, whoever is flying it. */
export function describeSurvey(situation: Situation, { planId, conduct, journalProblem }: SurveyContext): Survey {
  const { aircraft, plan, project, photographed } = situation
  const trips = tripStates(situation)
  const phase = conduct ? conductedPhase(conduct) : manualPhase(trips)
  const steps = conduct ? ugvReports(situation) : nextSteps(situation)
  const rendezvous = isBoundForRendezvous(situation) ? rendezvousOf(situation) : null
  const { timeS, batteryWh } = aircraft.isInAir ? aircraft.sortieFlight.expected : onTheGround(situation, trips)
  return {
    ...{ planId, phase, trips, steps, rendezvous },
    setup: isFlownByHand(situation) ? manualSetup(situation) : null,
    returnWarning: unfitReturnWarning(situation) ?? describeReturnHazard(situation),
    planTimeS: phase === 'finished' ? plan.durationS : Math.max(0, Math.round(timeS)),
    plannedBattery: hundredths(fractionOf(situation, batteryWh)),
    estimatedBattery: estimateOf(aircraft.battery),
    surveyed: Math.floor(1000 * photographed.fraction + 1e-6) / 1000,
    coverageBy: project.settings.camera.givesNoFeedback ? 'track' : 'photos',
    photos: aircraft.photos,
    alerts: [
      ...(conduct
        ? conductedAlerts(situation, conduct)
        : manualAlerts(situation, rendezvous, phase === 'underway' ? steps : [])),
      ...sharedAlerts(situation, journalProblem),
    ],
  }
}

function estimateOf({ charge, gauge }: BatteryBelief): number | null {
  if (charge === null) return null
  return gauge === null || Math.abs(gauge - charge) > SHOWN_APART ? hundredths(charge) : null
}

function conductedPhase({ phase }: Conduct): Survey['phase'] {
  if (phase === 'preflight') return 'ready'
  return phase === 'finished' ? phase : 'underway'
}

function manualPhase(trips: Survey['trips']): Survey['phase'] {
  if (trips.every(({ status }) => status === 'waiting')) return 'ready'
  return trips.every(({ status }) => status === 'done' || status === 'skipped') ? 'finished' : 'underway'
}

/** Between sorties the clock stands at the last touchdown, and the battery is held against the next take-off. */
function onTheGround({ plan }: Situation, trips: Survey['trips']): { timeS: number; batteryWh: number } {
  const isLeft = ({ kind, status }: Survey['trips'][number]): boolean =>
    kind === 'sortie' && status !== 'done' && status !== 'skipped'
  const next = trips.find(isLeft)?.index ?? plan.sorties.length
  if (next >= plan.sorties.length) return touchdownOf(plan.sorties[plan.sorties.length - 1])
  const { batteryWh } = takeoffOf(plan.sorties[next])
  return { batteryWh, timeS: next === 0 ? 0 : touchdownOf(plan.sorties[next - 1]).timeS }
}

/** A return or a landing that the autopilot makes by itself may end elsewhere. */
function isBoundForRendezvous({ aircraft: { isInAir, phase, telemetry } }: Situation): boolean {
  return isInAir && phase !== 'diverting' && telemetry.activity !== 'returning' && telemetry.activity !== 'landing'
}

function rendezvousOf(situation: Situation): Rendezvous {
  const { flight, sortie } = situation.aircraft
  const { lat, lon, batteryWh } = flight.touchdown
  const { arrivalS, touchdownS, ugvInS, waitS, battery } = outlookOf(situation)
  return {
    sortie,
    at: { lat, lon },
    uavInS: Math.round(touchdownS + waitS),
    ugvInS: ugvInS === null || flight.ugv === null ? null : Math.ceil(ugvInS),
    spareS: ugvInS ? Math.round(arrivalS - ugvInS) : null,
    expectedBattery: hundredths(battery),
    plannedBattery: hundredths(fractionOf(situation, batteryWh)),
  }
}

function ugvReports(situation: Situation): Step[] {
  const ugvs = hasAuthority(situation) ? situation.ugvs : []
  return ugvs.map((ugv) => ({ subject: ugv.name, vehicleId: null, text: describeUgv(situation, ugv), actions: [] }))
}

function describeUgv(situation: Situation, ugv: UgvState): string {
  const { run, trouble } = ugv
  if (!ugv.isRover) return run ? 'On its way.' : 'Stay parked.'
  if (!ugv.isSeen) return 'Nothing is heard from it.'
  if (trouble !== null) return `It ${trouble}.`
  if (run) return `${run.name}: on its way.`
  const goal = goalOf(situation, ugv)
  return goal && holdsMissionFor(ugv, goal) ? `Parked, with ${goal.name.toLowerCase()} uploaded.` : 'Parked.'
}
