import type { Vehicle } from '../../vehicle/vehicle'
import { percent } from '../levels'
import type { Operation } from '../operation'
import { isCharged, levelNeeded, levelToLaunch } from '../outlook'
import { nextDriveOf } from '../ugvs/errands'
import type { PhaseRules } from './phase'

// The aircraft's time on a UGV, from one touchdown to being ready for the next take-off.

export function beginStop(operation: Operation): void {
  const { levels, project, record } = operation
  if (isLastStop(operation)) return operation.enter('riding')
  if (levelNeeded(operation) > 1 + levels.reserve - levels.floor) {
    const problem = `The battery drains ${percent(record.drain - 1)} faster than planned, so the next sortie would not fit.`
    return operation.enter('replanning', { problem })
  }
  operation.enter(project.settings.uav.recharge.kind === 'swap' && !isCharged(operation) ? 'swapping' : 'riding')
}

/** A swap always ends by the operator's word: a gauge cannot tell whether hands are clear of the propellers. */
export const swapping: PhaseRules = {
  headline: () => 'Swap the battery',
  step: () => undefined,
  questions(operation) {
    const { edition, sortie } = operation.record
    const accept = (): void => {
      if (!isCharged(operation)) declareBatteryFull(operation)
      operation.enter('riding')
    }
    const text = `Sortie ${sortie + 1} needs ${percent(levelToLaunch(operation))}. Fit a full battery, and stand clear.`
    return [{ id: `swap ${edition.number} ${sortie}`, kind: 'swap', text, label: 'A full battery is in', accept }]
  },
}

export const riding: PhaseRules = {
  headline: (operation) =>
    isLastStop(operation) ? 'Riding to the end' : `Riding to sortie ${operation.record.sortie + 1}`,
  step(operation, uav) {
    const { carrier, record } = operation
    const drive = nextDriveOf(operation, carrier)
    const hasRide = drive?.kind === 'ride' && drive.sortie === record.sortie
    if (hasRide && carrier.record.trouble !== null) {
      return operation.enter('replanning', { problem: `${carrier.name} ${carrier.record.trouble}.` })
    }
    if (!isLastStop(operation)) return hasRide ? upload(operation, uav) : operation.enter('uploading')
    if (hasRide || !carrier.isParked) return
    if (operation.ledger.coverage.gaps(0).length === 0) operation.enter('finished')
    else operation.enter('replanning', { problem: 'Parts of some strips were missed.' })
  },
}

export const uploading: PhaseRules = {
  headline: ({ record }) => `Uploading sortie ${record.sortie + 1}`,
  step: (operation, uav) => (holdsSortie(operation, uav) ? operation.enter('charging') : upload(operation, uav)),
}

export const charging: PhaseRules = {
  headline: (operation) => `Charging to ${percent(levelToLaunch(operation))} for sortie ${operation.record.sortie + 1}`,
  step(operation, uav) {
    if (!isCharged(operation)) return
    if (!operation.record.isBatteryLatched || uav.state.autopilot === 'px4') return operation.enter('ready')
    operation.hand.run(async () => {
      const { outcome } = await uav.command({ kind: 'resetBattery', fraction: operation.battery })
      if (outcome !== 'unanswered') operation.ledger.update({ isBatteryLatched: false })
    })
  },
}

export function holdsSortie({ sortie }: Operation, { mission }: Vehicle): boolean {
  return mission.verified?.mission === sortie.flight.mission && !mission.verified.started
}

export function declareBatteryFull(operation: Operation): void {
  void operation.uav?.command({ kind: 'resetBattery', fraction: 1 }).catch(operation.handOptions.onFault)
}

function isLastStop({ record, plan }: Operation): boolean {
  return record.sortie === plan.sorties.length
}

function upload(operation: Operation, uav: Vehicle): void {
  if (holdsSortie(operation, uav) || uav.transfers.progress) return
  const { name, mission } = operation.sortie.flight
  operation.request(() => uav.upload(mission, { name, planId: null, index: null }))
}
