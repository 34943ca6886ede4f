import type { ManualSetup } from '@shared/flight'
import { isPassed } from '../preflight'
import type { Situation } from '../situation'

// The plan's returns and rally points count on the autopilot's parameters, whoever starts the sortie.

export function manualSetup({ setup: { checks, changes, isBusy, problem } }: Situation): ManualSetup {
  const failures = checks.filter(({ verdict }) => verdict === 'fail')
  return { failures, changes, isBusy, problem, isChecked: checks.every(({ verdict }) => verdict !== 'pending') }
}

export function unfitReturnWarning({ manualPlanId, aircraft, setup }: Situation): string | null {
  if (manualPlanId === null || !aircraft.isInAir) return null
  if (setup.checks.some((check) => check.name === 'Return' && isPassed(check))) return null
  return 'Its return is not set up for this plan. It may fly straight to its take-off point without climbing, through any hill or zone on the way.'
}
