import type { Prompt } from '@shared/conduct'
import { pathMission } from '@shared/mission/drive-mission'
import type { Run } from './journal/record'
import type { Operation } from './operation'
import { isMoving } from './places'
import { endOf, isSameGoal } from './ugvs/escort'

const SWAPPED = 0.99

/** Does for simulated vehicles what people do for real ones. It is never given a real one. */
export class StandIns {
  private readonly driven = new WeakSet<Run>()

  /** A simulated truck takes missions, so its driver is one. */
  drive({ escorts, project, handOptions }: Operation): void {
    const { ugv } = project.settings
    for (const { member, record } of ugv.kind === 'truck' ? escorts : []) {
      const { run } = record
      if (!run || !member || this.driven.has(run)) continue
      this.driven.add(run)
      const mission = pathMission(run.name, run.path, ugv)
      const setOff = async (): Promise<void> => {
        await member.vehicle.upload(mission, { name: run.name, planId: null, index: null })
        const { outcome } = await member.vehicle.command({ kind: 'start' })
        if (outcome !== 'accepted') this.driven.delete(run)
      }
      setOff().catch(handOptions.onFault)
    }
  }

  /** Whether the simulator has done the chore that a prompt asks for; undefined for a prompt that is no chore. */
  isDone({ escorts, battery }: Operation, { id, kind }: Prompt): boolean | undefined {
    if (kind === 'swap') return battery >= SWAPPED
    if (kind !== 'drive') return undefined
    const { record, member } = escorts.find(({ questions }) => questions.some((each) => each.id === id)) ?? {}
    if (!record?.run || !member) return false
    const { telemetry } = member.vehicle.state
    return telemetry.position !== null && isSameGoal(telemetry.position, endOf(record.run)) && !isMoving(telemetry)
  }
}
