import { formatLatLon } from '@shared/geo/earth'
import { HAZARD_WORDS } from '@shared/plan/report/failsafe-notices'
import { returnHazardOf } from '../aircraft/return-hazard'
import type { Problem, Trouble } from '../problems'
import { percent } from '../setup/levels'
import { carrierOf, type Situation } from '../situation'

const FIXED = {
  'taken-over': 'You have taken over.',
  aborted: 'The sortie was aborted.',
  'pause-too-long': 'The battery ran too low to stay paused.',
  'cannot-rejoin': 'The sortie cannot be rejoined from where the aircraft is.',
  'no-diversion': 'No diversion keeps out of the zones. Take over.',
  'off-start': 'The aircraft is not where this sortie begins.',
  'strips-missed': 'Parts of some strips were missed.',
  'gauge-unknown': 'The battery gauge has stopped reporting.',
  'gauge-not-set': 'The battery is charged, but its gauge could not be set. Restart the aircraft, and continue.',
  'voltage-fell':
    'The voltage fell as the motors started, so the battery has less than its gauge reads. It will charge first.',
}

export function describeProblem(problem: Problem, situation: Situation): string {
  const { ugvs } = situation
  switch (problem.code) {
    case 'mode-changed':
      return `${problem.byFailsafe ? 'A failsafe' : 'A pilot'} put the aircraft in ${problem.mode}, so the conductor has let go.`
    case 'ugv-trouble':
      return `${ugvs[problem.ugv].name} ${ugvs[problem.ugv].trouble}.`
    case 'ugv-late':
      return `${ugvs[problem.ugv].name} would not be there in time.`
    case 'ugv-elsewhere':
      return `${ugvs[problem.ugv].name} is not at the rendezvous.`
    case 'left-behind':
      return `The aircraft is not moving with ${ugvs[problem.ugv].name}, so the ride is halted. Put it on the deck, and continue.`
    case 'battery-short':
      return `The battery would be at ${percent(Math.max(0, problem.atTouchdown))} at the rendezvous.`
    case 'drain-high':
      return `The battery drains ${percent(problem.drain - 1)} faster than planned, so the next sortie would not fit.`
    case 'on-ground':
      return `The aircraft is on the ground${problem.at ? ` at ${formatLatLon(problem.at)}` : ''}. Put it on a UGV, and continue.`
    case 'cannot-plan': {
      const { name, trouble } = carrierOf(situation)
      const remedy = trouble === null ? '' : `${name} ${trouble}. Free it, and continue. `
      return `${remedy}The rest cannot be planned as things stand. ${problem.cause}`
    }
    case 'fault':
      return `The conductor met a fault, and has stopped: ${problem.cause}`
    case 'refused':
      return problem.cause
    default:
      return FIXED[problem.code]
  }
}

export function describeReturnHazard(situation: Situation): string | null {
  const hazard = returnHazardOf(situation)
  return hazard && `From here, the autopilot's straight return would ${HAZARD_WORDS[hazard]}.`
}

const TROUBLES: Record<Trouble['code'], string> = {
  stuck: 'is stuck',
  'driven-by-hand': 'is being driven by hand',
  'off-track': 'is off the track',
  'left-mission': 'has left its mission',
  'no-mission': 'cannot be sent',
  'upload-refused': 'will not take its mission',
  'start-refused': 'will not start',
  'stop-refused': 'will not stop',
}

/** In words that follow the UGV's name, with no full stop. */
export function describeTrouble(trouble: Trouble): string {
  const words = TROUBLES[trouble.code]
  if ('mode' in trouble) return `${words}, and is in ${trouble.mode}`
  return 'cause' in trouble ? `${words}. ${trouble.cause.replace(/\.$/, '')}` : words
}
