import type { Conduct } from '@shared/conduct'
import type { Alert } from '@shared/fleet'
import type { Rendezvous, Survey, TripState, TripStatus } from '@shared/flight'
import { driveName, takeoffOf, touchdownOf } from '@shared/plan/plan'
import { troubleAhead } from './diversion'
import type { Operation } from './operation'
import { outlookOf } from './outlook'
import { errandOf, nextDriveOf } from './ugvs/errands'

const hundredths = (fraction: number): number => Math.round(100 * Math.max(0, fraction)) / 100

/** A conducted survey as the Fly view shows it. */
export function describeConducted(operation: Operation, conduct: Conduct, planId: number): Survey {
  const { escorts, ledger } = operation
  const { phase } = conduct
  const { timeS, batteryWh } = momentInPlan(operation)
  return {
    planId,
    phase: phase === 'preflight' ? 'ready' : phase === 'finished' ? phase : 'underway',
    trips: trips(operation),
    steps: (operation.hasTheHelm ? escorts : []).map((escort) => ({
      subject: escort.name,
      vehicleId: null,
      text: escort.describe(errandOf(operation, escort)),
      actions: [],
    })),
    rendezvous: operation.isInAir && phase !== 'diverting' ? rendezvous(operation) : null,
    planTimeS: Math.max(0, Math.round(timeS)),
    plannedBattery: hundredths(operation.fractionOf(batteryWh)),
    surveyed: Math.floor(1000 * ledger.coverage.fraction + 1e-6) / 1000,
    alerts: alerts(operation, conduct),
  }
}

function momentInPlan(operation: Operation): { timeS: number; batteryWh: number } {
  const { plan, record } = operation
  if (operation.isInAir) return operation.sortie.flight.expected
  const [last, next] = [plan.sorties[record.sortie - 1], plan.sorties.at(record.sortie)]
  if (!next) return { ...touchdownOf(last), ...(record.phase === 'finished' && { timeS: plan.durationS }) }
  return { batteryWh: takeoffOf(next).batteryWh, timeS: record.sortie > 0 ? touchdownOf(last).timeS : 0 }
}

function trips(operation: Operation): TripState[] {
  const { record, escorts, proposal } = operation
  const plan = proposal?.edition.plan ?? operation.plan
  const running = escorts.flatMap((escort) =>
    escort.record.run && !record.recovery ? nextDriveOf(operation, escort)?.index : [],
  )
  const isBrokenOff = record.recovery !== null || record.phase === 'replanning'
  const sortieStatus = (index: number): TripStatus => {
    if (index !== record.sortie) return index < record.sortie ? 'done' : 'waiting'
    return isBrokenOff && operation.launches > 0 ? 'interrupted' : operation.isInAir ? 'underway' : 'waiting'
  }
  const driveStatus = (index: number): TripStatus =>
    record.drivesDone.includes(index) ? 'done' : running.includes(index) ? 'underway' : 'waiting'
  const all = [
    ...plan.sorties.map((_, index) => ({
      kind: 'sortie' as const,
      index,
      name: `Sortie ${index + 1}`,
      status: sortieStatus(index),
    })),
    ...plan.drives.map((drive, index) => ({
      kind: 'drive' as const,
      index,
      name: driveName(drive, index),
      status: driveStatus(index),
    })),
  ]
  return all.map((trip) => ({
    ...trip,
    ...(proposal && { status: 'waiting' as const }),
    vehicleId: null,
    obstacle: null,
  }))
}

function rendezvous(operation: Operation): Rendezvous {
  const { lat, lon, batteryWh } = operation.flight.touchdown
  const { arrivalS, touchdownS, ugvInS, battery } = outlookOf(operation)
  return {
    sortie: operation.record.sortie,
    at: { lat, lon },
    uavInS: Math.round(touchdownS + Math.max(0, (ugvInS ?? 0) - arrivalS)),
    ugvInS: ugvInS === null || operation.flight.ugv === null ? null : Math.ceil(ugvInS),
    spareS: ugvInS ? Math.round(arrivalS - ugvInS) : null,
    expectedBattery: hundredths(battery),
    plannedBattery: hundredths(operation.fractionOf(batteryWh)),
  }
}

/** The operator is watching the sky, so whatever needs them is announced. */
function alerts(operation: Operation, { phase, control, problem, prompts, headline }: Conduct): Alert[] {
  const { isInAir, ledger } = operation
  const alert = (level: Alert['level'], id: string, text: string): Alert => ({
    id: `conductor ${id}`,
    level,
    vehicleId: null,
    text,
  })
  const isGrave = isInAir && (control === 'released' || operation.flight.ugv === null)
  const isCutShort = phase === 'surveying' && control === 'conducting' && troubleAhead(operation) !== null
  return [
    ...(problem !== null && (isInAir || control !== 'conducting')
      ? [alert(isGrave ? 'critical' : 'warning', problem, problem)]
      : []),
    ...(isCutShort ? [alert('warning', 'short', 'This sortie will be cut short.')] : []),
    ...(ledger.problem === null ? [] : [alert('warning', 'journal', `Progress is not being saved. ${ledger.problem}`)]),
    ...(phase === 'preflight'
      ? []
      : prompts.map(({ id, kind, text }) => alert('notice', id, kind === 'drive' ? text : `${headline}.`))),
  ]
}
