import { minBy, spread } from '../../collections'
import type { LocalFrame } from '../../geo/local-frame'
import { distance, type Point } from '../../geo/point'
import type { Ring, Segment } from '../../geo/polygon'
import { Region } from '../../geo/region'
import { originsOf } from '../../plan/failsafe/origins'
import type { Flown } from '../../plan/plan'

const EVERY_M = 25
const MOST_RETURNS = 100

/** A spread of the straight returns from a flight that cross no zone. */
export function clearReturns(flight: Flown, rally: Point[], zones: Ring[], frame: LocalFrame): Segment[] {
  const region = new Region(zones)
  return spread(originsOf(flight, frame, EVERY_M), MOST_RETURNS)
    .map((origin): Segment => [origin, minBy(rally, (point) => distance(origin, point)) ?? rally[0]])
    .filter((line) => !region.crosses(line))
}
