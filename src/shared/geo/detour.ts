import FlatQueue from 'flatqueue'
import { remember } from '../collections'
import { distance, type Point } from './point'
import { side, type Ring } from './polygon'
import type { Region } from './region'

interface Corner {
  at: Point
  before: Point
  after: Point
}

interface Step {
  at: Point
  /** Undefined at the two ends of the route. */
  corner?: Corner
  lengthM: number
  previous?: Step
}

/** Lets a route run along a ring's edge despite rounding. */
const GRAZE_M = 0.02

/** Shortest routes round an obstacle, by A* over the convex corners of rings that lie just outside it. */
export class Detours {
  private readonly corners: Corner[]
  private readonly tangents = new Map<Corner, Corner[]>()

  constructor(
    private readonly obstacle: Region,
    surroundingRings: readonly Ring[],
  ) {
    this.corners = surroundingRings
      .flatMap((ring) =>
        ring.map((at, index) => ({ at, before: ring.at(index - 1) ?? at, after: ring[(index + 1) % ring.length] })),
      )
      .filter(({ before, at, after }) => side(before, at, after) > 0)
  }

  /** Undefined when the obstacle shuts one end off from the other. */
  route(from: Point, to: Point): Point[] | undefined {
    if (this.obstacle.clears([from, to])) return [from, to]
    if (this.obstacle.contains(from) || this.obstacle.contains(to)) return undefined
    const reached = new Set<Corner>()
    const queue = new FlatQueue<Step>()
    const offer = (previous: Step, at: Point, corner?: Corner): void => {
      const lengthM = previous.lengthM + distance(previous.at, at)
      queue.push({ at, corner, lengthM, previous }, lengthM + distance(at, to))
    }
    const start = { at: from, lengthM: 0 }
    for (const corner of this.corners) if (isTangent(corner, from)) offer(start, corner.at, corner)
    for (let step = queue.pop(); step?.previous; step = queue.pop()) {
      // Sight lines are tested only as they leave the queue, which spares most of them.
      if ((step.corner && reached.has(step.corner)) || !this.obstacle.clears([step.previous.at, step.at])) continue
      if (!step.corner) return pathTo(step)
      reached.add(step.corner)
      if (isTangent(step.corner, to)) offer(step, to)
      for (const next of this.tangentsOf(step.corner)) if (!reached.has(next)) offer(step, next.at, next)
    }
    return undefined
  }

  private tangentsOf(corner: Corner): Corner[] {
    return remember(this.tangents, corner, () =>
      this.corners.filter((other) => isTangent(corner, other.at) && isTangent(other, corner.at)),
    )
  }
}

/** A shortest route bends only at corners whose two neighbours lie on one side of it. */
function isTangent({ before, at, after }: Corner, viewpoint: Point): boolean {
  const graze = GRAZE_M * distance(viewpoint, at)
  const first = side(viewpoint, at, before)
  const second = side(viewpoint, at, after)
  return Math.min(first, second) >= -graze || Math.max(first, second) <= graze
}

function pathTo(last: Step): Point[] {
  const path = []
  for (let step: Step | undefined = last; step; step = step.previous) path.push(step.at)
  return path.reverse()
}
