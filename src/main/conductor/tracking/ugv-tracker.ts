import { pathMission } from '@shared/mission/drive-mission'
import type { Mission } from '@shared/mission/mission'
import type { Settings } from '@shared/project/settings'
import type { Vehicle } from '../../vehicle/vehicle'
import type { Run } from '../journal/record'
import { DriveProgress } from './drive-progress'

/** A driver who is overdue is expected in this long, for as long as the battery lasts. */
const OVERDUE_S = 20

/** How far a UGV's run has come: by telemetry for one that drives a mission, and by the clock for a truck. */
export class UgvTracker {
  private current?: { run: Run; startS: number; progress?: DriveProgress }
  private timeS = 0

  constructor(private readonly profile: Settings['ugv']) {}

  /** `vehicle` is unset unless it is running a mission for this run, and can be seen. */
  observe(run: Run | null, vehicle: Vehicle | undefined, timeS: number): void {
    this.timeS = timeS
    if (run !== this.current?.run) this.current = run ? { run, startS: timeS } : undefined
    if (!this.current || !vehicle) return
    this.current.progress ??= new DriveProgress(this.missionOf(this.current.run, vehicle), this.current.run.durationS)
    this.current.progress.follow(vehicle.state)
  }

  progressOf(run: Run | null): DriveProgress | undefined {
    return run === this.current?.run ? this.current.progress : undefined
  }

  secondsLeftOf(run: Run | null): number {
    if (!run) return 0
    const progress = this.progressOf(run)
    if (progress || this.profile.kind === 'rover') return progress?.leftS ?? run.durationS
    const drivenS = run === this.current?.run ? this.timeS - this.current.startS : 0
    return Math.max(OVERDUE_S, run.durationS - drivenS)
  }

  isOverdue(run: Run | null): boolean {
    return run !== null && this.profile.kind !== 'rover' && this.secondsLeftOf(run) === OVERDUE_S
  }

  /** After a restart of the station, the journal's word is taken for what the vehicle holds. */
  private missionOf({ name, path }: Run, vehicle: Vehicle): Mission {
    const mission = pathMission(name, path, this.profile)
    if (!vehicle.mission.verified) vehicle.mission.recall(mission, { name, planId: null, index: null })
    return mission
  }
}
