import type { VehicleStatus } from '@shared/fleet'
import type { Simulation, Step } from '@shared/flight'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import { startSimulator, type Simulator } from '../../simulator/simulator'
import type { Fleet } from '../fleet/fleet'

/** The plan's vehicles, simulated, and linked to the fleet as real ones would be. */
export class Rehearsal {
  private speedup = 1
  private isWaiting = false
  private dueSteps: string[] = []
  private readonly linkIds: number[]

  private constructor(
    private readonly simulator: Simulator,
    private readonly fleet: Fleet,
  ) {
    this.linkIds = [simulator.uav, ...simulator.ugvs].map(({ link }) => fleet.connect(link, null))
  }

  static async start({ settings, site }: Project, plan: Plan, fleet: Fleet): Promise<Rehearsal> {
    const { uav, ugv, wind } = settings
    return new Rehearsal(
      await startSimulator({ uav, ugv, wind, terrain: site.terrain, ugvStarts: plan.ugvStarts }),
      fleet,
    )
  }

  get state(): Simulation {
    return { speedup: this.speedup, waiting: this.isWaiting && this.speedup > 1 }
  }

  setSpeedup(speedup: number): void {
    this.speedup = speedup
    this.wait(false)
  }

  /** Time sped up would leave the operator no time to act, so it slows for each new step until none is due. */
  pace(steps: Step[], vehicles: VehicleStatus[]): void {
    const due = steps.flatMap(({ actions }) => actions.map(({ label }) => label))
    if (due.some((label) => !this.dueSteps.includes(label))) this.wait(true)
    const isBusy = vehicles.some(({ transfer }) => transfer !== null)
    if (due.length === 0 && !isBusy) this.wait(false)
    this.dueSteps = due
  }

  stop(): Promise<void> {
    for (const id of this.linkIds) this.fleet.disconnect(id)
    return this.simulator.stop()
  }

  private wait(isWaiting: boolean): void {
    this.isWaiting = isWaiting
    this.simulator.setSpeedup(isWaiting ? 1 : this.speedup)
  }
}
