import type { AircraftIntent } from '../intents'
import type { Problem } from '../problems'
import type { Situation } from '../situation'
import { breakOff, hasInHand, reconsider } from './diversion'

// Who has the aircraft while it is armed: the conductor, the operator's pause, or a pilot.

/** `conductor` leaves the decision to the phase. */
export function settleAuthority(situation: Situation): 'conductor' | AircraftIntent | undefined {
  const { control, aircraft } = situation
  const { vehicle, telemetry, handedBackIn, mustRejoin, phase } = aircraft
  if (control === 'released' || !vehicle) return undefined
  if (handedBackIn !== null && telemetry.mode !== handedBackIn) return { memory: { handedBackIn: null } }
  if (isTakenOver(situation)) {
    return release({ code: 'mode-changed', mode: telemetry.mode, byFailsafe: vehicle.state.failsafe })
  }
  if (aircraft.isBusy) return undefined
  if (control === 'paused') return vehicle.state.mayBeFlying ? keepPaused(situation) : undefined
  if (telemetry.activity !== 'mission' && phase !== 'diverting') return rejoin(situation)
  return mustRejoin ? { memory: { mustRejoin: false } } : 'conductor'
}

export function release(problem: Problem): AircraftIntent {
  return { task: 'interrupt', survey: { control: 'released' }, memory: { autoLaunch: false }, problem }
}

function isTakenOver({ control, aircraft }: Situation): boolean {
  const { vehicle, telemetry, phase, handedBackIn, hasSeenPause, mustRejoin } = aircraft
  if (handedBackIn !== null || !vehicle?.state.mayBeFlying) return false
  if (telemetry.activity === 'mission') return control === 'paused' && hasSeenPause
  const isOurPause = control === 'paused' || phase === 'diverting' || mustRejoin
  return !(vehicle.state.isPaused && isOurPause)
}

/** A pause ends when the battery leaves no choice. */
function keepPaused(situation: Situation): AircraftIntent | undefined {
  const { vehicle, hasSeenPause } = situation.aircraft
  if (!vehicle?.state.isPaused) return { memory: { hasSeenPause: false }, request: { kind: 'pause' } }
  if (!hasSeenPause) return { memory: { hasSeenPause: true } }
  return reconsider(situation, (diversion) => {
    if (hasInHand(situation, diversion)) return undefined
    return { ...breakOff({ code: 'pause-too-long' }), survey: { control: 'conducting' } }
  })
}

/** The autopilot flies straight to its next waypoint, so that is allowed only where no zone is in the way. */
function rejoin({ aircraft, diversionPlanner }: Situation): AircraftIntent | undefined {
  const { vehicle, telemetry, flight } = aircraft
  if (!telemetry.position || !vehicle?.state.mayBeFlying) return undefined
  const mayResume =
    vehicle.blockerOf({ kind: 'resume' }) === null &&
    diversionPlanner.isClear(telemetry.position, flight.route[flight.checkpoint])
  return mayResume ? { request: { kind: 'resume' } } : breakOff({ code: 'cannot-rejoin' })
}
