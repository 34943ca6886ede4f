import { sumBy } from '@shared/collections'
import type { Alert } from '@shared/fleet'
import type { Rendezvous } from '@shared/flight'
import { takeoffOf, touchdownOf, type Sortie } from '@shared/plan/plan'
import { isAt } from '../../conductor/places'
import type { Progress } from './progress'

/** Vehicles report whole percents, so a difference of up to this is no sign of a weak battery. */
const BATTERY_NOISE = 0.02
/** Over less of the battery than this, the rate of drain cannot be told. */
const LEAST_TELLING_DRAIN = 0.1
/** This close to touchdown, a missing UGV needs the operator at once. */
const IMMINENT_S = 120

/** The landing of a sortie that is under way, or that would start now. */
export function rendezvousOf(progress: Progress, index: number): Rendezvous {
  const sortie = progress.plan.sorties[index]
  const { lat, lon, timeS: touchdownS, batteryWh } = touchdownOf(sortie)
  const { status, expected = takeoffOf(sortie) } = progress.sorties[index]
  const now = status === 'underway' ? expected : takeoffOf(sortie)
  const descentS = sortie.legs[sortie.legs.length - 1].points[0].timeS
  const ugvInS = ugvArrivalS(progress, index, now.timeS)
  return {
    sortie: index,
    at: { lat, lon },
    uavInS: Math.round(touchdownS - now.timeS),
    ugvInS: ugvInS === null ? null : Math.ceil(ugvInS),
    spareS: ugvInS ? Math.round(descentS - now.timeS - ugvInS) : null,
    expectedBattery: batteryAtTouchdown(progress, index, now.batteryWh),
    plannedBattery: progress.chargeOf(batteryWh),
  }
}

function ugvArrivalS(progress: Progress, index: number, nowS: number): number | null {
  const sortie = progress.plan.sorties[index]
  const ugv = progress.ugvs.at(sortie.landingUgv)
  const left = progress
    .drivesWhere((drive) => drive.ugv === sortie.landingUgv && drive.sortie <= index)
    .filter(({ isOver }) => !isOver)
  if (left.length === 0) return !ugv || isAt(ugv.telemetry.position, touchdownOf(sortie)) ? 0 : null
  if (!ugv) return null
  const heldS = sortie.takeoffUgv === sortie.landingUgv ? Math.max(0, climbedS(sortie) - nowS) : 0
  const drivingS = sumBy(left, ({ trip, status, expected }) => {
    const { startS, endS } = progress.plan.drives[trip.index]
    return endS - (status === 'underway' && expected ? expected.timeS : startS)
  })
  return heldS + drivingS
}

function climbedS({ legs }: Sortie): number {
  return legs[1].points[0].timeS
}

/** What is left to fly, at the planned drain or at the faster one seen so far. */
function batteryAtTouchdown(progress: Progress, index: number, plannedNowWh: number): number | null {
  const sortie = progress.plan.sorties[index]
  const now = progress.uav?.telemetry.battery.fraction ?? null
  if (now === null) return null
  const used = (progress.sorties[index].batteryAtStart ?? now) - now
  const plannedUsed = progress.chargeOf(takeoffOf(sortie).batteryWh - plannedNowWh)
  const excess = Math.max(0, used - plannedUsed - BATTERY_NOISE) / Math.max(plannedUsed, LEAST_TELLING_DRAIN)
  const plannedLeft = progress.chargeOf(plannedNowWh - touchdownOf(sortie).batteryWh)
  return Math.round(100 * Math.max(0, now - plannedLeft * (1 + excess))) / 100
}

export function rendezvousAlerts(progress: Progress, rendezvous: Rendezvous): Alert[] {
  const { sortie, uavInS, ugvInS, spareS, expectedBattery } = rendezvous
  const { reserve } = progress.project.settings.uav
  const { uav } = progress
  const ugv = progress.ugvs.at(progress.plan.sorties[sortie].landingUgv)
  const alerts: Alert[] = []
  const raise = (cause: string, isCritical: boolean, vehicleId: string, text: string): void => {
    const level = isCritical ? 'critical' : 'warning'
    alerts.push({ id: `sortie ${sortie} ${cause} ${level}`, level, vehicleId, text })
  }
  if (uav && expectedBattery !== null && expectedBattery < reserve - BATTERY_NOISE) {
    const isShort = expectedBattery < reserve / 2
    const outlook = isShort ? 'may not last to the rendezvous' : 'will be below its reserve at the rendezvous'
    raise('battery', isShort, uav.id, `${uav.name}: the battery ${outlook}.`)
  }
  if (ugv && ugvInS === null) raise('absent', uavInS < IMMINENT_S, ugv.id, `${ugv.name} is not at the rendezvous.`)
  if (ugv && spareS !== null && spareS < 0) {
    raise('late', uavInS < IMMINENT_S, ugv.id, `${ugv.name} will be late for the landing.`)
  }
  return alerts
}
