import { LocalFrame } from '../../geo/local-frame'
import { distance, headingOf, type Point } from '../../geo/point'
import type { Project } from '../../project/project'
import { add, Aircraft, FINAL_DESCENT, type Cost } from '../flight/aircraft'
import { Relief } from '../flight/relief'
import { takeoffOf, type Plan } from '../plan'
import { LEAST_RETURN_HEIGHT_M } from './ardupilot'
import { originsOf, type Origin } from './origins'
import { rallyPointsOf, returnHeightOf } from './rally-points'
import { targetsFrom } from './returns'

const PIECE_M = 50
/** Copter's default RTL_LOIT_TIME, over the rally point. */
const LOITER_S = 5

/** What a plan asks of the autopilot's failsafes. Each figure is the greatest over the whole plan. */
export interface FailsafeNeeds {
  /** From a point of a sortie to the rally point that a failsafe would take. */
  farthestM: number
  /** For such a return, with its climb, until it is over the rally point. */
  returnWh: number
  /** For a landing straight down, from a sortie or at the end of a return. */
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
  const needs = { farthestM: 0, returnWh: 0, landingWh: 0, highestM: 0, returnHeightM: 0 }
  const note = (key: keyof FailsafeNeeds, value: number): void => {
    needs[key] = Math.max(needs[key], value)
  }
  for (const sortie of plan.sorties) {
    const homeZ = takeoffOf(sortie).altM
    // Unlike a mission's landing, a failsafe's slows down at a height above home, however far below that the ground is.
    const landing = (fromZ: number, groundZ: number): Cost =>
      aircraft.landingFrom(fromZ - groundZ, FINAL_DESCENT.heightM + Math.max(0, homeZ - groundZ))
    const rally = rallyPointsOf(sortie, settings).map((point) => ({ ...point, ...frame.toLocal(point) }))
    note('returnHeightM', returnHeightOf(sortie, settings))
    for (const origin of originsOf(sortie, frame, PIECE_M)) {
      note('landingWh', landing(origin.highZ, relief.heightAt(origin)).wh)
      for (const target of targetsFrom(origin, rally)) {
        const metres = Math.max(distance(origin.from, target), distance(origin.to, target))
        const topZ = Math.max(origin.highZ, target.returnAltM, homeZ + LEAST_RETURN_HEIGHT_M)
        note('farthestM', metres)
        note('highestM', topZ - homeZ)
        note('returnWh', flight(aircraft, origin, target, metres, topZ).wh)
        note('landingWh', landing(topZ, target.altM).wh)
      }
    }
  }
  return needs
}

/** The climb and the way to above the target. A VTOL flies it on the wing, with half a circle to turn round in. */
function flight(aircraft: Aircraft, origin: Origin, target: Point, metres: number, topZ: number): Cost {
  const mode = aircraft.profile.fixedWing ? 'fixed-wing' : 'multirotor'
  const speedMps = aircraft.groundSpeedMps(mode, origin, headingOf(origin, target))
  const parts = [
    aircraft.segment(origin.onWing ? mode : 'multirotor', 0, topZ - origin.lowZ),
    aircraft.segment(mode, metres / speedMps),
    aircraft.cruise(mode, Math.PI * aircraft.turnRadiusM),
    aircraft.hover(LOITER_S),
    aircraft.transition,
    ...(origin.onWing ? [] : [aircraft.transition]),
  ]
  return parts.reduce(add)
}
