import type { StepAction, Trip } from '@shared/flight'
import { station } from '../../station'
import { attempt } from '../../ui/toasts'
import { useCommands } from '../commands/store'
import { useFly } from '../store'

/** Uploading moves nothing, so it needs no confirmation. Starting and resuming ask first. */
export async function act(vehicleId: string | null, kind: StepAction['kind'], trip: Trip): Promise<void> {
  const { survey, vehicles } = useFly()
  const vehicle = vehicles.find(({ id }) => id === vehicleId)
  if (!survey) return
  if (kind === 'markDone') return void attempt(() => station.markDone(survey.planId, trip))
  if (!vehicle) return
  if (kind !== 'upload') return useCommands().ask(vehicle.id, { kind })
  await useCommands().report(vehicle.name, () => station.uploadTrip(vehicle.id, survey.planId, trip))
}
