import { STALE_AFTER_MS, type VehicleStatus } from '@shared/fleet'
import type { Step, StepAction } from '@shared/flight'
import { formatLatLon } from '@shared/geo/earth'
import { obstacleTo } from './obstacles'
import type { Progress } from './progress'
import type { TripProgress } from './trip-progress'

type Advice = Pick<Step, 'text' | 'actions'>

/** What comes next for the aircraft, and for each UGV that has anywhere to drive. */
export function nextSteps(progress: Progress): Step[] {
  const { plan, project, uav, ugvs } = progress
  const ugvSteps = plan.ugvStarts.flatMap((_, index) => {
    const drives = progress.drivesWhere(({ ugv }) => ugv === index)
    const noun = project.settings.ugv.kind === 'truck' ? 'Truck' : 'UGV'
    const name = plan.ugvStarts.length > 1 ? `${noun} ${index + 1} of ${plan.ugvStarts.length}` : noun
    return drives.length > 0 ? stepFor(progress, drives, ugvs.at(index), name) : []
  })
  return [stepFor(progress, progress.sorties, uav, 'UAV'), ...ugvSteps]
}

function stepFor(progress: Progress, trips: TripProgress[], vehicle: VehicleStatus | undefined, name: string): Step {
  const left = trips.filter(({ isOver }) => !isOver)
  const next =
    left.find(({ status }) => status === 'underway') ??
    left.find((trip) => vehicle && trip.isHeldBy(vehicle)) ??
    left.at(0)
  const advice = !next
    ? wait(`It has no more ${trips[0].trip.kind}s.`)
    : vehicle
      ? adviseConnected(progress, next, vehicle)
      : adviseUnconnected(progress, next)
  return { subject: vehicle?.name ?? name, vehicleId: vehicle?.id ?? null, ...advice }
}

function adviseConnected(progress: Progress, next: TripProgress, vehicle: VehicleStatus): Advice {
  const { name, status, trip } = next
  if (vehicle.ageMs >= STALE_AFTER_MS) return wait('Nothing is heard from it. Check the radio.')
  if (status === 'underway') return adviseUnderway(progress, next, vehicle)
  if (vehicle.transfer) return wait(`${vehicle.transfer.stage}…`)
  if (status === 'interrupted') {
    const actions = [action('upload', 'Upload it again', next), action('markDone', 'Go on without it', next)]
    return { text: `${name} ended early.`, actions }
  }
  if (!next.isHeldBy(vehicle)) {
    if (vehicle.telemetry.armed && trip.kind === 'sortie') return wait('It is armed, and on no sortie of this plan.')
    return { text: `${name} is next.`, actions: [action('upload', `Upload ${name.toLowerCase()}`, next)] }
  }
  const obstacle = obstacleTo(progress, trip) ?? vehicle.startBlocker
  if (obstacle) return wait(`${name} is uploaded. ${obstacle}`)
  return { text: `${name} is uploaded and ready.`, actions: [action('start', `Start ${name.toLowerCase()}`, next)] }
}

function adviseUnderway(progress: Progress, next: TripProgress, { telemetry }: VehicleStatus): Advice {
  const { name, trip } = next
  if (telemetry.activity === 'mission') {
    return wait(
      trip.kind === 'sortie' ? `Flying ${name.toLowerCase()}.` : `${name}: on its way ${goalOf(progress, next)}.`,
    )
  }
  const doing = {
    holding: 'paused',
    guided: 'paused',
    manual: 'under manual control',
    returning: 'returning',
    landing: 'landing',
  }
  const text = `${name} is broken off: the vehicle is ${doing[telemetry.activity]}.`
  return { text, actions: [action('resume', `Resume ${name.toLowerCase()}`, next)] }
}

function adviseUnconnected(progress: Progress, next: TripProgress): Advice {
  const { trip } = next
  if (trip.kind === 'sortie' || progress.project.settings.ugv.kind !== 'truck') return wait('It is not connected.')
  const obstacle = obstacleTo(progress, trip)
  if (obstacle) return wait(`Stay parked. ${obstacle}`)
  const { path } = progress.plan.drives[trip.index]
  const text = `Drive ${goalOf(progress, next)}, at ${formatLatLon(path[path.length - 1])}.`
  return { text, actions: [action('markDone', 'It has arrived', next)] }
}

function goalOf({ plan }: Progress, { trip }: TripProgress): string {
  const { kind, sortie } = plan.drives[trip.index]
  if (sortie === plan.sorties.length) return 'to the end'
  return `to the ${kind === 'ride' ? 'take-off' : 'landing'} of sortie ${sortie + 1}`
}

function wait(text: string): Advice {
  return { text, actions: [] }
}

function action(kind: StepAction['kind'], label: string, { trip }: TripProgress): StepAction {
  return { kind, label, trip }
}
