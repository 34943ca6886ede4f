import { touchdownOf } from '@shared/plan/plan'
import { isPaused } from '../../vehicle/commands/pilot'
import type { Vehicle } from '../../vehicle/vehicle'
import { bestDiversion, isSameLanding, troubleAhead, type PricedDiversion } from '../diversion'
import type { Operation } from '../operation'
import { gapM } from '../places'
import type { PhaseRules } from './phase'

/** It goes on surveying while the way down would leave the reserve and this much hovering. */
const IN_HAND_S = 15
const BRAKED_MPS = 1.5
const AIMED_WITHIN_M = 0.1

export const surveying: PhaseRules = {
  headline: ({ flight }) => `Flying ${flight.name.toLowerCase()}`,
  step: flyOn,
}

export const returning: PhaseRules = {
  headline: ({ flight, escorts }) =>
    flight.ugv === null ? 'Making for open ground' : `Returning to ${escorts[flight.ugv].name}`,
  step: flyOn,
}

/** The aircraft is stopped first: firmware acts on each item as it arrives, and the way down begins where it is. */
export const diverting: PhaseRules = {
  headline: () => 'Choosing where to land',
  step(operation, uav) {
    const { vtolState, groundSpeedMps } = uav.state.telemetry
    if (!isPaused(uav.state)) return operation.request(() => uav.command({ kind: 'pause' }))
    const mayCircle = vtolState === 'fixedWing' || vtolState === 'toFixedWing'
    if (!mayCircle && (groundSpeedMps ?? 0) > BRAKED_MPS) return
    const { recovery } = bestDiversion(operation, uav) ?? {}
    if (!recovery) return operation.stall('No way down keeps out of the zones. Take over.')

    const deck = recovery.ugv === null ? undefined : operation.escorts[recovery.ugv]
    const isAimed = deck?.isParked === true && gapM(deck.position, touchdownOf(recovery)) < AIMED_WITHIN_M
    operation.ledger.update({ recovery: { ...recovery, isAimed } })
    const { name, mission } = operation.flight
    uav.transfers.cancel()
    operation.request(async () => {
      const uploaded = await uav.upload(mission, { name, planId: null, index: null }, { inFlight: true })
      if (uploaded.outcome !== 'accepted') return uploaded
      const started = await uav.command({ kind: 'divert' })
      if (started.outcome === 'accepted') operation.enter('returning')
      return started
    })
  },
}

/** Breaks off if the flight cannot be finished, but no sooner than it must. Tells whether it did. */
export function divertIfNeeded(operation: Operation, uav: Vehicle): boolean {
  const problem = troubleAhead(operation)
  const diversion = problem !== null && operation.isTimeToReconsider() ? bestDiversion(operation, uav) : undefined
  if (!diversion) return false
  const isSurveying = operation.record.phase === 'surveying' && operation.sortie.passes.hasPassesLeft
  const mayGoOn = isSurveying ? hasInHand(operation, diversion) : isSameLanding(operation, diversion)
  if (!mayGoOn) operation.enter('diverting', { problem })
  return !mayGoOn
}

export function hasInHand(operation: Operation, { recovery, battery }: PricedDiversion): boolean {
  return recovery.ugv !== null && battery > operation.levels.reserve + operation.hoverFraction(IN_HAND_S)
}

function flyOn(operation: Operation, uav: Vehicle): void {
  if (operation.flight.isOverhead) operation.enter('waiting')
  else divertIfNeeded(operation, uav)
}
