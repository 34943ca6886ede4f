import type { Prompt } from '@shared/conduct'
import type { Conductor } from './conductor'
import type { StandIns } from './stand-ins'

/** It tries again this often, by the aircraft's clock, and this many times with no more ground surveyed. */
const RETRY = { afterS: 20, times: 8 }
/** A simulated truck that is this late has stalled for good. */
const LATEST_S = 900

/** Says yes in the name of an operator who has consented to everything beforehand. */
export class Deputy {
  /** The problem that it could not get past. */
  defeat: string | null = null
  private tries = 0
  private triedAtS = -Infinity
  private surveyed = 0
  private hasSetParameters = false
  private overdueSinceS = Infinity

  /** Without `standIns`, a battery swap or a drive is left for a person to confirm. */
  constructor(
    private readonly conductor: Conductor,
    private readonly standIns?: StandIns,
  ) {}

  /** Returns the prompt that it answered, if any. */
  step(): Prompt | undefined {
    const { conductor } = this
    const { control, prompts, problem } = conductor.conduct
    // It takes an aircraft back from nobody, and so not from a pilot.
    if (control === 'released' && !conductor.operation.isInAir) this.defeat = problem
    if (control === 'paused' && !conductor.operation.isInAir && this.mayRetry(problem))
      conductor.obey({ kind: 'continue' })
    if (this.standIns) this.watchTrucks()
    const prompt = prompts.find((each) => this.accepts(each, problem))
    if (prompt) conductor.obey({ kind: 'answer', promptId: prompt.id })
    return prompt
  }

  private accepts(prompt: Prompt, problem: string | null): boolean {
    switch (prompt.kind) {
      case 'parameters':
        return !this.hasSetParameters && (this.hasSetParameters = true)
      case 'begin':
        return true
      case 'plan':
        return this.mayRetry(problem, 0)
      case 'launch':
        return problem === null || this.mayRetry(problem)
      default:
        return this.standIns?.isDone(this.conductor.operation, prompt) ?? false
    }
  }

  private watchTrucks(): void {
    const { escorts, timeS, isInAir } = this.conductor.operation
    const late = escorts.find(({ isOverdue }) => isOverdue)
    this.overdueSinceS = late ? Math.min(this.overdueSinceS, timeS) : Infinity
    if (late && !isInAir && timeS - this.overdueSinceS > LATEST_S) this.defeat = `${late.name} never arrived.`
  }

  private mayRetry(problem: string | null, afterS = RETRY.afterS): boolean {
    const { timeS, ledger } = this.conductor.operation
    if (ledger.coverage.fraction > this.surveyed) [this.surveyed, this.tries] = [ledger.coverage.fraction, 0]
    if (timeS - this.triedAtS < afterS) return false
    if (++this.tries > RETRY.times) this.defeat = problem ?? 'Plan after plan has surveyed nothing more.'
    this.triedAtS = timeS
    return this.defeat === null
  }
}
