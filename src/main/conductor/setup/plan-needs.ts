import { courseBetween } from '@shared/geo/earth'
import { failsafeNeeds } from '@shared/plan/failsafe/needs'
import { rallyPointsOf } from '@shared/plan/failsafe/rally-points'
import { FINAL_DESCENT } from '@shared/plan/flight/aircraft'
import { takeoffOf, type Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'

/** What a plan asks of the autopilot's settings. Each figure is the greatest over the whole plan. */
export interface PlanNeeds {
  sorties: number
  /** From a point of a sortie to its nearest rally point, and to its take-off point. */
  rallyDistanceM: number
  farthestM: number
  /** Above the take-off point, returns included. */
  highestM: number
  /** Of the ground at a landing or a rally point, above the take-off point. */
  riseM: number
  /** Above the rendezvous. */
  returnHeightM: number
  /** Fractions of a full battery: for a return until it is overhead, and for a landing straight down. */
  toReturn: number
  toLand: number
}

/** A critical failsafe waits some seconds before it acts, and must not touch down on an empty battery. */
const LANDING_MARGIN = 1.25

const known = new WeakMap<Plan, PlanNeeds>()

/** Worked out once for each plan. */
export function planNeeds(project: Project, plan: Plan): PlanNeeds {
  const needs = known.get(plan) ?? measure(project, plan)
  known.set(plan, needs)
  return needs
}

/** A new plan in mid-survey may ask for more, but is no reason to tighten a setting again. */
export function grownBy(earlier: PlanNeeds, later: PlanNeeds): PlanNeeds {
  const greater = (key: keyof PlanNeeds): number => Math.max(earlier[key], later[key])
  return {
    sorties: greater('sorties'),
    rallyDistanceM: greater('rallyDistanceM'),
    farthestM: greater('farthestM'),
    highestM: greater('highestM'),
    riseM: greater('riseM'),
    returnHeightM: later.returnHeightM,
    toReturn: greater('toReturn'),
    toLand: greater('toLand'),
  }
}

function measure(project: Project, plan: Plan): PlanNeeds {
  const { farthestM: rallyDistanceM, highestM, returnHeightM, returnWh, landingWh } = failsafeNeeds(project, plan)
  const { batteryWh, hoverPowerW, descentMps } = project.settings.uav
  let [farthestM, riseM] = [0, 0]
  for (const sortie of plan.sorties) {
    const takeoff = takeoffOf(sortie)
    for (const point of sortie.legs.flatMap(({ points }) => points)) {
      farthestM = Math.max(farthestM, courseBetween(takeoff, point).distanceM)
    }
    for (const { altM } of rallyPointsOf(sortie, project.settings)) riseM = Math.max(riseM, altM - takeoff.altM)
  }
  // An aircraft that is set to slow down for the highest landing slows that much too early for the others.
  const slowingS = riseM * Math.max(0, 1 / FINAL_DESCENT.speedMps - 1 / descentMps)
  const slowingWh = (hoverPowerW * slowingS) / 3600
  return {
    sorties: plan.sorties.length,
    rallyDistanceM,
    farthestM,
    highestM,
    riseM,
    returnHeightM,
    toReturn: returnWh / batteryWh,
    toLand: (LANDING_MARGIN * (landingWh + slowingWh)) / batteryWh,
  }
}
