import { sumBy } from '../../collections'
import type { Aircraft, Cost } from '../flight/aircraft'
import type { Transit } from '../flight/transits'

/** The most mission items that each part of a sortie or drive turns into. */
export const ITEMS = { perSortie: 10, perPass: 2, perTransition: 3, perDrive: 5 }

/** What a part of a sortie uses: time, energy, and room in the autopilot's mission. */
export interface Load extends Cost {
  items: number
}

/** A waypoint, and in wind a speed as well. */
export function itemsPerSegment({ windMps }: Aircraft): number {
  return windMps > 0 ? 2 : 1
}

export function loadOf({ legs, timeS, wh }: Transit, aircraft: Aircraft): Load {
  const items = sumBy(
    legs,
    ({ kind, points }) =>
      (points.length - 1) * itemsPerSegment(aircraft) + (kind === 'transition' ? ITEMS.perTransition : 0),
  )
  return { timeS, wh, items }
}
