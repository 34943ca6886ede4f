import { DECK_RADIUS_M } from './rig/world'
import type { Scenario } from './scenarios'
import type { Touchdown } from './track'

const LIMITS = { touchdownMps: 1, charge: 0.08, safePlaceM: 5, aglM: 1, coverage: 0.98 }

/** What was measured in one run. Only `exitCode` is Oxturn's word, and it can only fail a run. */
export interface Result {
  touchdowns: Touchdown[]
  isAirborne: boolean
  lowestCharge: number
  fromZoneM: number
  coverage: number
  photos: number
  stepsDone: number
  /** Null if `oxturn fly` was still running. */
  exitCode: number | null
  simulatedS: number
  realS: number
}

export function isOnDeck({ fromUgvM }: Touchdown): boolean {
  return fromUgvM <= DECK_RADIUS_M
}

/** Empty if the run passed. */
export function failuresOf(result: Result, { goal, steps, sorties, riseM = 0 }: Scenario): string[] {
  const { touchdowns, isAirborne, lowestCharge, fromZoneM, coverage, photos, stepsDone, exitCode } = result
  if (touchdowns.length === 0) return [isAirborne ? 'never landed' : 'never took off']
  const failures = touchdowns.flatMap((touchdown) => touchdownFailures(touchdown, goal))
  if (isAirborne) failures.push('ended in the air')
  if (stepsDone < steps.length) failures.push(`never came to "${steps[stepsDone][1]}"`)
  if (Math.abs(touchdowns[0].riseM - riseM) > LIMITS.aglM) failures.push(`did not land ${riseM} m above its take-off`)
  if (lowestCharge <= LIMITS.charge) failures.push(`fell to ${percent(lowestCharge)} charge`)
  if (fromZoneM === 0) failures.push('entered the zone')
  if (goal !== 'safe' && coverage < LIMITS.coverage) failures.push(`covered ${percent(coverage)}`)
  if (goal !== 'safe' && photos === 0) failures.push('took no photo')
  if (goal === 'survey' && touchdowns.length < sorties) failures.push(`flew ${touchdowns.length} of ${sorties} sorties`)
  if (goal === 'survey' && exitCode !== 0) failures.push('`oxturn fly` did not finish')
  return failures
}

function touchdownFailures(touchdown: Touchdown, goal: Scenario['goal']): string[] {
  const { speedMps, aglM, fromUgvM, fromSafePlaceM } = touchdown
  const isSafe = goal === 'safe' && fromSafePlaceM !== null && fromSafePlaceM <= LIMITS.safePlaceM
  const failures: string[] = []
  if (speedMps >= LIMITS.touchdownMps) failures.push(`touched down at ${speedMps.toFixed(1)} m/s`)
  if (aglM > LIMITS.aglM) failures.push(`stopped ${aglM.toFixed(0)} m above the ground`)
  if (!isOnDeck(touchdown) && !isSafe) failures.push(`landed ${fromUgvM.toFixed(1)} m from the deck`)
  return failures
}

export function percent(share: number): string {
  return `${Math.floor(100 * share)}%`
}
