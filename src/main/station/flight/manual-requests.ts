import { InputError } from '@shared/errors'
import type { Answer } from '@shared/fleet'
import type { Trip } from '@shared/flight'
import { driveMission } from '@shared/mission/drive-mission'
import { sortieMission } from '@shared/mission/sortie-mission'
import type { Conductor } from '../../conductor/conductor'
import { statusOf, tripName, tripsOf, vehicleFor } from '../../conductor/manual-trips'
import type { VehicleSetup } from '../../conductor/setup/vehicle-setup'
import type { Situation } from '../../conductor/situation'
import type { Fleet } from '../fleet/fleet'

// What an operator who flies by hand asks of the station.

interface UploadOptions {
  fleet: Fleet
  setup: VehicleSetup
  vehicleId: string
  warn(text: string): void
  /** Has the conductor take a step. */
  step(): void
}

export async function uploadTrip(conductor: Conductor, trip: Trip, options: UploadOptions): Promise<Answer> {
  const { fleet, setup, vehicleId, warn, step } = options
  const { situation } = conductor
  const { project, plan, manualPlanId } = situation
  const name = nameOfIdle(situation, trip)
  if (vehicleFor(situation, trip).id !== vehicleId) throw new InputError(`${name} is not for that vehicle.`)
  const mission = (trip.kind === 'sortie' ? sortieMission : driveMission)(project, plan, trip.index)
  const isNoted = await setup.noteUpload(fleet.vehicle(vehicleId), mission)
  if (!isNoted) return { outcome: 'blocked', text: `${setup.problem}` }
  await setup.whenIdle()
  const answer = await fleet.upload(vehicleId, mission, { name, planId: manualPlanId, index: trip.index })
  if (answer.outcome !== 'accepted') return answer
  if (mission.warning) warn(mission.warning)
  conductor.setStatus(trip, 'waiting')
  // The step begins to read the parameters, and a Start is refused until that is over.
  for (step(); setup.isBusy; step()) await setup.whenIdle()
  return answer
}

export function markDone(conductor: Conductor, trip: Trip): void {
  const { situation } = conductor
  nameOfIdle(situation, trip)
  conductor.setStatus(trip, statusOf(situation, trip) === 'interrupted' ? 'skipped' : 'done')
}

/** Refuses a trip that is not the plan's, or is under way. */
function nameOfIdle(situation: Situation, trip: Trip): string {
  const { kind, index } = trip
  if (index >= tripsOf(situation.plan, kind).length) throw new InputError(`The plan has no ${kind} ${index + 1}.`)
  const name = tripName(situation.plan, trip)
  if (statusOf(situation, trip) === 'underway') throw new InputError(`${name} is under way.`)
  return name
}
