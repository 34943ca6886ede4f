import type { Plan } from '@shared/plan/plan'
import type { Conductor } from '../../conductor/conductor'
import { percent } from '../../conductor/levels'

export interface FlightSummary {
  completed: boolean
  /** By the aircraft's clock, from the end of the preflight. */
  durationS: number
  plannedS: number
  /** Of the strips' length, with whatever was flown before. */
  coverage: number
  /** Null if the aircraft never flew. */
  lowestBattery: number | null
  takeoffs: number
  replans: number
  problem: string | null
}

export function summarise({ conduct, operation }: Conductor, plan: Plan, problem: string | null): FlightSummary {
  return {
    completed: conduct.phase === 'finished',
    durationS: conduct.elapsedS,
    plannedS: plan.durationS,
    coverage: operation.ledger.coverage.fraction,
    lowestBattery: conduct.lowestBattery,
    takeoffs: operation.launches,
    replans: operation.record.edition.number,
    problem,
  }
}

export function summaryText({ completed, durationS, plannedS, coverage, lowestBattery }: FlightSummary): string {
  const minutes = (seconds: number): string => `${(seconds / 60).toFixed(1)} min`
  return [
    `${completed ? 'Completed in' : 'Stopped after'} ${minutes(durationS)}, against ${minutes(plannedS)} planned.`,
    `Surveyed ${Math.floor(1000 * coverage + 1e-6) / 10}% of the strips.`,
    ...(lowestBattery === null ? [] : [`The battery was never below ${percent(lowestBattery)}.`]),
  ].join('\n')
}
