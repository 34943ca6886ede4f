import type { Plan } from '@shared/plan/plan'
import type { Remainder } from '@shared/plan/remainder'
import type { Project } from '@shared/project/project'
import type { Settings } from '@shared/project/settings'
import type { UavProfile } from '@shared/project/vehicles'
import type { Edition } from './journal/record'
import type { Operation } from './operation'

export const REPLAN_SEARCH_S = 0.3
/** A gauge in whole percents cannot tell less than this from the plan. Beyond it, it is also kept in hand. */
const DRAIN_NOISE = 0.02

/** Resolves to a verified plan, or rejects with the reason that there is none. */
export type Replanner = (job: { project: Project; remainder: Remainder; previous: Plan }) => Promise<Plan>

/** A plan of what is left, for the operator to approve. */
export interface Proposal {
  edition: Edition
  /** What it assumes that the last plan did not. */
  assumptions: string[]
}

/** A UGV that has become a fixed base cannot get to the end. */
export function projectOf(project: Project, settings: Settings): Project {
  const isGrounded = settings.ugv.kind !== project.settings.ugv.kind
  return { ...project, settings, site: isGrounded ? { ...project.site, end: undefined } : project.site }
}

/** From where the vehicles stand, with the battery as it has proved to be, and with the UGVs that can still drive. */
export async function proposeRest(operation: Operation): Promise<Proposal> {
  const { record, carrier, escorts, battery } = operation
  const { project, edition, drain } = record
  const isBase = carrier.record.trouble !== null || project.settings.ugv.kind === 'base'
  const others = escorts.filter((each) => each !== carrier && each.isSeen && each.record.trouble === null)
  const ugvs = isBase ? [carrier] : [carrier, ...others]
  const isWeak = drain > 1 + DRAIN_NOISE
  const settings: Settings = {
    ...project.settings,
    uav: weakened(edition.settings.uav, isWeak ? drain + DRAIN_NOISE : 1),
    ugv: { ...project.settings.ugv, count: ugvs.length, ...(isBase && { kind: 'base' }) },
    search: { ...project.settings.search, seconds: REPLAN_SEARCH_S },
  }
  const gaps = operation.ledger.coverage.gaps(settings.survey.resumeOverlapM)
  const remainder = {
    cells: gaps.map(({ cell }) => cell),
    ugvs: ugvs.map(({ position: { lat, lon } }) => ({ lat, lon })),
    batteryWh: battery * settings.uav.batteryWh,
  }
  const plan = await operation.replanner({ project: projectOf(project, settings), remainder, previous: edition.plan })
  const fasterPercent = Math.round(100 * (project.settings.uav.batteryWh / settings.uav.batteryWh - 1))
  return {
    edition: {
      number: edition.number + 1,
      plan,
      settings,
      origins: gaps.map(({ origin }) => origin),
      ugvs: ugvs.map(({ index }) => index),
    },
    assumptions: [
      ...(fasterPercent > 0 ? [`The battery is taken to drain ${fasterPercent}% faster than its profile says.`] : []),
      ...escorts.flatMap(({ name, record }) => (record.trouble === null ? [] : `${name} stays where it is.`)),
    ],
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
