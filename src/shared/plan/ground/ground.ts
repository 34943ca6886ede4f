import { remember } from '../../collections'
import { indexPoints } from '../../geo/nearest'
import type { Point } from '../../geo/point'
import type { Network, Spot } from './network'
import type { Road } from './road-graph'

/** Spots nearer than this by road are one place. */
const SAME_SPOT_M = 0.01

export interface GroundParts {
  network: Network
  /** Where the aircraft may land: at least one, in order along each road. */
  spots: Spot[]
  /** Whether the zones allow a landing at a place, on the track or off it. */
  isOpen(place: Point): boolean
  speedMps: number
  start?: Spot
  end?: Spot
  /** Where each UGV begins, if not all at the start. */
  posts?: Spot[]
}

/** Where the UGVs can meet the aircraft, and how long they take to get there. */
export class Ground {
  readonly nearest: (place: Point, count: number) => Spot[]
  private readonly spotsByRoad = new Map<Road, Spot[]>()

  constructor(readonly parts: GroundParts) {
    this.nearest = indexPoints(parts.spots)
    for (const spot of parts.spots) remember(this.spotsByRoad, spot.road, () => []).push(spot)
  }

  /** The same roads, with landings at one spot only. */
  basedAt(base: Spot): Ground {
    return new Ground({ ...this.parts, spots: [base], start: this.parts.start ?? base })
  }

  mayLandAt(spot: Spot): boolean {
    return this.spotsByRoad.get(spot.road)?.includes(spot) ?? false
  }

  driveS(from: Spot, to: Spot): number {
    const metres = this.parts.network.distanceM(from, to)
    return metres < SAME_SPOT_M ? 0 : metres / this.parts.speedMps
  }

  /** The last landing spot that a drive towards `to` passes within this time. */
  advance(from: Spot, to: Spot, seconds: number): Spot | undefined {
    let leftM = seconds * this.parts.speedMps
    let reached: Spot | undefined
    for (const { road, fromM, toM } of this.parts.network.stretches(from, to)) {
      if (leftM <= 0) break
      const direction = toM >= fromM ? 1 : -1
      const lengthM = Math.min(leftM, Math.abs(toM - fromM))
      const spot = lastBefore(this.spotsByRoad.get(road) ?? [], fromM + direction * lengthM, direction)
      if (spot && direction * (spot.offsetM - fromM) >= 0) reached = spot
      leftM -= lengthM
    }
    return reached
  }
}

/** The last of a road's spots that is passed on the way to an offset. */
function lastBefore(spots: Spot[], offsetM: number, direction: 1 | -1): Spot | undefined {
  let [low, high] = [0, spots.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (spots[middle].offsetM < offsetM + direction * SAME_SPOT_M) low = middle + 1
    else high = middle
  }
  return direction === 1 ? spots[low - 1] : spots[low]
}
