import { minBy } from '@shared/collections'
import { distance, headingOf, nearestOnSegment, turnBetween, type Point } from '@shared/geo/point'
import { indexSegments, type Box, type Segment } from '@shared/geo/polygon'

/** Within this angle of a line, either way round, a course follows it. */
const ALONG = Math.PI / 7

export interface Foot {
  /** Which segment. */
  index: number
  offM: number
  /** From the segment's first end. */
  alongM: number
}

/** Planned lines, to hold flown places against. */
export class Lines {
  private readonly near: (box: Box) => number[]

  constructor(private readonly segments: Segment[]) {
    this.near = indexSegments(segments)
  }

  /** With a `velocity`, only the lines that it follows count. */
  nearest(point: Point, withinM: number, velocity?: Point): Foot | undefined {
    const { x, y } = point
    const feet = this.near({ minX: x - withinM, minY: y - withinM, maxX: x + withinM, maxY: y + withinM })
      .filter((index) => !velocity || follows(velocity, this.segments[index]))
      .map((index) => {
        const foot = nearestOnSegment(point, ...this.segments[index])
        return { index, offM: distance(point, foot), alongM: distance(this.segments[index][0], foot) }
      })
    return minBy(feet, ({ offM }) => (offM <= withinM ? offM : Infinity))
  }
}

function follows({ x, y }: Point, segment: Segment): boolean {
  const turn = turnBetween(Math.atan2(y, x), headingOf(...segment))
  return Math.min(turn, Math.PI - turn) < ALONG
}
