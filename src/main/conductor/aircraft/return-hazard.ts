import type { Hazard } from '@shared/plan/plan'
import { gapToPathM } from '../places'
import type { Situation } from '../situation'

/** An aircraft strays from its line, and flies on while it brakes. */
const NEAR_STRETCH_M = 30

/** What the plan says that the autopilot's own straight return would meet from here; null where it is clear. */
export function returnHazardOf({ aircraft, plan }: Situation): Hazard | null {
  const { position } = aircraft.telemetry
  if (!aircraft.isInAir || !position) return null
  const unsafe = (aircraft.diversion ?? plan.sorties[aircraft.sortie]).failsafe?.unsafe ?? []
  return unsafe.find(({ path }) => gapToPathM(position, path) <= NEAR_STRETCH_M)?.hazard ?? null
}
