import { goalOfDrive } from '../coordinator/drive-goals'
import type { UgvIntent } from '../intents'
import { isReplaced, startedTrip, statusOf, tripsOf, withStart, withStatuses } from '../manual-trips'
import { endOf, isMoving } from '../places'
import type { Situation, UgvState } from '../situation'

/** By hand, the controller commands nothing, and only follows what the operator starts. */
export function followManualDrive(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  if (!ugv.vehicle) return undefined
  return ugv.run ? noteEnd(situation, ugv) : noteStart(situation, ugv)
}

function noteStart(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  const trip = startedTrip(situation, 'drive', ugv, isMoving(ugv.telemetry))
  if (!trip) return undefined
  const drive = situation.plan.drives[trip.index]
  const { name, durationS } = goalOfDrive({ ...drive, index: trip.index })
  const run = { name, path: drive.path, durationS }
  return { ...withStart(situation, trip), event: 'setOff', record: { run, reached: null } }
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
