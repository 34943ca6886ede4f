import { differenceD, FillRule, intersectD, unionD } from 'clipper2-ts'
import { minBy, sumBy } from '../collections'
import { boxOf, encloses, gapBetween, isConvex, signedArea, type Ring } from './polygon'
import { simplify } from './simplify'

/** Ground bounded by anticlockwise rings, less the gaps that clockwise rings bound within them. */
export type Solid = readonly Ring[]

const MILLIMETRES = 3

/** What an outline winds round, less its holes. Either may wind either way or cross itself, and holes may overlap. */
export function solidOf([outline, ...holes]: readonly Ring[]): Solid {
  return without(
    [outline],
    holes.flatMap((hole) => merged([hole])),
  )
}

/** As much of that as lies within a window. */
export function solidWithin(rings: readonly Ring[], window: Ring): Solid {
  // Clipping is slow, and leaves a convex ring as it is if that lies inside.
  const [ring] = rings
  if (rings.length === 1 && isConvex(ring) && isConvex(window) && ring.every((vertex) => encloses(window, vertex))) {
    return [signedArea(ring) > 0 ? ring : [...ring].reverse()]
  }
  return shared(rings.length > 1 ? solidOf(rings) : rings, [window])
}

/** With every edge moved by no more than the tolerance. A gap that is narrower may close. */
export function coarsened(solid: Solid, toleranceM: number): Solid {
  return merged(solid.map((ring) => simplify([...ring, ring[0]], toleranceM).slice(1)))
}

export function merged(rings: Solid): Solid {
  return unionD(pathsOf(rings), [], FillRule.NonZero, MILLIMETRES)
}

export function without(solid: Solid, other: Solid): Solid {
  return differenceD(pathsOf(solid), pathsOf(other), FillRule.NonZero, MILLIMETRES)
}

export function shared(solid: Solid, other: Solid): Solid {
  return intersectD(pathsOf(solid), pathsOf(other), FillRule.NonZero, MILLIMETRES)
}

export function areaOf(solid: Solid): number {
  return sumBy(solid, signedArea)
}

/** The connected pieces, each as its outline and then its holes. */
export function piecesOf(solid: Solid): Solid[] {
  const pieces = solid
    .filter((ring) => signedArea(ring) > 0)
    .map((ring) => ({ rings: [ring], box: boxOf(ring), areaM2: signedArea(ring) }))
  for (const hole of solid.filter((ring) => signedArea(ring) < 0)) {
    const [box, areaM2] = [boxOf(hole), -signedArea(hole)]
    // A hole may touch its outline, so one vertex does not decide.
    const around = pieces.filter(
      (piece) =>
        piece.areaM2 > areaM2 &&
        gapBetween(piece.box, box) === 0 &&
        hole.filter((vertex) => encloses(piece.rings[0], vertex)).length > hole.length / 2,
    )
    minBy(around, (piece) => piece.areaM2)?.rings.push(hole)
  }
  return pieces.map(({ rings }) => rings)
}

function pathsOf(solid: Solid): { x: number; y: number }[][] {
  return solid.map((ring) => [...ring])
}
