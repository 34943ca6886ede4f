import { minBy } from '../../collections'
import { LocalFrame } from '../../geo/local-frame'
import { distance, headingOf } from '../../geo/point'
import type { Project } from '../../project/project'
import { add, Aircraft, FREE } from '../flight/aircraft'
import { Relief } from '../flight/relief'
import { takeoffOf, type Plan } from '../plan'
import { originsOf } from './origins'
import { rallyPointsOf, returnHeightOf } from './rally-points'

/** What a plan asks of the autopilot's failsafes. Each figure is the greatest over the whole plan. */
export interface FailsafeNeeds {
  /** From a point of a sortie to the rally point that a failsafe would take. */
  farthestM: number
  /** For such a return, with its climb and its landing. */
  returnWh: number
  /** For a landing straight down. */
  landingWh: number
  /** Of a sortie or a return, above that sortie's take-off. */
  highestM: number
  /** Above the rendezvous. For PX4's RTL_RETURN_ALT. */
  returnHeightM: number
}

export function failsafeNeeds({ site, settings }: Project, plan: Plan): FailsafeNeeds {
  const frame = LocalFrame.around(plan.sorties.map(takeoffOf))
  const aircraft = new Aircraft(settings, frame, 0)
  const relief = new Relief(site.terrain, frame)
  const mode = settings.uav.fixedWing ? 'fixed-wing' : 'multirotor'
  const changes = settings.uav.fixedWing ? add(aircraft.transition, aircraft.transition) : FREE
  const needs = { farthestM: 0, returnWh: 0, landingWh: 0, highestM: 0, returnHeightM: 0 }
  for (const sortie of plan.sorties) {
    const rally = rallyPointsOf(sortie, settings).map((point) => ({ ...point, ...frame.toLocal(point) }))
    needs.returnHeightM = Math.max(needs.returnHeightM, returnHeightOf(sortie, settings))
    for (const origin of originsOf(sortie, frame, 50)) {
      const target = minBy(rally, (point) => distance(origin, point)) ?? rally[0]
      const metres = distance(origin, target) + origin.lengthM / 2
      const topM = Math.max(origin.highZ, target.returnAltM)
      const climb = aircraft.segment('multirotor', 0, topM - origin.highZ)
      const cruise = aircraft.segment(mode, metres / aircraft.groundSpeedMps(mode, origin, headingOf(origin, target)))
      const { wh } = [climb, cruise, changes, aircraft.landingFrom(topM - target.altM)].reduce(add)
      needs.farthestM = Math.max(needs.farthestM, metres)
      needs.returnWh = Math.max(needs.returnWh, wh)
      needs.landingWh = Math.max(needs.landingWh, aircraft.landingFrom(origin.highZ - relief.heightAt(origin)).wh)
      needs.highestM = Math.max(needs.highestM, topM - takeoffOf(sortie).altM)
    }
  }
  return needs
}
