import type { Trip, TripState, TripStatus } from '@shared/flight'
import { drivesLeft } from '../coordinator/drive-goals'
import { heldTrip, statusOf, tripName, tripsOf, vehicleFor } from '../manual-trips'
import type { Situation } from '../situation'
import { obstacleTo } from './manual-obstacles'

/** Every sortie and drive: of the plan that awaits approval, if one does. */
export function tripStates(situation: Situation): TripState[] {
  const plan = situation.proposal?.plan ?? situation.plan
  return [...tripsOf(plan, 'sortie'), ...tripsOf(plan, 'drive')].map((trip) => ({
    ...trip,
    name: tripName(plan, trip),
    ...(situation.manualPlanId === null
      ? { status: conductedStatus(situation, trip), vehicleId: null, obstacle: null }
      : byHand(situation, trip)),
  }))
}

function byHand(situation: Situation, trip: Trip): Pick<TripState, 'status' | 'vehicleId' | 'obstacle'> {
  const status = statusOf(situation, trip)
  const linked = vehicleFor(situation, trip)
  const isNext = heldTrip(situation, linked) === trip.index && status !== 'underway'
  return { status, vehicleId: linked.id, obstacle: isNext ? obstacleTo(situation, trip) : null }
}

function conductedStatus(situation: Situation, { kind, index }: Trip): TripStatus {
  const { proposal, aircraft, drivesDone, ugvs } = situation
  if (proposal) return 'waiting'
  if (kind === 'drive') {
    if (drivesDone.includes(index)) return 'done'
    const isRunning = ugvs.some((ugv) => ugv.run && drivesLeft(situation, ugv).at(0)?.index === index)
    return isRunning && !aircraft.diversion ? 'underway' : 'waiting'
  }
  if (index !== aircraft.sortie) return index < aircraft.sortie ? 'done' : 'waiting'
  const isBrokenOff = aircraft.diversion !== null || aircraft.phase === 'replanning'
  if (isBrokenOff && aircraft.launches > 0) return 'interrupted'
  return aircraft.isInAir ? 'underway' : 'waiting'
}
