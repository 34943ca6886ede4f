import type { Vehicle } from '../../vehicle/vehicle'
import { troubleAhead } from '../diversion'
import type { Operation } from '../operation'
import { outlookOf } from '../outlook'
import { gapM, isAt } from '../places'
import type { Escort } from '../ugvs/escort'
import type { PhaseRules } from './phase'
import { deckUnder } from './replanning'
import { divertIfNeeded } from './sortie'
import { beginStop } from './stop'

/** Further than this from the mission's landing, the landing is moved to where the UGV says that it is. */
const ON_THE_MARK_M = 0.5
/** A parked UGV's reported position wanders, and the landing does not chase that. */
const WANDER_M = 3
/** Any lower, and it is safer to finish the landing. */
const LEAST_WAVE_OFF_M = 3

export const waiting: PhaseRules = {
  headline: (operation) => `Waiting for ${deckOf(operation)?.name ?? 'the UGVs'} to park`,
  step(operation, uav) {
    const { flight, record } = operation
    const deck = deckOf(operation)
    if (!isAloft(operation, uav)) return operation.enter('landing')
    if (!deck) {
      if (operation.escorts.every(({ isSeen, isParked, record }) => !isSeen || isParked || record.run))
        land(operation, uav)
      return
    }
    // One that was last heard parked is better than the ground, and better than waving off a landing that has begun.
    const isKnown = deck.isSeen || flight.item >= flight.gate.landing || troubleAhead(operation) !== null
    if (isKnown && deck.isParked && outlookOf(operation).ugvInS === 0) {
      const offM = gapM(deck.position, flight.touchdown)
      if (offM <= (record.recovery?.isAimed ? WANDER_M : ON_THE_MARK_M)) return land(operation, uav)
      const problem = isAt(deck.position, flight.touchdown) ? record.problem : `${deck.name} is not at the rendezvous.`
      return operation.enter('diverting', { problem })
    }
    if (!divertIfNeeded(operation, uav) && flight.item >= flight.gate.lastHold) skipTo(operation, uav, flight.gate.hold)
  },
}

export const landing: PhaseRules = {
  headline: (operation) => `Landing on ${deckOf(operation)?.name ?? 'the ground'}`,
  step(operation, uav) {
    const { item, gate, touchdown } = operation.flight
    const deck = deckOf(operation)
    const hasLeft = deck?.isSeen && (!deck.isParked || gapM(deck.position, touchdown) > WANDER_M)
    const isHolding = item === gate.hold || item === gate.lastHold
    if (isAloft(operation, uav) && (hasLeft || isHolding)) operation.enter('waiting')
  },
}

/** However the flight ended, what comes next follows from where the aircraft is and what was covered. */
export function afterTouchdown(operation: Operation): void {
  const { record, levels, battery, sortie } = operation
  const { flight, passes, meter } = sortie
  const planned = operation.escorts[flight.ugv ?? 0]
  const carrier = operation.flight.ugv === null ? undefined : deckUnder(operation, deckOf(operation) ?? planned)
  const isAsPlanned = carrier === planned && isAt(planned.position, flight.touchdown) && !passes.hasPassesLeft
  operation.ledger.update({
    recovery: null,
    mark: null,
    drain: meter.drain,
    carrier: carrier?.index ?? record.carrier,
    isBatteryLatched: battery <= levels.failsafe + 0.01,
  })
  operation.forgetSortie()
  if (!isAsPlanned) return operation.enter('replanning')
  const met = operation.plan.drives.flatMap((drive, index) => (drive.sortie <= record.sortie ? index : []))
  operation.ledger.update({ sortie: record.sortie + 1, drivesDone: [...new Set([...record.drivesDone, ...met])] })
  beginStop(operation)
}

function deckOf({ flight, escorts }: Operation): Escort | undefined {
  return flight.ugv === null ? undefined : escorts[flight.ugv]
}

function isAloft({ flight }: Operation, uav: Vehicle): boolean {
  const { airborne, heightM } = uav.state.telemetry
  const overDeckM = flight.mission.home.altM + (heightM ?? 0) - flight.touchdown.altM
  return airborne !== false && (overDeckM > LEAST_WAVE_OFF_M || flight.item < flight.gate.landing)
}

function land(operation: Operation, uav: Vehicle): void {
  const { item, gate } = operation.flight
  operation.enter('landing')
  if (item < gate.landing) skipTo(operation, uav, gate.landing)
}

function skipTo(operation: Operation, uav: Vehicle, item: number): void {
  operation.request(async () => {
    const answer = await uav.command({ kind: 'skipTo', item })
    if (answer.outcome === 'accepted') operation.flight.item = item
    return answer
  })
}
