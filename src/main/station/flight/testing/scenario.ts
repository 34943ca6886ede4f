import { AIR_PHASES, type Phase } from '@shared/conduct'
import { makePlan } from '@shared/plan/make-plan'
import type { Plan } from '@shared/plan/plan'
import { at, farm, rectangle, terrainOf } from '@shared/plan/testing/farm'
import { UAV_PRESETS, UGV_PRESETS } from '@shared/project/presets'
import type { Project } from '@shared/project/project'
import { Random } from '@shared/random'
import { Trial } from './trial'

export const MISHAPS = ['more drain', 'stalled UGV', 'link cuts', 'refused arming', 'station killed'] as const
export type Mishap = (typeof MISHAPS)[number]

const CUT_S = 30
const BETWEEN_OUTAGES_S = 10
const EVENTFUL: Phase[] = [...AIR_PHASES, 'riding', 'uploading', 'charging', 'replanning']

interface Strike {
  mishap: Mishap
  phase: Phase
  afterS: number
}

export interface Verdict {
  ending: 'complete' | 'landed on a UGV' | 'landed on the ground' | 'still flying'
  breaches: string[]
  /** By the photos that the simulator took. */
  coverage: number
  /** Flown time over planned time. */
  timeRatio: number
  lowestBattery: number
  replans: number
  problem: string | null
}

/** Two to four sorties over one or two fields, with every kind of vehicle. */
function randomSurvey(seed: number): { project: Project; plan: Plan } {
  const random = new Random(seed)
  const chance = (share: number): boolean => random.next() < share
  const isVtol = chance(0.35)
  const scale = isVtol ? 1.7 : 1
  const [widthM, heightM] = [scale * random.between(400, 700), scale * random.between(350, 550)]
  const second = chance(0.3) ? [rectangle(widthM + random.between(60, 300), 0, 200 * scale, 300 * scale)] : []
  const project = farm([rectangle(0, 0, widthM, heightM), ...second], ({ site, settings }) => {
    const preset = UAV_PRESETS[isVtol ? 'vtol' : 'multirotor']
    const autopilot = chance(0.25) ? 'px4' : 'ardupilot'
    const recharge = chance(0.2)
      ? ({ kind: 'swap', seconds: 90 } as const)
      : ({ kind: 'charge', powerW: 2000 } as const)
    settings.uav = { ...preset, autopilot, recharge, batteryWh: preset.batteryWh * random.between(0.5, 0.7) }
    const kind = chance(0.8) ? 'rover' : chance(0.5) ? 'truck' : 'base'
    settings.ugv = { ...UGV_PRESETS[kind], autopilot, count: kind === 'rover' && chance(0.15) ? 2 : 1 }
    if (kind === 'rover') settings.ugv.speedMps = random.between(0.7, 4)
    settings.survey.height = { by: 'altitude', metres: random.between(45, 70) }
    if (chance(0.4)) settings.wind = { speedMps: random.between(1, 4), fromDeg: random.between(0, 360) }
    if (chance(0.3))
      site.noFlyZones = [rectangle(widthM * random.between(0.2, 0.7), heightM * random.between(0.2, 0.7), 70, 50)]
    if (chance(0.3)) site.terrain = [terrainOf((x, y) => 400 + x / 40 + 6 * Math.sin(y / 200))]
    if (chance(0.3)) site.roads = [[at(-20, heightM), at(-20, -20), at(widthM + 600, -20)]]
  })
  return { project, plan: makePlan(project, { iterations: 2000 }) }
}

/** One mishap for certain, by turns, and each other one time in five. */
export function mishapsOf(seed: number): Mishap[] {
  const random = new Random(7919 * seed)
  return MISHAPS.filter((_, index) => index === seed % MISHAPS.length || random.next() < 0.2)
}

export async function flyScenario(seed: number, mishaps: Mishap[], onTrial?: (trial: Trial) => void): Promise<Verdict> {
  const { project, plan } = randomSurvey(seed)
  const trial = new Trial(project, plan, { seed })
  onTrial?.(trial)
  const { world, referee } = trial
  const random = new Random(104_729 * seed)
  if (mishaps.includes('more drain')) world.inject({ vehicle: 'uav', drainFactor: 1.2 })
  if (mishaps.includes('stalled UGV')) {
    world.inject({
      vehicle: 2,
      stalled: true,
      afterS: random.between(0, plan.durationS / 2),
      forS: random.next() < 0.5 ? random.between(30, 300) : undefined,
    })
  }

  const strikes = mishaps.flatMap((mishap) => strikesOf(mishap, random, plan.durationS))
  const isDue = ({ phase, afterS }: Strike): boolean => world.timeS >= afterS && trial.phase === phase
  await trial.until(() => trial.phase !== 'preflight' || trial.isOver)
  const beganS = world.timeS
  for (;;) {
    await trial.until(() => trial.isOver || strikes.some(isDue))
    if (trial.isOver) break
    await strike(trial, strikes.splice(strikes.findIndex(isDue), 1)[0], random)
  }

  const { problem, revision } = trial.situation
  const { phase } = trial
  const landed = world.decks.carrier ? 'landed on a UGV' : 'landed on the ground'
  return {
    ending: world.uav.body.motorsOn ? 'still flying' : phase === 'finished' ? 'complete' : landed,
    breaches: [...referee.breaches, ...(referee.armings > trial.approvals ? ['it armed without approval'] : [])],
    coverage: referee.coverageOf(plan),
    timeRatio: (world.timeS - beganS) / plan.durationS,
    lowestBattery: referee.lowestBattery,
    replans: revision.number,
    problem: phase === 'finished' ? null : (trial.station?.approver.defeat ?? trial.failedPreflight ?? problem),
  }
}

/** They lie in wait for a phase, because chance alone would seldom strike in the short ones, where most can go wrong. */
function strikesOf(mishap: Mishap, random: Random, durationS: number): Strike[] {
  const afterS = (): number => (random.next() < 0.5 ? 0 : random.between(0, durationS / 2))
  if (mishap === 'refused arming') return [{ mishap, phase: 'charging', afterS: afterS() }]
  if (mishap !== 'link cuts' && mishap !== 'station killed') return []
  const phases = ['surveying' as const, ...Array.from({ length: 4 }, () => EVENTFUL[random.below(EVENTFUL.length)])]
  return phases.map((phase) => ({ mishap, phase, afterS: afterS() }))
}

async function strike(trial: Trial, { mishap }: Strike, random: Random): Promise<void> {
  const { world } = trial
  if (mishap === 'refused arming') {
    await trial.until(() => trial.phase === 'takeoff' || trial.isOver)
    return world.inject({ vehicle: 'uav', armingRefused: true, forS: random.between(10, 90) })
  }
  await trial.wait(8 * random.next() ** 3)
  if (mishap === 'link cuts') {
    world.inject({ vehicle: ([undefined, 'uav', 'ugv'] as const)[random.below(3)], linkCut: true, forS: CUT_S })
    await trial.wait(CUT_S)
  } else {
    trial.killStation()
    await trial.wait(random.between(2, CUT_S))
    trial.startStation()
  }
  await trial.wait(BETWEEN_OUTAGES_S)
}
