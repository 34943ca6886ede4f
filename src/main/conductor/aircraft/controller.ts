import type { Phase } from '@shared/conduct'
import type { AircraftIntent, Question } from '../intents'
import type { Situation } from '../situation'
import { charging, restartQuestions } from './charging'
import { settleAuthority } from './control-authority'
import { landing, waiting } from './landing'
import { beginQuestions, launchQuestions, ready, takeoff } from './launch'
import { followManualSortie } from './manual'
import { planQuestions, replanning } from './replanning'
import { diverting, flyOn } from './sortie'
import { aboardQuestions, riding, swapQuestions, uploading } from './stop'
import { afterDisarming } from './touchdown'

interface PhaseRules {
  /** Called while the aircraft is seen and no request of it is open. */
  decide?(situation: Situation): AircraftIntent | undefined
  questions?(situation: Situation): Question[]
}

const PHASES: Record<Phase, PhaseRules> = {
  preflight: { questions: beginQuestions },
  replanning: { decide: replanning },
  approval: { questions: planQuestions },
  riding: { decide: riding, questions: aboardQuestions },
  swapping: { questions: swapQuestions },
  uploading: { decide: uploading },
  charging: { decide: charging, questions: restartQuestions },
  ready: { decide: ready, questions: launchQuestions },
  takeoff: { decide: takeoff },
  surveying: { decide: flyOn },
  diverting: { decide: diverting },
  returning: { decide: flyOn },
  waiting: { decide: waiting },
  landing: { decide: landing },
  finished: {},
}

/** The aircraft controller: what the aircraft should do next, if anything. */
export function decideForAircraft(situation: Situation): AircraftIntent | undefined {
  const { aircraft, control, manualPlanId } = situation
  if (manualPlanId !== null) return followManualSortie(situation)
  if (!aircraft.isSeen) return undefined
  if (aircraft.isInAir) return decideInAir(situation)
  return control === 'conducting' ? decideByPhase(situation) : undefined
}

export function aircraftQuestions(situation: Situation): Question[] {
  return situation.control === 'conducting' ? (PHASES[situation.aircraft.phase].questions?.(situation) ?? []) : []
}

function decideInAir(situation: Situation): AircraftIntent | undefined {
  const { phase, hasLiftedOff, isBusy, telemetry } = situation.aircraft
  const isLaunching = phase === 'takeoff' && !hasLiftedOff
  if (isBusy && (isLaunching || !telemetry.armed)) return undefined
  if (!telemetry.armed) return afterDisarming(situation, isLaunching)
  if (isLaunching && telemetry.airborne === false && telemetry.activity !== 'mission') {
    // A launch that was cut short must not leave the propellers turning.
    return situation.control === 'released' ? undefined : { request: { kind: 'disarm' } }
  }
  const authority = settleAuthority(situation)
  return authority === 'conductor' ? decideByPhase(situation) : authority
}

function decideByPhase(situation: Situation): AircraftIntent | undefined {
  const { phase, isBusy } = situation.aircraft
  return isBusy ? undefined : PHASES[phase].decide?.(situation)
}
