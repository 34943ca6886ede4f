import { EndType, FillRule, inflatePaths, JoinType, union, area, type Path64 } from 'clipper2-ts'
import { sumBy } from '@shared/collections'
import { InputError } from '@shared/errors'
import { formatLatLon, type LatLon } from '@shared/geo/earth'
import { LocalFrame } from '@shared/geo/local-frame'
import { growSolid, GROWTH_SHORTFALL_M } from '@shared/geo/region'
import { solidOf } from '@shared/geo/solid'
import { ringsOf, type Area } from '@shared/project/site'
import { crossingOf } from '../shapes/outlines'

const STEPS_PER_METRE = 1000
/** A zone is an area, so a bare line is given this much on each side. The no-fly margin makes its real width. */
const LINE_HALF_WIDTH_M = 0.25
const ARC_TOLERANCE_M = 0.25
/** Loops that hold less than this share of an outline are slips of rounding, as where an arc meets a side. */
const SLIP = 0.01
const WELD_M = 0.02

/** The rings round a line: its outline, and a hole wherever the line loops. */
export function ringsAlong(line: LatLon[], halfWidthM?: number): LatLon[][] {
  return inPlane(line, (path) =>
    halfWidthM === undefined
      ? inflatePaths([path], LINE_HALF_WIDTH_M * STEPS_PER_METRE, JoinType.Miter, EndType.Square)
      : inflatePaths(
          [path],
          (halfWidthM + ARC_TOLERANCE_M) * STEPS_PER_METRE,
          JoinType.Round,
          EndType.Round,
          2,
          (ARC_TOLERANCE_M / 2) * STEPS_PER_METRE,
        ),
  )
}

/** The rings round areas that are grown on all sides. */
export function ringsRound(areas: Area[], metres: number): LatLon[][] {
  const { toLocal, toLatLon } = LocalFrame.around(areas.flatMap(({ outline }) => outline))
  const solid = areas.flatMap((each) => solidOf(ringsOf(each).map((ring) => ring.map(toLocal))))
  return growSolid(solid, metres + GROWTH_SHORTFALL_M).map((ring) => ring.map(toLatLon))
}

/** The ring, with any small loops taken into it. Where it crosses itself by more, nobody can tell what is inside. */
export function uncrossed(ring: LatLon[]): LatLon[][] {
  const crossing = crossingOf(ring)
  if (!crossing) return [ring]
  return inPlane(ring, (path) => {
    const parts = union([path], FillRule.NonZero)
    const sizes = parts.map((part) => Math.abs(area(part)))
    if (sizes.every((size) => size < (1 - SLIP) * sumBy(sizes, (each) => each))) {
      throw new InputError(`Its outline crosses itself at ${formatLatLon(crossing)}. Put its corners in order.`)
    }
    return inflatePaths(parts, WELD_M * STEPS_PER_METRE, JoinType.Miter, EndType.Polygon)
  })
}

function inPlane(places: LatLon[], reshape: (path: Path64) => Path64[]): LatLon[][] {
  const { toLocal, toLatLon } = LocalFrame.around(places)
  const path = places
    .map(toLocal)
    .map(({ x, y }) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) }))
  return reshape(path).map((ring) =>
    ring.map(({ x, y }) => toLatLon({ x: x / STEPS_PER_METRE, y: y / STEPS_PER_METRE })),
  )
}
