import { mustStopShort } from '../coordinator/drive-clearance'
import { goalOfDrive } from '../coordinator/drive-goals'
import type { UgvIntent } from '../intents'
import { isReplaced, startedTrip, statusOf, tripsOf, withStart, withStatuses } from '../manual-trips'
import { endOf, isMoving } from '../places'
import type { Situation, UgvState } from '../situation'

/** By hand, the controller follows what the operator starts. It only ever stops a rover, short of the aircraft. */
export function followManualDrive(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  if (!ugv.vehicle) return undefined
  return ugv.run ? (noteEnd(situation, ugv) ?? stopShort(situation, ugv)) : noteStart(situation, ugv)
}

function noteStart(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  const trip = startedTrip(situation, 'drive', ugv, isMoving(ugv.telemetry))
  if (!trip) return undefined
  const drive = situation.plan.drives[trip.index]
  const { name, durationS } = goalOfDrive({ ...drive, index: trip.index })
  const run = { name, path: drive.path, durationS }
  return {
    ...withStart(situation, trip),
    event: 'setOff',
    record: { run, reached: null },
    memory: { wasStoppedShort: false },
  }
}

function stopShort(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  const { run, isRover, isSeen, isBusy, wasStoppedShort, telemetry } = ugv
  if (!run || !isRover || !isSeen || isBusy || wasStoppedShort || telemetry.activity !== 'mission') return undefined
  if (!mustStopShort(situation, ugv, run.path)) return undefined
  return {
    request: { kind: 'pause' },
    after: ({ outcome }) => ({ memory: { wasStoppedShort: outcome !== 'unanswered' } }),
  }
}

function noteEnd(situation: Situation, { index, run, progress, telemetry, position }: UgvState): UgvIntent | undefined {
  const trip = tripsOf(situation.plan, 'drive').find(
    (each) => situation.plan.drives[each.index].ugv === index && statusOf(situation, each) === 'underway',
  )
  if (!trip || !run) return undefined
  const hasArrived = progress?.hasArrived === true
  if (!hasArrived && telemetry.armed && !isReplaced(situation, trip)) return undefined
  return {
    ...withStatuses(situation, [[trip, hasArrived ? 'done' : 'interrupted']]),
    event: 'stopped',
    record: { run: null, reached: hasArrived ? endOf(run) : null, place: position },
  }
}
