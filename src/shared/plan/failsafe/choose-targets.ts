import { minBy, remember, spread, sumBy } from '../../collections'
import { distance, type Point } from '../../geo/point'
import { boxOf, grownBox } from '../../geo/polygon'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import { MOST_RALLY_POINTS } from '../plan'
import type { Origin } from './origins'
import type { Target } from './return-rules'
import type { Outcome, Returns } from './returns'

/** A landing at a further rally point is not on the UGV, so each must clear this share of what is left to clear. */
const LEAST_GAIN = 0.1

/** How many spots are tried: round the flight, near its unsafe pieces, and beside the best of those. */
const TRIED = { around: 16, near: 3, beside: 5 }
const AROUND_FLIGHT_M = 200
/** Spots are compared on about this many unsafe pieces, and as many safe ones. */
const SAMPLED_PIECES = 20

/** The rendezvous, and as few spots on the track as make the returns clear, or clearer. */
export function chooseTargets(job: Job, returns: Returns, origins: Origin[], rendezvous: Target): Target[] {
  let targets = [rendezvous]
  let outcome = returns.outcomeOf(origins, targets)
  if (outcome.cost === 0) return targets

  const candidates = new Candidates(job, returns, origins)
  while (outcome.cost > 0 && targets.length < MOST_RALLY_POINTS) {
    const best = candidates.bestAddition(targets, outcome)
    const improved = best && returns.outcomeOf(origins, [...targets, best])
    if (!improved || improved.cost > (1 - LEAST_GAIN) * outcome.cost) break
    targets = [...targets, best]
    outcome = improved
  }
  // Later points may have taken over the work of an earlier one.
  for (const earlier of targets.slice(1, -1)) {
    const others = targets.filter((target) => target !== earlier)
    if (returns.outcomeOf(origins, others).cost <= outcome.cost) targets = others
  }
  return targets
}

/** The spots that could become rally points for one flight. */
class Candidates {
  private readonly known = new Map<Spot, Target | undefined>()
  private readonly around: Target[]

  constructor(
    private readonly job: Job,
    private readonly returns: Returns,
    private readonly origins: Origin[],
  ) {
    const { minX, minY, maxX, maxY } = grownBox(boxOf(origins), AROUND_FLIGHT_M)
    const spots = job.ground.parts.spots.filter(({ x, y }) => x >= minX && x <= maxX && y >= minY && y <= maxY)
    this.around = this.targetsAt(spread(spots, TRIED.around))
  }

  bestAddition(targets: Target[], { costs }: Outcome): Target | undefined {
    const unsafe = this.origins.filter((_, index) => costs[index] > 0)
    const worst = this.origins[minBy(costs.keys(), (index) => -costs[index]) ?? 0]
    const samples = [this.sample((index) => costs[index] > 0), this.sample((index) => costs[index] === 0)]
    const sampled = samples.flatMap(({ origins }) => origins)
    const weights = samples.flatMap(({ origins, stride }) => origins.map(() => stride))
    const costWith = (added: Target): number => {
      if (targets.includes(added)) return Infinity
      const outcome = this.returns.outcomeOf(sampled, [...targets, added])
      return sumBy(weights.keys(), (index) => weights[index] * outcome.costs[index])
    }
    const near = [...spread(unsafe, TRIED.near), worst].flatMap((origin) => this.nearest(origin, 1))
    const best = minBy(new Set([...near, ...this.around]), costWith)
    return best && minBy(this.nearest(best, TRIED.beside), costWith)
  }

  /** The stride is a power of two, so that one round's sample shares most of its traced returns with the next. */
  private sample(isWanted: (index: number) => boolean): { origins: Origin[]; stride: number } {
    const wanted = [...this.origins.keys()].filter(isWanted)
    const stride = 2 ** Math.max(0, Math.round(Math.log2(wanted.length / SAMPLED_PIECES)))
    return { origins: wanted.filter((index) => index % stride === 0).map((index) => this.origins[index]), stride }
  }

  private nearest(place: Point, count: number): Target[] {
    return this.targetsAt(this.job.ground.nearest(place, count))
  }

  private targetsAt(spots: Spot[]): Target[] {
    const { obstacles, rules, home } = this.returns.options
    const targetAt = ({ x, y }: Spot): Target | undefined =>
      obstacles.isWithinFence({ x, y }) && distance({ x, y }, home) >= rules.homeRadiusM
        ? { x, y, z: this.job.relief.heightAt({ x, y }), kind: 'rally' }
        : undefined
    return spots.flatMap((spot) => remember(this.known, spot, () => targetAt(spot)) ?? [])
  }
}
