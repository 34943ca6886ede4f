import type { Survey } from '@shared/flight'
import type { Plan } from '@shared/plan/plan'
import type { Conductor } from '../../conductor/conductor'
import { percent } from '../../conductor/setup/levels'

export interface FlightSummary extends Pick<Survey, 'coverageBy' | 'photos'> {
  completed: boolean
  /** By the aircraft's clock, from the end of the preflight. */
  durationS: number
  plannedS: number
  /** Of the strips' length, with whatever was flown before: what counts as surveyed, and what was flown at all. */
  coverage: number
  flown: number
  /** Null if the aircraft never flew. */
  lowestBattery: number | null
  takeoffs: number
  replans: number
  problem: string | null
}

export function summarise(conductor: Conductor, plan: Plan, problem: string | null): FlightSummary {
  const { conduct, situation } = conductor
  const { coverageBy, photos } = conductor.describe(0, conduct)
  return {
    completed: conduct.phase === 'finished',
    durationS: conduct.elapsedS,
    plannedS: plan.durationS,
    coverage: situation.photographed.fraction,
    coverageBy,
    flown: situation.covered.fraction,
    photos,
    lowestBattery: conduct.lowestBattery,
    takeoffs: situation.aircraft.launches,
    replans: situation.revision.number,
    problem,
  }
}

export function summaryText(summary: FlightSummary): string {
  const { completed, durationS, plannedS, coverage, coverageBy, photos, lowestBattery } = summary
  const minutes = (seconds: number): string => `${(seconds / 60).toFixed(1)} min`
  const evidence = coverageBy === 'track' ? 'by the track, as the camera confirms no photos' : `with ${photos} photos`
  return [
    `${completed ? 'Completed in' : 'Stopped after'} ${minutes(durationS)}, against ${minutes(plannedS)} planned.`,
    `Surveyed ${tenths(coverage)} of the strips, ${evidence}.`,
    ...(lowestBattery === null ? [] : [`The battery's lowest reading in flight was ${percent(lowestBattery)}.`]),
  ].join('\n')
}

/** Null unless ground was flown with no photo confirmed. */
export function photoWarning({ coverage, flown }: FlightSummary): string | null {
  if (tenths(flown - coverage) === tenths(0)) return null
  return (
    `The camera confirmed no photos over ${tenths(flown - coverage)} of the strips, so they do not count as surveyed. ` +
    'Check the camera. If it takes photos without saying so, plan with --silent-camera.'
  )
}

function tenths(fraction: number): string {
  return `${Math.floor(1000 * Math.max(0, fraction) + 1e-6) / 10}%`
}
