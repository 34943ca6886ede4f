import type { Point } from '../../geo/point'
import { boxOf, grownBox, ringOf } from '../../geo/polygon'
import { piecesOf, shared, type Solid } from '../../geo/solid'

const THINNEST_HOLE_M = 0.1

/** The same ground as rings with no holes, which a fence cannot have. A piece with one is cut in two through it. */
export function withoutHoles(solid: Solid): Point[][] {
  return piecesOf(solid).flatMap((piece) => {
    const [outline, ...holes] = piece
    if (holes.length === 0) return [[...outline]]
    const [whole, hole] = [grownBox(boxOf(outline), 1), boxOf(holes[0])]
    // A hole too thin to cut through is filled.
    if (hole.maxX - hole.minX < THINNEST_HOLE_M) return withoutHoles([outline, ...holes.slice(1)])
    const x = (hole.minX + hole.maxX) / 2
    const halves = [
      { ...whole, maxX: x },
      { ...whole, minX: x },
    ]
    return halves.flatMap((half) => withoutHoles(shared(piece, [ringOf(half)])))
  })
}
