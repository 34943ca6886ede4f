import type { LatLon } from '@shared/geo/earth'
import { lastHoldS } from '@shared/mission/gate'
import { FINAL_DESCENT } from '@shared/plan/flight/aircraft'
import type { Drive } from '@shared/plan/plan'
import { gapM, gapToPathM, isAt, isMoving } from '../places'
import type { Situation, UgvState } from '../situation'
import { heightOverDeckM, isAboard, SURELY_ABOARD_M } from './decks'
import { launchBefore, type DriveGoal } from './drive-goals'

/** A UGV halts this far from where an aircraft may be: the two vehicles' size and GPS error, and its time to stop. */
const KEEP_OFF = { metres: 12, seconds: 3 }
/** An aircraft that is slower than this has ended its return, and is about to come down. */
const SETTLING_MPS = 3
const PARKED_AHEAD_S = 8
/** A rover strays from its path, and cuts its corners. */
const PASSING_M = 5

/** Whether a UGV may move towards its goal now. Nothing else lets one move. */
export function isClearToDrive(situation: Situation, ugv: UgvState, goal: DriveGoal): boolean {
  const { aircraft, control } = situation
  // Until a restarted station hears the aircraft, nobody knows whether it is on the deck.
  if (aircraft.isRecalled && !ugv.run) return false
  const isDue = goal.drive ? isDriveDue(situation, ugv, goal.drive) : aircraft.phase !== 'landing'
  if (!isDue || couldHitAircraft(situation, ugv, goal.to)) return false
  return control === 'released' ? isAwaited(situation, ugv) : control === 'conducting'
}

/** By hand, a UGV may be sent at any time, so an aircraft that has already landed can be ahead of it too. */
export function mustStopShort(situation: Situation, ugv: UgvState, path: LatLon[]): boolean {
  const { position } = situation.aircraft.telemetry
  const isNear = position !== null && gapM(ugv.position, position) <= keepOffOf(situation)
  return (isNear && isAircraftOnPath(situation, ugv, path)) || couldHitAircraft(situation, ugv, path[path.length - 1])
}

/** It was last seen on the ground, off this UGV's deck, where the UGV would drive. */
export function isAircraftOnPath({ aircraft }: Situation, ugv: UgvState, path: LatLon[]): boolean {
  const { position, airborne } = aircraft.telemetry
  if (!position || airborne !== false || isMoving(aircraft.telemetry)) return false
  return gapM(position, ugv.position) > SURELY_ABOARD_M && gapToPathM(position, path) <= PASSING_M
}

function keepOffOf({ project }: Situation): number {
  return KEEP_OFF.metres + KEEP_OFF.seconds * project.settings.ugv.speedMps
}

/** A ride needs the aircraft disarmed on the deck. A drive needs it to have left this UGV and climbed. */
function isDriveDue(situation: Situation, ugv: UgvState, drive: Drive): boolean {
  const { phase, sortie, telemetry, isSeen } = situation.aircraft
  if (drive.kind === 'ride') {
    const isLoaded = ugv.run !== null || (isSeen && isAboard(situation))
    return phase === 'riding' && drive.sortie === sortie && !telemetry.armed && isLoaded
  }
  const launch = launchBefore(situation.plan, drive)
  return launch < sortie || (launch === sortie && (phase === 'surveying' || phase === 'waiting'))
}

/** With the aircraft in other hands, only a UGV that is already on its way to meet it goes on. */
function isAwaited({ aircraft }: Situation, ugv: UgvState): boolean {
  if (!ugv.run || !aircraft.isInAir || aircraft.flight.ugv !== ugv.index) return false
  return aircraft.telemetry.activity === 'mission' || aircraft.telemetry.activity === 'returning'
}

/** The aircraft may come down without its UGV: at the end of its holds, or by a failsafe. */
function couldHitAircraft(situation: Situation, ugv: UgvState, to: LatLon): boolean {
  const { aircraft } = situation
  if (!aircraft.isInAir) return false
  const keepOffM = keepOffOf(situation)
  const { position } = aircraft.telemetry
  if (!aircraft.isSeen || !position) {
    return gapM(ugv.position, aircraft.flight.touchdown) <= keepOffM && mayHaveLandedUnheard(situation)
  }
  if (!isComingDown(situation) || gapM(ugv.position, position) > keepOffM) return false
  const parksFirst = ugv.run && isAt(position, to) && ugv.runLeftS + PARKED_AHEAD_S < secondsToGround(situation)
  return !parksFirst
}

function mayHaveLandedUnheard({ aircraft: { vehicle, telemetry, flight }, project }: Situation): boolean {
  const keptToMission = telemetry.activity === 'mission' && flight.item < flight.gate.landing
  if (!vehicle || !keptToMission) return true
  return vehicle.contact.ageMs / 1000 > flight.left.arrivalS + lastHoldS(project.settings.uav)
}

function isComingDown({ aircraft: { telemetry, flight } }: Situation): boolean {
  if (telemetry.airborne === false) return true
  if (telemetry.activity === 'mission') return flight.item >= flight.gate.landing
  const isEnding = telemetry.activity === 'returning' || telemetry.activity === 'landing'
  return isEnding && (telemetry.groundSpeedMps ?? 0) < SETTLING_MPS
}

function secondsToGround(situation: Situation): number {
  const heightM = heightOverDeckM(situation)
  const slowM = Math.min(heightM, FINAL_DESCENT.heightM)
  return slowM / FINAL_DESCENT.speedMps + (heightM - slowM) / situation.project.settings.uav.descentMps
}
