import type { Trip, TripStatus } from '@shared/flight'
import { driveName, type Plan } from '@shared/plan/plan'
import type { SurveyChanges } from './intents'
import type { Linked, Situation } from './situation'

// When the operator flies by hand, any sortie or drive may be flown, left out or flown again, so each has a status.

export function statusOf({ trips }: Situation, { kind, index }: Trip): TripStatus {
  return trips[kind][index] ?? 'waiting'
}

export function isOver(situation: Situation, trip: Trip): boolean {
  return ['done', 'skipped'].includes(statusOf(situation, trip))
}

export function tripsOf(plan: Plan, kind: Trip['kind']): Trip[] {
  return (kind === 'sortie' ? plan.sorties : plan.drives).map((_, index) => ({ kind, index }))
}

/** From the first upload of a sortie or start of a drive, until the last trip is over. */
export function isFlownByHand(situation: Situation): boolean {
  const { plan, trips } = situation
  const hasBegun = Object.keys(trips.sortie).length > 0 || Object.values(trips.drive).some((each) => each !== 'waiting')
  return hasBegun && ![...tripsOf(plan, 'sortie'), ...tripsOf(plan, 'drive')].every((trip) => isOver(situation, trip))
}

export function tripName(plan: Plan, { kind, index }: Trip): string {
  return kind === 'sortie' ? `Sortie ${index + 1}` : driveName(plan.drives[index], index)
}

/** The plan's UGVs are the connected ones in order of system id. */
export function vehicleFor({ plan, aircraft, ugvs }: Situation, { kind, index }: Trip): Linked {
  return kind === 'sortie' ? aircraft : ugvs[plan.drives[index].ugv]
}

/** The index of the plan's sortie or drive that a vehicle holds. */
export function heldTrip({ manualPlanId }: Situation, { vehicle }: Linked): number | null {
  const held = vehicle?.mission.status
  return held?.status === 'verified' && held.label.planId === manualPlanId ? held.label.index : null
}

/** Its vehicle holds another mission now. One that is only in doubt may still be the same. */
export function isReplaced(situation: Situation, trip: Trip): boolean {
  const linked = vehicleFor(situation, trip)
  return linked.vehicle?.mission.status.status === 'verified' && heldTrip(situation, linked) !== trip.index
}

/** A pilot may start a mission from a transmitter too. A rover still in AUTO from its last one has not started. */
export function startedTrip(situation: Situation, kind: Trip['kind'], linked: Linked, isGoing: boolean): Trip | null {
  const index = heldTrip(situation, linked)
  const { armed, activity } = linked.telemetry
  if (index === null || !armed || activity !== 'mission' || isOver(situation, { kind, index })) return null
  return isGoing || linked.vehicle?.mission.verified?.started ? { kind, index } : null
}

export function withStatuses(situation: Situation, changes: [Trip, TripStatus][]): SurveyChanges {
  const trips = { sortie: { ...situation.trips.sortie }, drive: { ...situation.trips.drive } }
  for (const [{ kind, index }, status] of changes) trips[kind][index] = status
  const drivesDone = [...situation.plan.drives.keys()].filter((index) =>
    ['done', 'skipped'].includes(trips.drive[index]),
  )
  return { surveyMemory: { trips }, survey: { drivesDone } }
}

/** The operator may take a survey up in the middle, so a start passes over whatever should have come before it. */
export function withStart(situation: Situation, trip: Trip): SurveyChanges {
  const skipped = tripsBefore(situation, trip).filter((each) =>
    ['waiting', 'interrupted'].includes(statusOf(situation, each)),
  )
  return withStatuses(situation, [...skipped.map((each): [Trip, TripStatus] => [each, 'skipped']), [trip, 'underway']])
}

function tripsBefore(situation: Situation, { kind, index }: Trip): Trip[] {
  const { drives } = situation.plan
  const allDrives = tripsOf(situation.plan, 'drive')
  if (kind === 'drive') return allDrives.slice(0, index).filter((each) => drives[each.index].ugv === drives[index].ugv)
  const leadsUp = ({ index: at }: Trip): boolean =>
    drives[at].sortie < index || (drives[at].sortie === index && drives[at].kind === 'ride')
  return [...tripsOf(situation.plan, 'sortie').slice(0, index), ...allDrives.filter(leadsUp)]
}
