import { pairs } from '../../collections'
import { formatLatLon, type LatLon } from '../../geo/earth'
import { LocalFrame } from '../../geo/local-frame'
import { Region } from '../../geo/region'
import type { Site } from '../../project/site'
import type { Flown, Notice, Sortie } from '../plan'

/** The planner does not steer by the pilot's keep-in fence, so a plan is checked against it. */
export function fenceNotices({ fence, rally }: Site, sorties: Sortie[]): Notice[] {
  const breaches = sorties.flatMap((sortie, index) => breachWarning(fence, sortie, index) ?? [])
  const others = breaches.length > 1 ? ` ${breaches.length} sorties leave it in all.` : ''
  const notSent =
    "The project's rally points are not sent with a sortie, whose own rally points lie on the UGV's track."
  return [
    ...breaches.slice(0, 1).map((text): Notice => ({ level: 'warning', code: 'outside-fence', text: text + others })),
    ...rally.slice(0, 1).map((): Notice => ({ level: 'note', code: 'rally-not-sent', text: notSent })),
  ]
}

/** Undefined for a sortie that stays inside every ring. */
export function breachWarning(fence: LatLon[][], { legs }: Flown, index: number): string | undefined {
  for (const ring of fence) {
    const frame = LocalFrame.around(ring)
    const inside = new Region([ring.map(frame.toLocal)])
    const path = legs.flatMap(({ points }) => points.map(frame.toLocal))
    const outside = pairs(path).flatMap((step) => inside.partsOutside(step))
    if (outside.length === 0) continue
    const place = formatLatLon(frame.toLatLon(outside[0][0]))
    return `Sortie ${index + 1} is outside the project's fence at ${place}, where the autopilot would end it. Widen or clear the fence.`
  }
  return undefined
}
