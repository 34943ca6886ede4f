import { minBy, pairs } from '../../collections'
import { ahead, distance, headingOf, type Point } from '../../geo/point'

const SIDES = 8

/** An octagon round the path with `marginM` to spare, anticlockwise, and squared to the path's longest segment. */
export function enclosure(path: readonly Point[], marginM: number): Point[] {
  const longest = minBy(pairs(path), (segment) => -distance(...segment))
  const heading = longest ? headingOf(...longest) : 0
  const step = (2 * Math.PI) / SIDES
  const sides = Array.from({ length: SIDES }, (_, index) => {
    const normal = heading + index * step
    const reach = path.reduce((far, { x, y }) => Math.max(far, x * Math.cos(normal) + y * Math.sin(normal)), -Infinity)
    return { normal, reach: reach + marginM }
  })
  return sides.map(({ normal, reach }, index) => {
    const alongSide = (sides[(index + 1) % SIDES].reach - reach * Math.cos(step)) / Math.sin(step)
    return ahead(ahead({ x: 0, y: 0 }, normal, reach), normal + Math.PI / 2, alongSide)
  })
}
