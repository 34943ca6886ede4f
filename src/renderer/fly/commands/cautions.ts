import { STALE_AFTER_MS, type VehicleCommand, type VehicleStatus } from '@shared/fleet'
import type { ManualSetup, Survey } from '@shared/flight'
import { courseBetween, type LatLon } from '@shared/geo/earth'

/** Wide enough for the GPS errors of both vehicles. */
const DECK_M = 15
const OVERHEAD_M = 40
const LOW_M = 20
const SINKING_MPS = -0.3

const MOVES: VehicleCommand['kind'][] = ['start', 'resume', 'goTo', 'return']

interface Scene {
  vehicles: VehicleStatus[]
  survey: Survey | null
}

/** What the operator must know before giving this command. */
export function cautions(vehicle: VehicleStatus, { kind }: VehicleCommand, { vehicles, survey }: Scene): string[] {
  const aircraft = vehicles.filter((other) => other.kind !== 'rover' && other.telemetry.armed)
  const movesDeck = vehicle.kind === 'rover' && MOVES.includes(kind)
  return [
    ...(movesDeck ? aircraft.map((each) => deckCaution(vehicle, each, survey)) : []),
    kind === 'start' ? missionCaution(vehicle, survey) : null,
    kind === 'start' && vehicle.role === 'uav' ? setupCaution(survey?.setup) : null,
    kind === 'return' && vehicle.role === 'uav' ? (survey?.returnWarning ?? null) : null,
  ].filter((caution) => caution !== null)
}

function deckCaution(ugv: VehicleStatus, aircraft: VehicleStatus, survey: Survey | null): string | null {
  const { name, role, telemetry, positionAgeMs } = aircraft
  const deck = ugv.telemetry.position
  if (!deck || !telemetry.position || (positionAgeMs ?? Infinity) >= STALE_AFTER_MS) {
    return `${name} is armed, and it is not known whether it is clear of ${ugv.name}.`
  }
  const isWithin = (limitM: number, place: LatLon): boolean => courseBetween(deck, place).distanceM <= limitM
  if (telemetry.airborne !== true && isWithin(DECK_M, telemetry.position)) {
    return `${name} is armed on the deck of ${ugv.name}.`
  }
  if (isWithin(OVERHEAD_M, telemetry.position)) {
    const isLanding = telemetry.activity === 'landing' || (telemetry.climbMps ?? 0) < SINKING_MPS
    if (isLanding) return `${name} is landing on ${ugv.name}.`
    if ((telemetry.heightM ?? 0) < LOW_M) return `${name} is low over ${ugv.name}.`
  }
  const rendezvous = role === 'uav' ? survey?.rendezvous : null
  const isAwaited = rendezvous?.ugvInS === 0 && isWithin(DECK_M, rendezvous.at)
  return isAwaited ? `${name} will land where ${ugv.name} is standing now.` : null
}

function missionCaution({ id, mission }: VehicleStatus, survey: Survey | null): string | null {
  if (mission.status !== 'verified') return null
  const { name, planId, index } = mission.label
  if (planId !== survey?.planId) return `${name} was uploaded from an earlier plan, not from the one on the map.`
  const trip = survey.trips.find((each) => each.vehicleId === id && each.index === index)
  return trip?.status === 'done' ? `${name} has already been completed.` : (trip?.obstacle ?? null)
}

function setupCaution(setup: ManualSetup | null | undefined): string | null {
  if (!setup) return null
  if (!setup.isChecked) return 'Its parameters are still being read.'
  const names = setup.failures.map(({ name }) => name.toLowerCase()).join(', ')
  return names ? `Its parameters do not suit the plan: ${names}. A failsafe or a Return may not fly as planned.` : null
}
