import { isAboard } from '../coordinator/decks'
import { drivesLeft } from '../coordinator/drive-goals'
import { stall, type AircraftIntent, type Question } from '../intents'
import { isAt } from '../places'
import { carrierOf, workDone, type Situation } from '../situation'
import { isSwapDue, levelNeeded } from './charging'

// The aircraft's time on a UGV, from a touchdown until it holds its next sortie.

export function riding(situation: Situation): AircraftIntent | undefined {
  const { levels, aircraft } = situation
  const carrier = carrierOf(situation)
  if (!isLastStop(situation) && !carrier.run) {
    if (levelNeeded(situation) > 1 + levels.reserve - levels.floor) {
      return { event: 'planLeft', problem: { code: 'drain-high', drain: aircraft.drain } }
    }
    if (isSwapDue(situation)) return { event: 'swapDue' }
  }
  if (hasRide(situation)) return watchRide(situation)
  if (!isLastStop(situation)) return { event: 'arrived' }
  if (!carrier.isParked) return undefined
  const isComplete = workDone(situation).gaps(0).length === 0
  return isComplete ? { event: 'allSurveyed' } : { event: 'planLeft', problem: { code: 'strips-missed' } }
}

/** Not before the ride is over: PX4 drops a fence that does not contain the place where it stands. */
export function uploading(situation: Situation): AircraftIntent | undefined {
  const { aircraft, setup } = situation
  if (holdsSortie(situation)) return { event: 'uploaded' }
  if (aircraft.vehicle?.transfers.progress || setup.isBusy || !setup.hasRecordedLists) return undefined
  return { request: { kind: 'upload' } }
}

export function holdsSortie({ aircraft: { vehicle, sortieFlight } }: Situation): boolean {
  const held = vehicle?.mission.verified
  return held?.mission === sortieFlight.mission && !held.started
}

export function isLastStop({ aircraft, plan }: Situation): boolean {
  return aircraft.sortie === plan.sorties.length
}

/** A swap always ends by the operator's word: a gauge cannot tell whether hands are clear of the propellers. */
export function swapQuestions({ aircraft: { swaps } }: Situation): Question[] {
  const yes: AircraftIntent = { event: 'swapped', task: 'declare-full', memory: { swaps: swaps + 1 } }
  return [{ id: `swap ${swaps}`, kind: 'swap', yes }]
}

/** A UGV that drove off from beside the aircraft could run it over. */
export function aboardQuestions(situation: Situation): Question[] {
  const { isSeen, launches } = situation.aircraft
  if (!isSeen || !hasRide(situation) || !carrierOf(situation).isParked || isAboard(situation)) return []
  return [{ id: `aboard ${launches}`, kind: 'aboard', yes: { memory: { isKnownAboard: true } } }]
}

function hasRide(situation: Situation): boolean {
  const drive = drivesLeft(situation, carrierOf(situation)).at(0)
  return drive?.kind === 'ride' && drive.sortie === situation.aircraft.sortie
}

function watchRide(situation: Situation): AircraftIntent | undefined {
  const { isLeftBehind, telemetry } = situation.aircraft
  const { index: ugv, trouble, isParked, position } = carrierOf(situation)
  if (trouble !== null) return { event: 'planLeft', problem: { code: 'ugv-trouble', ugv } }
  const isOffDeck = isLeftBehind || (isParked && !isAt(telemetry.position, position))
  return isOffDeck ? stall(situation, { code: 'left-behind', ugv }) : undefined
}
