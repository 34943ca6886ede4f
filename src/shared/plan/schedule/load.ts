import { sumBy } from '../../collections'
import type { Aircraft, Cost } from '../flight/aircraft'
import type { Transit } from '../flight/transits'

/** The most mission items that each part of a sortie or drive turns into. */
export const ITEMS = { perSortie: 15, perTransition: 3, perDrive: 5 }

/** What a part of a sortie uses: time, energy, and room in the autopilot's mission. */
export interface Load extends Cost {
  items: number
}

/** A waypoint, and in wind a speed as well. */
export function itemsPerSegment({ windMps }: Aircraft): number {
  return windMps > 0 ? 2 : 1
}

/** The camera's start and stop, and on a PX4 VTOL a gate before each. */
export function itemsPerPass({ profile }: Aircraft): number {
  return profile.autopilot === 'px4' && profile.fixedWing ? 4 : 2
}

export function loadOf({ legs, timeS, wh }: Transit, aircraft: Aircraft): Load {
  const items = sumBy(
    legs,
    ({ kind, points }) =>
      (points.length - 1) * itemsPerSegment(aircraft) + (kind === 'transition' ? ITEMS.perTransition : 0),
  )
  return { timeS, wh, items }
}
