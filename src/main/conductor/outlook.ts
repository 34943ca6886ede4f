import { takeoffOf, touchdownOf } from '@shared/plan/plan'
import type { Operation } from './operation'
import { errandOf } from './ugvs/errands'

/** The most that a gauge can be counted on to show when full. */
const FULL = 0.99

/** How the flight in hand would end if it went on from here. */
export interface Outlook {
  /** Until the aircraft is over the rendezvous, and until it would be down with no wait. */
  arrivalS: number
  touchdownS: number
  /** Until the UGV is there; null if it will not be. */
  ugvInS: number | null
  /** At touchdown, after any wait for the UGV. */
  battery: number
}

export function outlookOf(operation: Operation): Outlook {
  const { arrivalS, touchdownS, wh } = operation.flight.left
  const ugvInS = ugvArrivalS(operation)
  const waitS = Math.max(0, (ugvInS ?? 0) - arrivalS)
  const toUse = operation.fractionOf(wh) + operation.hoverFraction(waitS)
  return { arrivalS, touchdownS, ugvInS, battery: operation.battery - operation.sortie.meter.drain * toUse }
}

/** The level that the next sortie needs at take-off, at the drain seen so far. It may be more than a full battery. */
export function levelNeeded(operation: Operation): number {
  const { plan, record, levels } = operation
  const sortie = plan.sorties[record.sortie]
  const planned = operation.fractionOf(takeoffOf(sortie).batteryWh - touchdownOf(sortie).batteryWh)
  return levels.reserve + Math.max(1, record.drain) * planned
}

export function levelToLaunch(operation: Operation): number {
  return Math.min(FULL, Math.ceil(100 * levelNeeded(operation) - 1e-6) / 100)
}

export function isCharged(operation: Operation): boolean {
  return operation.battery >= levelToLaunch(operation) - 1e-9
}

function ugvArrivalS(operation: Operation): number | null {
  const { flight, escorts, record } = operation
  if (flight.ugv === null) return 0
  const escort = escorts[flight.ugv]
  const drives = record.recovery
    ? []
    : operation.plan.drives.filter(
        ({ ugv, sortie }, index) =>
          record.edition.ugvs[ugv] === flight.ugv && sortie <= record.sortie && !record.drivesDone.includes(index),
      )
  const errand = errandOf(operation, escort)
  if (!errand || (!record.recovery && drives.length === 0)) return 0
  const firstS = escort.arrivesInS(errand)
  return firstS === null ? null : drives.slice(1).reduce((sum, { startS, endS }) => sum + endS - startS, firstS)
}
