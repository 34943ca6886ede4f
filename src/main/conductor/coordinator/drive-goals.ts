import type { Phase } from '@shared/conduct'
import type { LatLon, Position } from '@shared/geo/earth'
import { driveName, type Drive, type Plan } from '@shared/plan/plan'
import { endOf, isAt, isSameGoal } from '../places'
import type { Situation, UgvState } from '../situation'

const PHASES_WITHOUT_GOALS: Phase[] = ['preflight', 'replanning', 'approval', 'diverting', 'finished']

export type NumberedDrive = Drive & { index: number }

/** Where a UGV is wanted next. */
export interface DriveGoal {
  name: string
  to: LatLon
  durationS: number
  /** Both are unset for the way to a diverted aircraft. */
  drive?: NumberedDrive
  path?: Position[]
}

export function goalOf(situation: Situation, ugv: UgvState): DriveGoal | undefined {
  const { phase, diversion } = situation.aircraft
  if (PHASES_WITHOUT_GOALS.includes(phase)) return undefined
  if (!diversion) return drivesLeft(situation, ugv).slice(0, 1).map(goalOfDrive).at(0)
  if (diversion.ugv !== ugv.index) return undefined
  const { touchdown, left } = situation.aircraft.flight
  return { name: 'The way to the aircraft', to: touchdown, durationS: left.arrivalS }
}

export function drivesLeft({ plan, revision, drivesDone }: Situation, ugv: UgvState): NumberedDrive[] {
  return plan.drives.flatMap((drive, index) =>
    revision.ugvs[drive.ugv] === ugv.index && !drivesDone.includes(index) ? { ...drive, index } : [],
  )
}

export function goalOfDrive(drive: NumberedDrive): DriveGoal {
  const { path, startS, endS, index } = drive
  return { name: driveName(drive, index), to: endOf(drive), durationS: endS - startS, drive, path }
}

/** The last sortie that takes off from this drive's UGV before the drive; -1 if none does. */
export function launchBefore({ sorties }: Plan, { ugv, sortie }: Drive): number {
  return sorties.map(({ takeoffUgv }) => takeoffUgv).lastIndexOf(ugv, sortie)
}

/** An earlier arrival counts only while the UGV still stands there: it may have been moved since, or on another day. */
export function hasReached({ run, reached, place, position }: UgvState, goal: LatLon): boolean {
  if (run) return false
  return isSameGoal(position, goal) || (reached !== null && isSameGoal(reached, goal) && isAt(position, place))
}

export function isBoundFor({ run }: UgvState, { to }: DriveGoal): boolean {
  return run !== null && isSameGoal(endOf(run), to)
}

export function holdsMissionFor({ loaded, vehicle, position }: UgvState, { to }: DriveGoal): boolean {
  const held = vehicle?.mission.verified
  if (!loaded || held?.mission !== loaded.mission || held.started) return false
  return isSameGoal(endOf(loaded.run), to) && isAt(position, loaded.run.path[0])
}

/** Null if it cannot get there. */
export function secondsToReach(ugv: UgvState, goal: DriveGoal): number | null {
  if (hasReached(ugv, goal.to)) return 0
  if (ugv.trouble !== null) return null
  return isBoundFor(ugv, goal) ? ugv.runLeftS : goal.durationS
}
