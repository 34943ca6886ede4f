import FlatQueue from 'flatqueue'
import { minBy, pairs, remember } from '../../collections'
import { between, distance, nearestOnSegment, type Point } from '../../geo/point'
import type { Road } from './road-graph'

/** Shortest-path trees are kept until they hold this many junctions in all, about 100 MB. */
const REMEMBERED_JUNCTIONS = 6_000_000

/** A place on a road. */
export interface Spot extends Point {
  readonly road: Road
  readonly offsetM: number
}

/** A part of one road, in the direction driven. */
export interface Stretch {
  road: Road
  fromM: number
  toM: number
}

/** Shortest paths from one junction to every other. */
interface Tree {
  distancesM: Float64Array
  /** The road by which each junction is reached. */
  via: (Road | undefined)[]
}

export function spotOn(road: Road, offsetM: number): Spot {
  const { points, offsetsM } = road
  let [low, high] = [0, points.length - 1]
  while (high - low > 1) {
    const middle = (low + high) >> 1
    if (offsetsM[middle] <= offsetM) low = middle
    else high = middle
  }
  const { x, y } = between(points[low], points[high], (offsetM - offsetsM[low]) / (offsetsM[high] - offsetsM[low] || 1))
  return { x, y, road, offsetM }
}

export function nearestSpot(roads: readonly Road[], place: Point): Spot {
  const onEachSegment = roads.flatMap((road) =>
    pairs(road.points).map(([from, to], index): Spot => {
      const nearest = nearestOnSegment(place, from, to)
      return { ...nearest, road, offsetM: road.offsetsM[index] + distance(from, nearest) }
    }),
  )
  return minBy(onEachSegment, (spot) => distance(spot, place)) ?? onEachSegment[0]
}

/** Shortest drives on connected roads. Only junctions are searched, so spots may be as dense as wanted. */
export class Network {
  private readonly roadsAt: Road[][] = []
  private readonly trees = new Map<number, Tree>()

  constructor(private readonly roads: readonly Road[]) {
    for (const road of roads) for (const junction of [road.from, road.to]) (this.roadsAt[junction] ??= []).push(road)
  }

  nearestSpot(place: Point): Spot {
    return nearestSpot(this.roads, place)
  }

  distanceM(from: Spot, to: Spot): number {
    if (from === to) return 0
    const direct = from.road === to.road ? Math.abs(to.offsetM - from.offsetM) : Infinity
    const backwards = from.offsetM + this.fromJunctionM(from.road.from, to)
    return Math.min(direct, backwards, from.road.lengthM - from.offsetM + this.fromJunctionM(from.road.to, to))
  }

  stretches(from: Spot, to: Spot): Stretch[] {
    const lengthM = this.distanceM(from, to)
    if (from.road === to.road && Math.abs(to.offsetM - from.offsetM) <= lengthM) {
      return [{ road: from.road, fromM: from.offsetM, toM: to.offsetM }]
    }
    const leavesBackwards = from.offsetM + this.fromJunctionM(from.road.from, to) <= lengthM
    const { distancesM, via } = this.treeFrom(leavesBackwards ? from.road.from : from.road.to)
    const arrivesForwards =
      distancesM[to.road.from] + to.offsetM <= distancesM[to.road.to] + to.road.lengthM - to.offsetM

    const stretches = [{ road: to.road, fromM: arrivesForwards ? 0 : to.road.lengthM, toM: to.offsetM }]
    let junction = arrivesForwards ? to.road.from : to.road.to
    for (let road = via[junction]; road; road = via[junction]) {
      const forwards = road.to === junction
      stretches.push({ road, fromM: forwards ? 0 : road.lengthM, toM: forwards ? road.lengthM : 0 })
      junction = forwards ? road.from : road.to
    }
    stretches.push({ road: from.road, fromM: from.offsetM, toM: leavesBackwards ? 0 : from.road.lengthM })
    return stretches.reverse()
  }

  path(from: Spot, to: Spot): Point[] {
    const onward = this.stretches(from, to).flatMap(({ road, fromM, toM }) => {
      const [low, high] = fromM < toM ? [fromM, toM] : [toM, fromM]
      const inner = road.points.filter((_, index) => road.offsetsM[index] > low && road.offsetsM[index] < high)
      return [...(fromM < toM ? inner : inner.reverse()), spotOn(road, toM)]
    })
    return [from, ...onward]
  }

  private fromJunctionM(junction: number, { road, offsetM }: Spot): number {
    const { distancesM } = this.treeFrom(junction)
    return Math.min(distancesM[road.from] + offsetM, distancesM[road.to] + road.lengthM - offsetM)
  }

  private treeFrom(root: number): Tree {
    if (this.trees.size * this.roadsAt.length > REMEMBERED_JUNCTIONS) this.trees.clear()
    return remember(this.trees, root, () => this.growTree(root))
  }

  private growTree(root: number): Tree {
    const distancesM = new Float64Array(this.roadsAt.length).fill(Infinity)
    const via = new Array<Road | undefined>(this.roadsAt.length)
    const queue = new FlatQueue()
    distancesM[root] = 0
    for (let junction: number | undefined = root; junction !== undefined; junction = queue.pop()) {
      for (const road of this.roadsAt[junction]) {
        const next = road.from === junction ? road.to : road.from
        if (distancesM[junction] + road.lengthM >= distancesM[next]) continue
        distancesM[next] = distancesM[junction] + road.lengthM
        via[next] = road
        queue.push(next, distancesM[next])
      }
    }
    return { distancesM, via }
  }
}
