import { pairs } from '@shared/collections'
import { courseBetween, destination, type LatLon } from '@shared/geo/earth'
import type { LocalFrame } from '@shared/geo/local-frame'
import { Coverage } from '@shared/plan/coverage'
import type { PlannedCell } from '@shared/plan/plan'
import type { Settings } from '@shared/project/settings'
import type { FlownCoverage } from '@shared/review'
import { surveyPattern } from '@shared/survey/camera'
import type { Photo } from '../journey/journey'
import { speedOf, type Flight } from './flights'
import { Lines, type Foot } from './lines'

const LEAST_TOLERANCE_M = 5
/** A camera fires a little late, so photos lie a little further apart than was asked. */
const LATENESS = 1.5

export interface Surveyed {
  cells: PlannedCell[]
  settings: Settings
  frame: LocalFrame
  photos: Photo[]
  flights: Flight[]
}

/** What lies between photos on the strips. A log with no photos gets credit for following them in a mission. */
export function coverageOf({ cells, settings, frame, photos, flights }: Surveyed): Coverage {
  const { spacingM, triggerDistanceM } = surveyPattern(settings)
  const toleranceM = Math.max(LEAST_TOLERANCE_M, spacingM / 2)
  const strips = new Lines(cells.map(({ a, b }) => [frame.toLocal(a), frame.toLocal(b)]))
  const coverage = new Coverage(cells, LATENESS * triggerDistanceM)
  const cover = (from: Foot | undefined, to: Foot | undefined, mostM: number): void => {
    if (!from || from.index !== to?.index || Math.abs(to.alongM - from.alongM) > mostM) return
    coverage.add([from.index, Math.min(from.alongM, to.alongM), Math.max(from.alongM, to.alongM)])
  }

  const shots = photos.map((photo) => ({
    number: photo.number,
    foot: strips.nearest(frame.toLocal(photo), toleranceM),
  }))
  for (const { foot } of shots) cover(foot, foot, 0)
  // The count shows photos whose reports the radio lost.
  for (const [from, to] of pairs(shots))
    cover(from.foot, to.foot, Math.max(1, to.number - from.number) * LATENESS * triggerDistanceM)

  for (const { steps } of photos.length > 0 ? [] : flights) {
    const feet = steps.map((step) =>
      step.isKnown && step.isInMission && speedOf(step) > 1
        ? strips.nearest(step, toleranceM, step.velocity)
        : undefined,
    )
    for (const [from, to] of pairs(feet)) cover(from, to, Infinity)
  }
  return coverage
}

export function describeCoverage(coverage: Coverage, { cells, photos }: Surveyed): FlownCoverage {
  const along = (cell: number, distanceM: number): LatLon =>
    destination(cells[cell].a, { ...courseBetween(cells[cell].a, cells[cell].b), distanceM })
  return {
    fraction: coverage.fraction,
    by: photos.length > 0 ? 'photos' : 'track',
    covered: coverage.spans.map(([cell, fromM, toM]) => [along(cell, fromM), along(cell, toM)]),
    gaps: coverage.gaps(0).map(({ cell: { a, b } }) => [a, b]),
  }
}
