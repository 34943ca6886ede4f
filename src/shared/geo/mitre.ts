import { between, distance, headingOf, turnBetween, type Point } from './point'
import { side } from './polygon'

/** A sharper corner would lie far out from what the path goes round. */
const SHARPEST_TURN = (5 * Math.PI) / 9

/** The path with its short inner segments gone, shortest first: their neighbours are drawn on until they meet. */
export function mitre(path: readonly Point[], shortM: number, isClear: (path: Point[]) => boolean): Point[] {
  const points = [...path]
  for (let changed = points.length > 3; changed;) {
    const lengthM = (start: number): number => distance(points[start], points[start + 1])
    const starts = [...points.keys()].slice(1, -2).filter((start) => lengthM(start) < shortM)
    changed = starts
      .sort((a, b) => lengthM(a) - lengthM(b))
      .some((start) => {
        const [before, first, second, after] = points.slice(start - 1, start + 3)
        const corner = meeting(before, first, second, after)
        if (!corner || !isClear([first, corner, second])) return false
        points.splice(start, 2, corner)
        return true
      })
  }
  return points
}

/** Where the line through the first two points meets that through the last two, if both bends are to one side. */
function meeting(before: Point, first: Point, second: Point, after: Point): Point | undefined {
  if (side(before, first, second) * side(first, second, after) <= 0) return undefined
  const middle = headingOf(first, second)
  if (turnBetween(headingOf(before, first), middle) + turnBetween(middle, headingOf(second, after)) > SHARPEST_TURN)
    return undefined
  const offset = side(second, after, before)
  return between(before, first, offset / (offset - side(second, after, first)))
}
