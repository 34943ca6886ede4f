import type { Trip } from '@shared/flight'
import { takeoffOf } from '@shared/plan/plan'
import { isAircraftOnPath } from '../coordinator/drive-clearance'
import { launchBefore } from '../coordinator/drive-goals'
import { plannedUgvInS } from '../coordinator/outlook'
import { isOver, tripName, tripsOf } from '../manual-trips'
import { isMoving } from '../places'
import { percent } from '../setup/levels'
import { fractionOf, type Situation } from '../situation'

/** Vehicles report whole percents, rounded down. */
const BATTERY_STEP = 0.01

/** Why the plan would not start this trip yet. The operator may overrule it. */
export function obstacleTo(situation: Situation, { kind, index }: Trip): string | null {
  return kind === 'sortie' ? sortieObstacle(situation, index) : driveObstacle(situation, index)
}

function sortieObstacle(situation: Situation, index: number): string | null {
  const { plan, ugvs } = situation
  const ride = tripsOf(plan, 'drive').find(
    ({ index: at }) => plan.drives[at].kind === 'ride' && plan.drives[at].sortie === index,
  )
  if (ride && !isOver(situation, ride)) {
    return `${tripName(plan, ride)} has yet to bring the aircraft to its take-off point.`
  }
  const deck = ugvs[plan.sorties[index].takeoffUgv]
  if (isMoving(deck.telemetry)) return `${deck.name} is moving.`
  const isLate = isOtherUgvLate(situation, index)
  return batteryObstacle(situation, index) ?? (isLate ? 'The UGV that meets it is not yet near enough.' : null)
}

function isOtherUgvLate(situation: Situation, index: number): boolean {
  const sortie = situation.plan.sorties[index]
  const ugvInS = plannedUgvInS(situation, index)
  if (sortie.landingUgv === sortie.takeoffUgv || !ugvInS) return false
  const flightS = sortie.legs[sortie.legs.length - 1].points[0].timeS - takeoffOf(sortie).timeS
  return flightS - ugvInS < situation.project.settings.ugv.marginS
}

function driveObstacle(situation: Situation, index: number): string | null {
  const { plan, project, aircraft } = situation
  const { kind, sortie, ugv, path } = plan.drives[index]
  if (isAircraftOnPath(situation, situation.ugvs[ugv], path))
    return `${aircraft.name} is on the ground in its way. Put it on the deck first.`
  if (kind === 'ride') {
    const hasLanded = sortie === 0 || isOver(situation, { kind: 'sortie', index: sortie - 1 })
    if (!hasLanded) return `Sortie ${sortie} has yet to land on it.`
    if (aircraft.telemetry.armed) return `${aircraft.name} is still armed.`
    const isSwapDue = project.settings.uav.recharge.kind === 'swap' && sortie < plan.sorties.length
    return isSwapDue ? batteryObstacle(situation, sortie) : null
  }
  const launch = launchBefore(plan, plan.drives[index])
  if (launch < 0 || isOver(situation, { kind: 'sortie', index: launch })) return null
  const hasClimbed = aircraft.sortie === launch && aircraft.phase === 'surveying'
  return hasClimbed ? null : `Sortie ${launch + 1} has yet to take off from it and climb.`
}

function batteryObstacle(situation: Situation, index: number): string | null {
  const needed = fractionOf(situation, takeoffOf(situation.plan.sorties[index]).batteryWh)
  const { charge } = situation.aircraft.battery
  if (charge === null || charge >= needed - BATTERY_STEP - 1e-9) return null
  const verb = situation.project.settings.uav.recharge.kind === 'swap' ? 'Swap' : 'Charge'
  return `${verb} the battery: it has ${percent(charge)}, and the plan needs ${percent(needed)}.`
}
