import type { Conduct, Phase } from '@shared/conduct'
import type { Simulation } from '@shared/flight'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { Situation } from '../../conductor/situation'
import type { Fault } from '../../simulator/faults'
import { startSimulator, type Simulator } from '../../simulator/simulator'
import type { Fleet } from '../fleet/fleet'
import { SimulatedCrew } from './simulated-crew'

/** The times on the ground that are worth speeding through. */
const LONG_PHASES: Phase[] = ['riding', 'charging', 'swapping', 'ready']

/** The plan's vehicles, simulated, and linked to the fleet as real ones would be. */
export class SimulationSession {
  readonly crew: SimulatedCrew
  private speedup = 1
  private isWaiting = false
  private due: string[] = []
  private readonly linkIds: number[]

  private constructor(
    private readonly simulator: Simulator,
    private readonly fleet: Fleet,
  ) {
    this.crew = new SimulatedCrew(fleet)
    this.linkIds = [simulator.uav, ...simulator.ugvs].map(({ link }) => fleet.connect(link, null))
  }

  static async start(
    { settings, site }: Project,
    plan: Plan,
    fleet: Fleet,
    faults: Fault[],
  ): Promise<SimulationSession> {
    const { uav, ugv, wind } = settings
    const simulator = await startSimulator({ uav, ugv, wind, terrain: site.terrain, ugvStarts: plan.ugvStarts, faults })
    return new SimulationSession(simulator, fleet)
  }

  get state(): Simulation {
    return { speedup: this.speedup, waiting: this.isWaiting && this.speedup > 1 }
  }

  setSpeedup(speedup: number): void {
    this.speedup = speedup
    this.wait(false)
  }

  /** Time sped up would leave no time to act, so it slows for each new thing that falls due until none is. */
  pace(due: string[], isBusy: boolean): void {
    if (due.some((name) => !this.due.includes(name))) this.wait(true)
    if (due.length === 0 && !isBusy) this.wait(false)
    this.due = due
  }

  /** Plays a truck's driver, and slows for a question, and for whatever takes the station's own time. */
  accompany(situation: Situation, { phase, prompts, control }: Conduct): void {
    const { isBusy, isInAir } = situation.aircraft
    const isSlow = isInAir ? isBusy || phase === 'diverting' : control === 'conducting' && !LONG_PHASES.includes(phase)
    const asked = prompts.filter((prompt) => this.crew.isChoreDone(situation, prompt) !== false)
    this.crew.drive(situation)
    this.pace([...asked.map(({ id }) => id), ...(isSlow ? [phase] : [])], false)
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
