import type { Prompt } from '@shared/conduct'
import type { Conductor } from './conductor'
import type { Situation } from './situation'

/** It tries again this often, by the aircraft's clock, and this many times with no more ground surveyed. */
const RETRY = { afterS: 20, times: 8 }
/** A simulated truck that is this late has stalled for good. */
const LATEST_S = 900

/** Tells whether what a prompt asks of a person has been done; undefined for a prompt that asks only for consent. */
export type ChoreCheck = (situation: Situation, prompt: Prompt) => boolean | undefined

/** Whether only a person on the spot can answer it. */
export function isChore({ kind }: Prompt): boolean {
  return kind === 'swap' || kind === 'drive' || kind === 'aboard'
}

/** Says yes in the name of an operator who has consented to everything beforehand. */
export class AutoApprover {
  /** The problem that it could not get past. */
  defeat: string | null = null
  private tries = 0
  private triedAtS = -Infinity
  private surveyed = 0
  private readonly offersTaken = new Set<string>()
  private overdueSinceS = Infinity

  /** Without `isChoreDone`, chores are left for a person to confirm. */
  constructor(
    private readonly conductor: Conductor,
    private readonly isChoreDone?: ChoreCheck,
  ) {}

  /** Returns the prompt that it answered, if any. */
  step(): Prompt | undefined {
    const { conductor } = this
    const { control, problem, aircraft } = conductor.situation
    // Once a pilot or a failsafe has had the aircraft, only a person may hand it back.
    if (control === 'released' && !aircraft.isInAir) this.defeat = problem
    if (control === 'paused' && !aircraft.isInAir && this.isStalled && this.mayRetry())
      conductor.obey({ kind: 'continue' })
    if (this.isChoreDone) this.watchTrucks()
    const prompt = conductor.conduct.prompts.find((each) => this.accepts(each))
    if (prompt) conductor.obey({ kind: 'answer', promptId: prompt.id })
    return prompt
  }

  /** A pause with no problem is the operator's own, and lasts until they end it. */
  private get isStalled(): boolean {
    return this.conductor.situation.problem !== null
  }

  private accepts(prompt: Prompt): boolean {
    const { situation } = this.conductor
    if (isChore(prompt)) return this.isChoreDone?.(situation, prompt) ?? false
    if (prompt.kind === 'plan') return this.mayRetry(0)
    if (prompt.kind === 'launch') return situation.problem === null || this.mayRetry()
    if (prompt.kind !== 'parameters') return true
    const isNew = !this.offersTaken.has(prompt.id)
    this.offersTaken.add(prompt.id)
    return isNew
  }

  private watchTrucks(): void {
    const { ugvs, timeS, aircraft } = this.conductor.situation
    const late = ugvs.find(({ isOverdue }) => isOverdue)
    this.overdueSinceS = late ? Math.min(this.overdueSinceS, timeS) : Infinity
    if (late && !aircraft.isInAir && timeS - this.overdueSinceS > LATEST_S) this.defeat = `${late.name} never arrived.`
  }

  private mayRetry(afterS = RETRY.afterS): boolean {
    const { timeS, covered, problem } = this.conductor.situation
    if (covered.fraction > this.surveyed) [this.surveyed, this.tries] = [covered.fraction, 0]
    if (timeS - this.triedAtS < afterS) return false
    if (++this.tries > RETRY.times) this.defeat = problem ?? 'Plan after plan has surveyed nothing more.'
    this.triedAtS = timeS
    return this.defeat === null
  }
}
