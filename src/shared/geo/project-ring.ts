import { courseBetween, destination, type LatLon } from './earth'
import type { LocalFrame } from './local-frame'
import { distance, type Point } from './point'

/** Over this length a geodesic is straight in a local frame. */
const STRAIGHT_M = 5000

/** A ring in metres. A long edge, such as an airspace has, gains vertices so that it follows its geodesic. */
export function projectRing(ring: readonly LatLon[], { toLocal }: LocalFrame): Point[] {
  const corners = ring.map(toLocal)
  return corners.flatMap((corner, index) => {
    const next = (index + 1) % ring.length
    const steps = Math.ceil(distance(corner, corners[next]) / STRAIGHT_M)
    if (steps <= 1) return corner
    const { distanceM, bearingDeg } = courseBetween(ring[index], ring[next])
    return Array.from({ length: steps }, (_, step) =>
      toLocal(destination(ring[index], { bearingDeg, distanceM: (distanceM * step) / steps })),
    )
  })
}
