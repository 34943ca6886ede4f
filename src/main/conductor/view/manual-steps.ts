import { STALE_AFTER_MS } from '@shared/fleet'
import type { Step, StepAction, Trip } from '@shared/flight'
import { formatLatLon } from '@shared/geo/earth'
import { heldTrip, isOver, statusOf, tripName, tripsOf, vehicleFor } from '../manual-trips'
import { endOf } from '../places'
import type { Situation, VehicleView } from '../situation'
import { obstacleTo } from './manual-obstacles'

type Advice = Pick<Step, 'text' | 'actions'>

const OFF_MISSION = {
  holding: 'paused',
  guided: 'paused',
  manual: 'under manual control',
  returning: 'returning',
  landing: 'landing',
}

/** For an operator who flies by hand: what comes next for the aircraft, and for each UGV that has anywhere to drive. */
export function nextSteps(situation: Situation): Step[] {
  const { plan, project, ugvs } = situation
  const noun = project.settings.ugv.kind === 'truck' ? 'Truck' : 'UGV'
  const ugvSteps = ugvs.flatMap((_, ugv) => {
    const drives = tripsOf(plan, 'drive').filter(({ index }) => plan.drives[index].ugv === ugv)
    const name = ugvs.length > 1 ? `${noun} ${ugv + 1} of ${ugvs.length}` : noun
    return drives.length > 0 ? stepFor(situation, drives, name) : []
  })
  return [stepFor(situation, tripsOf(plan, 'sortie'), 'UAV'), ...ugvSteps]
}

/** `trips` are all of one vehicle's, and `standIn` is its name until it is connected. */
function stepFor(situation: Situation, trips: Trip[], standIn: string): Step {
  const linked = vehicleFor(situation, trips[0])
  const { id, name, vehicle } = linked
  const step = { subject: vehicle ? name : standIn, vehicleId: id }
  const left = trips.filter((trip) => !isOver(situation, trip))
  const next =
    left.find((trip) => statusOf(situation, trip) === 'underway') ??
    left.find(({ index }) => index === heldTrip(situation, linked)) ??
    left.at(0)
  if (!next) return { ...step, ...wait(`It has no more ${trips[0].kind}s.`) }
  return { ...step, ...(vehicle ? adviseConnected(situation, next, vehicle) : adviseUnconnected(situation, next)) }
}

function adviseConnected(situation: Situation, trip: Trip, vehicle: VehicleView): Advice {
  const name = tripName(situation.plan, trip)
  const status = statusOf(situation, trip)
  const { progress } = vehicle.transfers
  if (vehicle.contact.ageMs >= STALE_AFTER_MS) return wait('Nothing is heard from it. Check the radio.')
  if (status === 'underway') return adviseUnderway(situation, trip, vehicle)
  if (progress) return wait(`${progress.stage}…`)
  if (status === 'interrupted') {
    const actions = [action('upload', 'Upload it again', trip), action('markDone', 'Go on without it', trip)]
    return { text: `${name} ended early.`, actions }
  }
  if (heldTrip(situation, vehicleFor(situation, trip)) !== trip.index) {
    if (vehicle.state.telemetry.armed && trip.kind === 'sortie')
      return wait('It is armed, and on no sortie of this plan.')
    return { text: `${name} is next.`, actions: [action('upload', `Upload ${name.toLowerCase()}`, trip)] }
  }
  const obstacle = obstacleTo(situation, trip) ?? vehicle.blockerOf({ kind: 'start' })
  if (obstacle) return wait(`${name} is uploaded. ${obstacle}`)
  return { text: `${name} is uploaded and ready.`, actions: [action('start', `Start ${name.toLowerCase()}`, trip)] }
}

function adviseUnderway(situation: Situation, trip: Trip, { state }: VehicleView): Advice {
  const name = tripName(situation.plan, trip)
  const { activity } = state.telemetry
  if (activity === 'mission') {
    return wait(
      trip.kind === 'sortie' ? `Flying ${name.toLowerCase()}.` : `${name}: on its way ${whereTo(situation, trip)}.`,
    )
  }
  const text = `${name} is broken off: the vehicle is ${OFF_MISSION[activity]}.`
  return { text, actions: [action('resume', `Resume ${name.toLowerCase()}`, trip)] }
}

function adviseUnconnected(situation: Situation, trip: Trip): Advice {
  if (trip.kind === 'sortie' || situation.project.settings.ugv.kind !== 'truck') return wait('It is not connected.')
  const obstacle = obstacleTo(situation, trip)
  if (obstacle) return wait(`Stay parked. ${obstacle}`)
  const text = `Drive ${whereTo(situation, trip)}, at ${formatLatLon(endOf(situation.plan.drives[trip.index]))}.`
  return { text, actions: [action('markDone', 'It has arrived', trip)] }
}

function whereTo({ plan }: Situation, { index }: Trip): string {
  const { kind, sortie } = plan.drives[index]
  if (sortie === plan.sorties.length) return 'to the end'
  return `to the ${kind === 'ride' ? 'take-off' : 'landing'} of sortie ${sortie + 1}`
}

function wait(text: string): Advice {
  return { text, actions: [] }
}

function action(kind: StepAction['kind'], label: string, trip: Trip): StepAction {
  return { kind, label, trip }
}
