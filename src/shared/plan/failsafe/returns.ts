import { minBy, remember, sumBy } from '../../collections'
import { distance, type Point } from '../../geo/point'
import type { Hazard } from '../plan'
import type { Limits, Obstacles } from './obstacles'
import { flownM, type Origin } from './origins'
import type { Landmarks, ReturnRules, Target } from './return-rules'

/** For an error of position, and for PX4's preference for the mission's landing. */
const NEARLY_NEAREST_M = 3

/** What a metre of flight counts for when its return meets each. */
const WEIGHTS: Record<Hazard, number> = { terrain: 5, zone: 1, fence: 1, ceiling: 0.2 }

/** The targets that a failsafe may take from somewhere on a piece. One that loses at both ends loses all along it. */
export function targetsFrom<T extends Point>(origin: Origin, targets: readonly T[]): T[] {
  const nearest = minBy(targets, (target) => distance(origin, target)) ?? targets[0]
  const fromM = distance(origin.from, nearest) + NEARLY_NEAREST_M
  const toM = distance(origin.to, nearest) + NEARLY_NEAREST_M
  return targets.filter((target) => distance(origin.from, target) <= fromM || distance(origin.to, target) <= toM)
}

export interface Return {
  origin: Origin
  target: Target
  limits: Limits
}

/** How a set of targets serves some pieces of a flight. */
export interface Outcome {
  returnZ: Map<Target, number>
  /** The returns from each piece. */
  returns: Return[][]
  /** For each piece, its length times the weights of what its returns meet. */
  costs: number[]
  cost: number
}

interface ReturnsOptions extends Landmarks {
  obstacles: Obstacles
  rules: ReturnRules
  /** The height above the ground at which returns are flown where nothing prevents it. */
  heightM: number
}

/** The returns from one flight. Each is traced once, however many sets of targets are tried. */
export class Returns {
  private readonly traced = new Map<Target, Map<Origin, Return>>()
  private readonly home: Target

  constructor(readonly options: ReturnsOptions) {
    this.home = { ...options.home, kind: 'home' }
  }

  outcomeOf(origins: Origin[], targets: Target[], fixedHeightM = this.options.rules.fixedHeightM): Outcome {
    const withHome = [...targets, this.home]
    const byTarget = new Map<Target, Limits[]>(withHome.map((target) => [target, []]))
    const returns = origins.map((origin) =>
      targetsFrom(origin, this.options.rules.mayGoHome(origin) ? withHome : targets).map((target) => {
        const traced = this.trace(origin, target)
        byTarget.get(target)?.push(traced.limits)
        return traced
      }),
    )
    const returnZ = new Map<Target, number>()
    for (const [target, limits] of byTarget) {
      returnZ.set(target, fixedHeightM === undefined ? this.bestReturnZ(target, limits) : target.z + fixedHeightM)
    }
    const costs = returns.map((own, index) => flownM(origins[index]) * weightOf(own, returnZ))
    return { returnZ, returns, costs, cost: sumBy(costs, (cost) => cost) }
  }

  private trace(origin: Origin, target: Target): Return {
    const { obstacles, rules } = this.options
    const traced = remember(this.traced, target, () => new Map<Origin, Return>())
    return remember(traced, origin, () => ({ origin, target, limits: obstacles.limitsOf(origin, target, rules) }))
  }

  /** The clearance comes first, then the ceiling, then the usual height. ArduPilot keeps whole metres above home. */
  private bestReturnZ(target: Target, all: Limits[]): number {
    const { home, heightM } = this.options
    let [leastZ, mostZ, groundZ] = [-Infinity, Infinity, target.z]
    for (const limits of all) {
      if (limits.leastZ < Infinity) leastZ = Math.max(leastZ, limits.leastZ)
      if (limits.mostZ >= Math.max(limits.leastZ, target.z)) mostZ = Math.min(mostZ, limits.mostZ)
      groundZ = Math.max(groundZ, limits.highestGroundZ)
    }
    const wantedM = Math.min(Math.round(groundZ + heightM - home.z), Math.floor(mostZ - home.z))
    return home.z + Math.max(Math.ceil(leastZ - home.z), wantedM)
  }
}

export function meets(hazard: Hazard, { target, limits }: Return, returnZ: Outcome['returnZ']): boolean {
  const z = returnZ.get(target) ?? NaN
  switch (hazard) {
    case 'terrain':
      return z < limits.leastZ
    case 'zone':
      return limits.zone !== undefined
    case 'fence':
      return limits.leavesFence
    case 'ceiling':
      return z > limits.mostZ
  }
}

/** Of the worst of a piece's returns. */
function weightOf(returns: Return[], returnZ: Outcome['returnZ']): number {
  let worst = 0
  for (const { target, limits } of returns) {
    const z = returnZ.get(target) ?? NaN
    const weight =
      (z < limits.leastZ ? WEIGHTS.terrain : 0) +
      (limits.zone !== undefined ? WEIGHTS.zone : 0) +
      (limits.leavesFence ? WEIGHTS.fence : 0) +
      (z > limits.tolerableZ ? WEIGHTS.ceiling : 0)
    worst = Math.max(worst, weight)
  }
  return worst
}
