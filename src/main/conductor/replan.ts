import type { Plan } from '@shared/plan/plan'
import type { Remainder } from '@shared/plan/remainder'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { UavProfile } from '@shared/project/vehicles'
import type { PlanRevision } from './journal/record'
import { withSettings } from './revision-context'
import { carrierOf, workDone, type Situation } from './situation'

export const REPLAN_SEARCH_S = 0.3
/** A gauge in whole percents cannot tell less than this from the plan. Beyond it, it is also kept in hand. */
const DRAIN_NOISE = 0.02

/** Resolves to a verified plan, or rejects with the reason that there is none. */
export type Replanner = (job: { project: Project; remainder: Remainder; previous: Plan }) => Promise<Plan>

/** From where the vehicles stand, with the battery as it has proved to be, and with the UGVs that can still drive. */
export async function planRest(situation: Situation, replanner: Replanner): Promise<PlanRevision> {
  const { surveyProject: project, revision, aircraft } = situation
  const carrier = carrierOf(situation)
  const isBase = carrier.trouble !== null || project.settings.ugv.kind === 'base'
  const others = situation.ugvs.filter((each) => each !== carrier && each.isSeen && each.trouble === null)
  const ugvs = isBase ? [carrier] : [carrier, ...others]
  const isWeak = aircraft.drain > 1 + DRAIN_NOISE
  const settings: Settings = {
    ...project.settings,
    uav: weakened(revision.settings.uav, isWeak ? aircraft.drain + DRAIN_NOISE : 1),
    ugv: { ...project.settings.ugv, count: ugvs.length, ...(isBase && { kind: 'base' }) },
    search: { ...project.settings.search, seconds: REPLAN_SEARCH_S },
  }
  const gaps = workDone(situation).gaps(settings.survey.resumeOverlapM)
  const remainder = {
    cells: gaps.map(({ cell }) => cell),
    ugvs: ugvs.map(({ position: { lat, lon } }) => ({ lat, lon })),
    batteryWh: (aircraft.battery.charge ?? 0) * settings.uav.batteryWh,
  }
  return {
    number: revision.number + 1,
    plan: await replanner({ project: withSettings(project, settings), remainder, previous: revision.plan }),
    settings,
    origins: gaps.map(({ origin }) => origin),
    ugvs: ugvs.map(({ index }) => index),
  }
}

/** The battery holds less for the purposes of flying, and fills in the same time as before. */
function weakened(uav: UavProfile, drain: number): UavProfile {
  const { batteryWh, recharge } = uav
  return {
    ...uav,
    batteryWh: batteryWh / drain,
    recharge: recharge.kind === 'charge' ? { ...recharge, powerW: recharge.powerW / drain } : recharge,
  }
}
