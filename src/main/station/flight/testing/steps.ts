import { expect } from 'vitest'
import type { Phase, Prompt } from '@shared/conduct'
import type { Trial } from './trial'

// The steps that tests of a conducted survey are written in.

export function reach(trial: Trial, phase: Phase): Promise<void> {
  return trial.until(() => trial.phase === phase)
}

export function cover(trial: Trial, share: number): Promise<void> {
  return trial.until(() => trial.situation.covered.fraction > share)
}

export function kindsAsked({ conduct }: Trial): Prompt['kind'][] {
  return conduct.prompts.map(({ kind }) => kind)
}

export function answer({ conductor, conduct }: Trial, kind: Prompt['kind']): void {
  conductor.obey({ kind: 'answer', promptId: conduct.prompts.find((each) => each.kind === kind)?.id ?? '' })
}

export async function expectSoundEnd(trial: Trial): Promise<void> {
  trial.isAttended = true
  await trial.until(() => trial.isOver)
  const ending = trial.phase === 'finished' ? 'finished' : trial.conduct.problem
  expect([ending, ...trial.referee.breaches]).toEqual(['finished'])
  expect(trial.referee.coverageOf(trial.plan)).toBeGreaterThan(0.99)
}
