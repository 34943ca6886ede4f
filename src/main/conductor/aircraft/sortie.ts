import { touchdownOf } from '@shared/plan/plan'
import { onceAccepted, stall, type AircraftIntent } from '../intents'
import { gapM } from '../places'
import type { Situation } from '../situation'
import { bestDiversion, divertIfNeeded } from './diversion'

const BRAKED_MPS = 1.5
const AIMED_WITHIN_M = 0.1

export function flyOn(situation: Situation): AircraftIntent | undefined {
  const { flight, telemetry } = situation.aircraft
  if (flight.isOverhead) return { event: 'overhead' }
  // Until a restarted station hears the current item, the whole sortie would seem to lie ahead.
  return telemetry.currentItem === null ? undefined : divertIfNeeded(situation)
}

/** The aircraft is stopped first: firmware acts on each item as it arrives, and the diversion begins where it is. */
export function diverting(situation: Situation): AircraftIntent | undefined {
  const { ugvs, aircraft, setup } = situation
  const { vtolState, groundSpeedMps } = aircraft.telemetry
  if (!aircraft.vehicle?.state.isPaused) return { request: { kind: 'pause' } }
  const mayCircle = vtolState === 'fixedWing' || vtolState === 'toFixedWing'
  if ((!mayCircle && (groundSpeedMps ?? 0) > BRAKED_MPS) || setup.isBusy) return undefined
  const { diversion } = bestDiversion(situation) ?? {}
  if (!diversion) return stall(situation, { code: 'no-diversion' })

  const deck = diversion.ugv === null ? undefined : ugvs[diversion.ugv]
  const isAimed = deck?.isParked === true && gapM(deck.position, touchdownOf(diversion)) < AIMED_WITHIN_M
  return {
    record: { diversion: { ...diversion, isAimed } },
    request: { kind: 'upload' },
    after: onceAccepted({ request: { kind: 'divert' }, after: onceAccepted({ event: 'diverted' }) }),
  }
}
