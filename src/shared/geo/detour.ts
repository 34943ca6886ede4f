import FlatQueue from 'flatqueue'
import { minBy, remember } from '../collections'
import { Contour, GRAZE_M, tangentOf, type Bend, type Corner, type Tangent } from './contour'
import { EdgeTree } from './edge-tree'
import { distance, type Point } from './point'
import { signedArea, type Ring } from './polygon'
import { Region } from './region'

interface Step {
  tangent: Tangent
  /** From the start of the route to the end of the tangent. */
  lengthM: number
  previous?: Step
}

/** A route may be this much longer than the shortest. Among many zones, that spares trying a host of near equals. */
const SLACK = 1.01
/** The surrounding rings lie no further than this from the obstacle. */
const BESIDE_M = 1

/**
 * Shortest routes round an obstacle, by A* over the tangents of rings that lie just outside it. A search heeds a
 * ring only once it has been in the way: the shortest route round some rings, if it is clear of all, is the shortest.
 */
export class Detours {
  private readonly surrounding: EdgeTree
  private readonly yards: { region: Region; areaM2: number }[]
  private readonly ringsBeside = new Map<Ring, Contour[]>()
  private readonly contours = new Map<Ring, Contour>()

  constructor(
    private readonly obstacle: Region,
    surroundingRings: readonly Ring[],
  ) {
    this.surrounding = new EdgeTree(surroundingRings)
    this.yards = obstacle.rings
      .filter((ring) => signedArea(ring) < 0)
      .map((ring) => ({ region: new Region([ring]), areaM2: -signedArea(ring) }))
  }

  /** Undefined when the obstacle shuts one end off from the other. */
  route(from: Point, to: Point): Point[] | undefined {
    if (this.obstacle.contains(from)) return undefined
    if (!this.obstacle.ringAcross(from, to)) return [from, to]
    if (this.obstacle.contains(to) || this.yardOf(from) !== this.yardOf(to)) return undefined
    // An end that lies between the obstacle and its ring may have no true tangent.
    return this.search(from, to, GRAZE_M) ?? this.search(from, to, BESIDE_M)
  }

  private search(from: Point, to: Point, grazeM: number): Point[] | undefined {
    const heeded: Contour[] = []
    const reached = new Map<Corner, Step>()
    const lastLegs = new Map<Bend | undefined, Tangent[]>()
    const queue = new FlatQueue<Step>()
    const isShorter = (corner: Corner | undefined, lengthM: number): boolean =>
      lengthM < ((corner && reached.get(corner)?.lengthM) ?? Infinity)
    const offer = (tangents: Tangent[], previous?: Step): void => {
      const arrival = previous?.tangent.to
      for (const tangent of tangents) {
        const soFarM = arrival && tangent.from ? previous.lengthM + arrival.bend.lengthM(arrival, tangent.from) : 0
        const lengthM = soFarM + tangent.lengthM
        if (isShorter(tangent.to, lengthM))
          queue.push({ tangent, lengthM, previous }, lengthM + SLACK * distance(tangent.end, to))
      }
    }
    const heed = (contour: Contour): void => {
      heeded.push(contour)
      for (const leg of contour.tangentsToEnd(to, grazeM)) remember(lastLegs, leg.from?.bend, () => []).push(leg)
      offer(contour.tangentsFromStart(from, grazeM))
      reached.forEach((step, { bend }) => offer(bend.tangentsTo(contour), step))
    }

    offer([tangentOf(undefined, undefined, from, to)])
    for (let step = queue.pop(); step; step = queue.pop()) {
      const { tangent } = step
      if (!isShorter(tangent.to, step.lengthM)) continue
      // Tangents are tested only as they leave the queue, which spares most of them.
      if (tangent.blocker === undefined) tangent.blocker = this.obstacle.ringAcross(tangent.start, tangent.end) ?? null
      if (tangent.blocker) {
        for (const contour of this.beside(tangent.blocker)) if (!heeded.includes(contour)) heed(contour)
        continue
      }
      if (!tangent.to) return pathTo(step)
      reached.set(tangent.to, step)
      const { bend } = tangent.to
      offer(lastLegs.get(bend) ?? [], step)
      for (const contour of heeded) offer(bend.tangentsTo(contour), step)
    }
    return undefined
  }

  /** The smallest gap in the obstacle that holds a place. No route leaves one. */
  private yardOf(place: Point): Region | undefined {
    return minBy(this.yards, ({ region, areaM2 }) => (region.contains(place) ? areaM2 : Infinity))?.region
  }

  /** The surrounding rings that follow one of the obstacle's. */
  private beside(blocker: Ring): Contour[] {
    return remember(this.ringsBeside, blocker, () => {
      const rings = new Set<Ring>()
      for (const vertex of blocker) {
        const run = this.surrounding.find(vertex, vertex, ({ ring }) => !rings.has(ring), BESIDE_M)
        if (run) rings.add(run.ring)
      }
      return [...rings].map((ring) => remember(this.contours, ring, () => new Contour(ring)))
    })
  }
}

function pathTo({ tangent: { from, start, end }, previous }: Step): Point[] {
  const arrival = previous?.tangent.to
  return arrival && from ? [...pathTo(previous), ...from.bend.path(arrival, from).slice(1), end] : [start, end]
}
