import { pathMission } from '@shared/mission/drive-mission'
import type { Settings } from '@shared/project/settings'
import { isChore, type ChoreCheck } from '../../conductor/auto-approver'
import type { Run } from '../../conductor/journal/record'
import { endOf, isMoving, isSameGoal } from '../../conductor/places'
import type { Situation } from '../../conductor/situation'
import { driverQuestions } from '../../conductor/ugv/truck'
import type { Vehicle } from '../../vehicle/vehicle'
import type { Fleet } from '../fleet/fleet'

const SWAPPED = 0.99

/** Does for simulated vehicles what people do for real ones. It is never given a real one. */
export class SimulatedCrew {
  private readonly driven = new WeakSet<Run>()

  constructor(private readonly fleet: Fleet) {}

  /** A simulated truck takes missions, so its driver is one. */
  drive({ ugvs, project }: Situation): void {
    const { ugv } = project.settings
    for (const { id, run } of ugv.kind === 'truck' ? ugvs : []) {
      if (run && id !== null && !this.driven.has(run)) void this.setOff(this.fleet.vehicle(id), run, ugv)
    }
  }

  readonly isChoreDone: ChoreCheck = ({ ugvs, aircraft }, prompt) => {
    if (!isChore(prompt)) return undefined
    const { charge, doubt } = aircraft.battery
    if (prompt.kind === 'swap') return (charge ?? 0) >= SWAPPED || doubt === 'reads-low'
    const truck = ugvs.find((ugv) => driverQuestions(ugv).some(({ id }) => id === prompt.id))
    if (!truck?.run) return false
    const { telemetry, run } = truck
    return telemetry.position !== null && isSameGoal(telemetry.position, endOf(run)) && !isMoving(telemetry)
  }

  private async setOff(vehicle: Vehicle, run: Run, profile: Settings['ugv']): Promise<void> {
    this.driven.add(run)
    await vehicle.upload(pathMission(run.name, run.path, profile), { name: run.name, planId: null, index: null })
    const { outcome } = await vehicle.command({ kind: 'start' })
    if (outcome !== 'accepted') this.driven.delete(run)
  }
}
