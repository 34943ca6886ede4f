import type { Conduct } from '@shared/conduct'
import type { Question } from '../intents'
import { preflightChecks } from '../preflight'
import type { Situation } from '../situation'
import { headlineOf } from './headlines'
import { promptOf } from './prompts'

export function describeConduct(situation: Situation, questions: Question[], lowestBattery: number | null): Conduct {
  const { aircraft, control, problem, ugvs, setup, timeS } = situation
  const { phase, autoLaunch } = aircraft
  const isPreflight = phase === 'preflight'
  return {
    phase,
    control,
    problem: problem ?? (aircraft.isInAir ? null : setup.problem),
    autoLaunch,
    hasStuckUgv: ugvs.some(({ trouble }) => trouble !== null),
    headline: headlineOf(situation),
    prompts: questions.map((question) => promptOf(question, situation)),
    checks: isPreflight ? preflightChecks(situation) : [],
    changes: isPreflight ? setup.changes : [],
    elapsedS: Math.round(timeS),
    lowestBattery,
  }
}
