import { gapM, isAt } from '../places'
import type { LaunchObstacle } from '../problems'
import { carrierOf, deckOf, type Situation, type UgvState } from '../situation'
import { goalOf, hasReached, holdsMissionFor, isBoundFor } from './drive-goals'
import { outlookOf } from './outlook'

/** Any further apart, and the two receivers cannot tell the deck from the ground beside it. */
export const SURELY_ABOARD_M = 3
/** Further than this from the mission's landing, the landing is moved to where the UGV says that it is. */
const ON_THE_MARK_M = 0.5
/** A parked UGV's reported position wanders, and the landing does not chase that. */
const WANDER_M = 3

/** The UGV that the aircraft stands on or beside. Where two are as near, it is the expected one. */
export function deckUnder({ aircraft, ugvs }: Situation, expected: UgvState): UgvState | undefined {
  return [expected, ...ugvs].find((ugv) => !ugv.run && isAt(aircraft.telemetry.position, ugv.position))
}

export function isAboard(situation: Situation): boolean {
  const { telemetry, isKnownAboard } = situation.aircraft
  const { position } = carrierOf(situation)
  if (!telemetry.position) return false
  return isKnownAboard ? isAt(telemetry.position, position) : gapM(telemetry.position, position) <= SURELY_ABOARD_M
}

export function heightOverDeckM({ aircraft: { flight, telemetry } }: Situation): number {
  return flight.mission.home.altM + (telemetry.heightM ?? 0) - flight.touchdown.altM
}

/** What the UGVs have yet to do before the aircraft may take off. */
export function takeoffObstacle(situation: Situation): LaunchObstacle | null {
  const carrier = carrierOf(situation)
  const deck = deckOf(situation) ?? carrier
  const unseen = [carrier, deck].find(({ isSeen }) => !isSeen)
  if (unseen) return { code: 'ugv-unheard', ugv: unseen.index }
  if (!carrier.isParked) return { code: 'deck-moving', ugv: carrier.index }
  const { telemetry, flight } = situation.aircraft
  if (!isAt(telemetry.position, carrier.position) || !isAt(telemetry.position, flight.mission.home)) {
    return { code: 'off-start' }
  }
  const { ugvInS, arrivalS } = outlookOf(situation)
  if (ugvInS && !isReadyToLeave(situation, deck)) return { code: 'drive-not-loaded', ugv: deck.index }
  return deck !== carrier && (ugvInS ?? 0) > arrivalS ? { code: 'ugv-far', ugv: deck.index } : null
}

/** `misaimed` is a UGV that is parked and waiting, but not under the mission's landing. */
export function landingClearance(situation: Situation, deck: UgvState): 'granted' | 'misaimed' | 'withheld' {
  const { flight, diversion } = situation.aircraft
  if (!deck.isParked || outlookOf(situation).ugvInS !== 0) return 'withheld'
  return gapM(deck.position, flight.touchdown) <= (diversion?.isAimed ? WANDER_M : ON_THE_MARK_M)
    ? 'granted'
    : 'misaimed'
}

export function hasDeckLeft(situation: Situation): boolean {
  const deck = deckOf(situation)
  if (!deck?.isSeen) return false
  return !deck.isParked || gapM(deck.position, situation.aircraft.flight.touchdown) > WANDER_M
}

function isReadyToLeave(situation: Situation, ugv: UgvState): boolean {
  const goal = goalOf(situation, ugv)
  return !goal || !ugv.isRover || hasReached(ugv, goal.to) || isBoundFor(ugv, goal) || holdsMissionFor(ugv, goal)
}
