import type { Vehicle } from '../../vehicle/vehicle'
import type { Operation } from '../operation'
import { isCharged, outlookOf } from '../outlook'
import { isAt } from '../places'
import { navigationProblem } from '../preflight/checks'
import { errandOf } from '../ugvs/errands'
import type { PhaseRules } from './phase'
import { holdsSortie } from './stop'

const OFF_PLAN = 'The aircraft is not where this sortie begins.'

export const ready: PhaseRules = {
  headline: (operation) => obstacleToLaunch(operation) ?? `Sortie ${operation.record.sortie + 1} is ready`,
  step(operation, uav) {
    const { flight, escorts } = operation
    const meeting = escorts[flight.ugv ?? 0]
    if (!holdsSortie(operation, uav)) return operation.enter('uploading')
    if (!isCharged(operation)) return operation.enter('charging')
    if (outlookOf(operation).ugvInS === null) {
      return operation.enter('replanning', { problem: `${meeting.name} ${meeting.record.trouble}.` })
    }
    if (obstacleToLaunch(operation) === OFF_PLAN) return operation.enter('replanning', { problem: OFF_PLAN })
    if (operation.autoLaunch && obstacleToLaunch(operation) === null) launch(operation, uav)
  },
  questions(operation) {
    const { uav, record, flight, launches } = operation
    if (!uav || operation.autoLaunch || obstacleToLaunch(operation) !== null) return []
    const minutes = Math.ceil((flight.touchdown.timeS - flight.route[0].timeS) / 60)
    const text = `${flight.name} takes ${minutes} min. The aircraft will arm and take off, and the UGV will then drive off to meet it.`
    const id = `launch ${record.edition.number} ${record.sortie} ${launches}`
    return [{ id, kind: 'launch', text, label: 'Take off', accept: () => launch(operation, uav) }]
  },
}

export const takeoff: PhaseRules = {
  headline: ({ flight }) => `${flight.name}: taking off`,
  step(operation, uav) {
    const { item, route } = operation.flight
    // The height shows that the item is not left from the last mission.
    if (item > 0 && (uav.state.telemetry.heightM ?? 0) > route[1].heightM / 2) operation.enter('surveying')
  },
}

/** An approval is good for one attempt. The journal has it before the vehicle does, so no restart can repeat it. */
function launch(operation: Operation, uav: Vehicle): void {
  operation.launches++
  operation.enter('takeoff', { mark: null, problem: null })
  operation.hand.run(async () => {
    const { outcome, text } = await uav.command({ kind: 'start' })
    if (outcome === 'accepted') return
    operation.autoLaunch = false
    operation.ledger.update({ problem: text })
  })
}

function obstacleToLaunch(operation: Operation): string | null {
  const { uav, carrier, flight, escorts, hand } = operation
  if (!uav?.state.isSeen) return 'Waiting to hear the aircraft'
  const meeting = escorts[flight.ugv ?? 0]
  const unseen = [carrier, meeting].find(({ isSeen }) => !isSeen)
  if (unseen) return `Waiting to hear ${unseen.name}`
  if (!carrier.isParked) return `Waiting for ${carrier.name} to stand still`
  const { position, armed } = uav.state.telemetry
  if (!isAt(position, carrier.position) || !isAt(position, flight.mission.home)) return OFF_PLAN
  if (armed) return 'Waiting for the aircraft to be disarmed'
  const errand = errandOf(operation, meeting)
  const { ugvInS, arrivalS } = outlookOf(operation)
  if (errand && ugvInS && !meeting.isReadyFor(errand)) return `Uploading ${errand.name.toLowerCase()}`
  if (meeting !== carrier && (ugvInS ?? 0) > arrivalS) return `Waiting for ${meeting.name} to get nearer its rendezvous`
  return navigationProblem(uav) ?? uav.blockerOf({ kind: 'start' }) ?? (hand.isBusy ? 'Waiting for the aircraft' : null)
}
