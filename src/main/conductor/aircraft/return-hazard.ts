import { pairs } from '@shared/collections'
import { LocalFrame } from '@shared/geo/local-frame'
import { distance, nearestOnSegment } from '@shared/geo/point'
import type { Hazard } from '@shared/plan/plan'
import type { Situation } from '../situation'

/** An aircraft strays from its line, and flies on while it brakes. */
const NEAR_STRETCH_M = 30

/** What the plan says that the autopilot's own straight return would meet from here; null where it is clear. */
export function returnHazardOf({ aircraft, plan }: Situation): Hazard | null {
  const { position } = aircraft.telemetry
  if (!aircraft.isInAir || !position) return null
  const unsafe = (aircraft.diversion ?? plan.sorties[aircraft.sortie]).failsafe?.unsafe ?? []
  if (unsafe.length === 0) return null
  const { toLocal } = new LocalFrame(position)
  const here = toLocal(position)
  const stretch = unsafe.find(({ path }) =>
    pairs(path.map(toLocal)).some(([from, to]) => distance(here, nearestOnSegment(here, from, to)) <= NEAR_STRETCH_M),
  )
  return stretch?.hazard ?? null
}
