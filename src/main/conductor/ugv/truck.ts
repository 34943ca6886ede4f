import { isClearToDrive } from '../coordinator/drive-clearance'
import { goalOf, hasReached } from '../coordinator/drive-goals'
import type { Question, UgvIntent } from '../intents'
import { endOf } from '../places'
import type { Situation, UgvState } from '../situation'

// A truck's driver is told where to go, and says when it is there. A base has no drives, and so is sent nowhere.

/** A driver is never called back: nobody knows where the truck is until it arrives. */
export function sendTruck(situation: Situation, ugv: UgvState): UgvIntent | undefined {
  const goal = ugv.phase === 'parked' ? goalOf(situation, ugv) : undefined
  if (!goal?.path || hasReached(ugv, goal.to) || !isClearToDrive(situation, ugv, goal)) return undefined
  const { name, path, durationS } = goal
  return { event: 'setOff', record: { run: { name, path, durationS }, reached: null } }
}

export function driverQuestions({ isRover, run, index, telemetry }: UgvState): Question[] {
  if (isRover || !run) return []
  const goal = endOf(run)
  const yes: UgvIntent = { event: 'stopped', record: { run: null, reached: goal, place: telemetry.position ?? goal } }
  return [{ id: `drive ${index} ${run.name} ${goal.lat} ${goal.lon}`, kind: 'drive', ugv: index, yes }]
}
