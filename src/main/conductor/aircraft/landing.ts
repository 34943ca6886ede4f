import { hasDeckLeft, heightOverDeckM, landingClearance } from '../coordinator/decks'
import type { AircraftIntent } from '../intents'
import { isAt } from '../places'
import { deckOf, type Situation } from '../situation'
import { breakOff, divertIfNeeded, problemAhead } from './diversion'

/** Any lower, and it is safer to finish the landing. */
const LEAST_WAVE_OFF_M = 3

export function waiting(situation: Situation): AircraftIntent | undefined {
  const { item, gate, touchdown } = situation.aircraft.flight
  const deck = deckOf(situation)
  if (!isAloft(situation)) return { event: 'cleared' }
  if (!deck) {
    const isSettled = situation.ugvs.every(({ isSeen, isParked, run }) => !isSeen || isParked || run)
    return isSettled ? land(situation) : undefined
  }
  // One that was last heard parked is better than the ground, and better than waving off a landing that has begun.
  const isKnown = deck.isSeen || item >= gate.landing || problemAhead(situation) !== null
  const clearance = isKnown ? landingClearance(situation, deck) : 'withheld'
  if (clearance === 'granted') return land(situation)
  if (clearance === 'misaimed') {
    return isAt(deck.position, touchdown)
      ? { event: 'brokenOff' }
      : breakOff({ code: 'ugv-elsewhere', ugv: deck.index })
  }
  const holdAgain: AircraftIntent = { request: { kind: 'skipTo', item: gate.hold } }
  return divertIfNeeded(situation) ?? (item >= gate.lastHold ? holdAgain : undefined)
}

export function landing(situation: Situation): AircraftIntent | undefined {
  const { item, gate } = situation.aircraft.flight
  const isHolding = item < gate.landing
  return isAloft(situation) && (isHolding || hasDeckLeft(situation)) ? { event: 'wavedOff' } : undefined
}

function isAloft(situation: Situation): boolean {
  const { telemetry, flight } = situation.aircraft
  if (telemetry.airborne === false) return false
  return heightOverDeckM(situation) > LEAST_WAVE_OFF_M || flight.item < flight.gate.landing
}

function land({ aircraft: { flight } }: Situation): AircraftIntent {
  const { item, gate } = flight
  return { event: 'cleared', request: item < gate.landing ? { kind: 'skipTo', item: gate.landing } : undefined }
}
