import { ahead, headingOf, type Point, type Pose } from '../../geo/point'

const STEP = Math.PI / 6
/** A wing that has turned this far has its target inside the turn, and slows down for it. */
const MOST_STEPS = 9
/** With its target this near to straight behind, a wing may turn either way. */
const ASTERN = (17 * Math.PI) / 18

/** The turns that a wing may make to head for the target, each from its start to where it is on course. */
export function turnsTowards(start: Pose, target: Point, radiusM: number): Point[][] {
  const offCourse = leftOf(start.heading, headingOf(start, target))
  if (Math.abs(offCourse) < STEP / 2) return []
  const sides = Math.abs(offCourse) > ASTERN ? [1, -1] : [Math.sign(offCourse)]
  return sides.map((side) => {
    const centre = ahead(start, start.heading + (side * Math.PI) / 2, radiusM)
    const turn: Point[] = [start]
    for (let step = 1; step <= MOST_STEPS; step++) {
      const heading = start.heading + side * step * STEP
      const point = ahead(centre, heading - (side * Math.PI) / 2, radiusM)
      turn.push(point)
      if (Math.abs(leftOf(heading, headingOf(point, target))) <= STEP / 2) break
    }
    return turn
  })
}

/** Out from the centre, once round, and back in. */
export function orbit(centre: Point, radiusM: number): Point[] {
  const steps = Math.round((2 * Math.PI) / STEP)
  return [centre, ...Array.from({ length: steps + 1 }, (_, step) => ahead(centre, step * STEP, radiusM)), centre]
}

/** How far to the left of a heading another one lies, from -π to π. */
function leftOf(heading: number, other: number): number {
  return Math.atan2(Math.sin(other - heading), Math.cos(other - heading))
}
