import { between, distance, headingOf, nearestOnSegment, type Point } from './point'
import { boxOf, crossing, edgesOf, grownBox, indexSegments, isConvex, type Ring } from './polygon'

/** Lines this near each other meet. */
const TOUCH_M = 0.001
const SAME_HEADING = 1e-4
const FULL_TURN = 2 * Math.PI

/** A place where a ring passes through itself. One that only touches itself, as at a pinch, is sound. */
export function selfCrossing(ring: Ring): Point | undefined {
  for (const place of selfCrossings(ring)) return place
  return undefined
}

export function* selfCrossings(ring: Ring): Generator<Point> {
  if (isConvex(ring)) return
  const edges = edgesOf(ring)
  const near = indexSegments(edges)

  /** The two ways that the ring leaves a place on this edge. */
  const arms = (edge: number, place: Point): number[] => {
    const vertex = (offset: number): Point => ring[(edge + offset + ring.length) % ring.length]
    const before = vertex(distance(place, vertex(0)) < TOUCH_M ? -1 : 0)
    const after = vertex(distance(place, vertex(1)) < TOUCH_M ? 2 : 1)
    return [headingOf(place, before), headingOf(place, after)]
  }

  for (const [index, edge] of edges.entries()) {
    for (const other of near(grownBox(boxOf(edge), TOUCH_M))) {
      const startsOnOther = distance(edge[0], nearestOnSegment(edge[0], ...edges[other])) < TOUCH_M
      const fraction = startsOnOther ? 0 : crossing(...edge, edges[other])
      if (fraction === undefined) continue
      const place = between(...edge, fraction)
      if (interleave(arms(index, place), arms(other, place))) yield place
    }
  }
}

/** Whether one pair of headings parts the other. A heading that they share decides nothing. */
function interleave([first, second]: number[], others: number[]): boolean {
  const turnTo = (heading: number): number => (heading - first + 2 * FULL_TURN) % FULL_TURN
  const [low, high] = others.map(turnTo).sort((a, b) => a - b)
  const stops = [0, low, turnTo(second), high, FULL_TURN]
  return stops.slice(1).every((stop, index) => stop - stops[index] > SAME_HEADING)
}
