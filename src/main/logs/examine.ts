import { LocalFrame } from '@shared/geo/local-frame'
import type { Coverage } from '@shared/plan/coverage'
import type { ReviewedLog } from '@shared/review'
import { calibrate } from './analysis/calibration'
import { coverageOf, describeCoverage } from './analysis/coverage'
import { flightsOf, type Flight } from './analysis/flights'
import { compareSorties } from './analysis/sorties'
import type { FlightLog } from './flight-log'
import { overviewOf } from './replay'

export type Planned = NonNullable<ReviewedLog['against']>

export interface Examined {
  flight: FlightLog
  log: ReviewedLog
  coverage?: Coverage
}

/** `planned` has the plan first, and then any that were made of what it left. They count only if a flight followed one. */
export function examine(name: string, flight: FlightLog, planned: Planned[]): Examined {
  const { journeys, ...facts } = flight
  const nothingFound = { against: null, sorties: [], coverage: null, calibration: null }
  const log: ReviewedLog = { name, ...facts, vehicles: journeys.map(overviewOf), ...nothingFound }
  const aircraft = journeys.find(({ kind, positions }) => kind !== 'rover' && positions.count > 0)
  if (!aircraft) return { flight, log }

  // An aircraft that was connected anew, or that logs each sortie by itself, is in several files.
  const pieces = journeys.filter(({ systemId, kind }) => systemId === aircraft.systemId && kind === aircraft.kind)
  const frame = new LocalFrame(aircraft.positions.row(0))
  const flights = withoutRepeats(pieces.flatMap((journey) => flightsOf(journey, frame)))
  log.sorties = compareSorties(flights, {
    ugvs: journeys.filter(({ kind }) => kind === 'rover'),
    frame,
    plans: planned.map(({ plan }) => plan),
    batteryWh: planned.at(0)?.project.settings.uav.batteryWh,
  })
  const against = log.sorties.some((sortie) => sortie.planned) ? planned[0] : undefined
  if (aircraft.kind !== 'other') log.calibration = calibrate(pieces, flights, against?.project.settings)
  if (!against) return { flight, log }

  const photos = pieces.flatMap((journey) => journey.photos)
  const surveyed = { cells: against.plan.cells, settings: against.project.settings, frame, photos, flights }
  const coverage = coverageOf(surveyed)
  return { flight, log: { ...log, against, coverage: describeCoverage(coverage, surveyed) }, coverage }
}

/** The station's recording and the aircraft's own log hold the same flights. */
function withoutRepeats(flights: Flight[]): Flight[] {
  const kept: Flight[] = []
  for (const flight of flights.sort((a, b) => a.startS - b.startS)) {
    if ((flight.startS + flight.endS) / 2 > (kept.at(-1)?.endS ?? -Infinity)) kept.push(flight)
  }
  return kept
}
