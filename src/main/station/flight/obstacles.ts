import type { Trip } from '@shared/flight'
import { takeoffOf } from '@shared/plan/plan'
import { isMoving } from '../../conductor/places'
import type { Progress } from './progress'
import { rendezvousOf } from './rendezvous'

/** Vehicles report whole percents, rounded down. */
const BATTERY_STEP = 0.01

/** Why the plan would not start this trip yet. The operator may overrule it. */
export function obstacleTo(progress: Progress, { kind, index }: Trip): string | null {
  return kind === 'sortie' ? sortieObstacle(progress, index) : driveObstacle(progress, index)
}

function sortieObstacle(progress: Progress, index: number): string | null {
  const { takeoffUgv, landingUgv } = progress.plan.sorties[index]
  const ride = progress.drivesWhere(({ kind, sortie }) => kind === 'ride' && sortie === index).at(0)
  if (ride && !ride.isOver) return `${ride.name} has yet to bring the aircraft to its take-off point.`
  const deck = progress.ugvs.at(takeoffUgv)
  if (deck && isMoving(deck.telemetry)) return `${deck.name} is moving.`
  const { spareS } = rendezvousOf(progress, index)
  const isOtherLate = landingUgv !== takeoffUgv && spareS !== null && spareS < progress.project.settings.ugv.marginS
  return batteryObstacle(progress, index) ?? (isOtherLate ? 'The UGV that meets it is not yet near enough.' : null)
}

function driveObstacle(progress: Progress, index: number): string | null {
  const { plan, project, sorties, uav } = progress
  const { kind, ugv, sortie } = plan.drives[index]
  if (kind === 'ride') {
    const before = sortie > 0 ? sorties[sortie - 1] : undefined
    if (before && !before.isOver) return `${before.name} has yet to land on it.`
    if (uav?.telemetry.armed) return `${uav.name} is still armed.`
    const isSwapDue = project.settings.uav.recharge.kind === 'swap' && sortie < sorties.length
    return isSwapDue ? batteryObstacle(progress, sortie) : null
  }
  const launch = sorties.filter((_, at) => at <= sortie && plan.sorties[at].takeoffUgv === ugv).at(-1)
  if (!launch || launch.isOver) return null
  const hasClimbed = launch.status === 'underway' && launch.item > 0
  return hasClimbed ? null : `${launch.name} has yet to take off from it and climb.`
}

function batteryObstacle(progress: Progress, index: number): string | null {
  const needed = progress.chargeOf(takeoffOf(progress.plan.sorties[index]).batteryWh)
  const now = progress.uav?.telemetry.battery.fraction ?? null
  if (now === null || now >= needed - BATTERY_STEP - 1e-9) return null
  const verb = progress.project.settings.uav.recharge.kind === 'swap' ? 'Swap' : 'Charge'
  return `${verb} the battery: it has ${Math.round(100 * now)}%, and the plan needs ${Math.round(100 * needed)}%.`
}
