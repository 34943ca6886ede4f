import { MODES, transitM, type Leg, type LevelModel, type Mode } from './level-model'

/** D is down, U is up and T is transport. A bare mode ends the tour. */
export type EdgeName = Mode | `${Mode}-${Mode | `${Mode}DU` | `DU${Mode}` | `DU${Mode}DU` | 'DTU'}`

/** One way to cover a cell and reach the next. */
export interface Edge {
  readonly name: EdgeName
  /** Flying, landing and taking off; neither charging nor riding. */
  readonly timeS: number
  /** The levels that each airborne stretch costs. A landing parts each from the next, so the last may be 0. */
  readonly drains: readonly number[]
  /** Set if the landing is a ride. */
  readonly driveS?: number
}

/** An edge with its charges chosen. */
export interface FlownEdge {
  readonly name: EdgeName
  readonly timeS: number
  readonly charges: number[]
  readonly arrivalLevel: number
}

/** Hears of an edge by its parts. `transit` is undefined for a ride and for the last cell. */
export type EdgeVisitor = (
  way: Way,
  cover: Mode,
  transit: Mode | undefined,
  timeS: number,
  first: number,
  second: number,
) => void

/** What follows the covering of a cell; Y stands for the transit's mode. */
type Way = '' | '-Y' | '-YDU' | '-DUY' | '-DUYDU' | '-DTU'

/**
 * Visits those of the 18 edges that the UGV's reach and a full battery allow on a leg, allocating nothing.
 * `first` is the drain up to the first landing, and `second` that of a transit flown after it.
 */
export function visitEdges(model: LevelModel, leg: Leg, visit: EdgeVisitor): void {
  const { levels, stopS } = model
  for (const x of MODES) {
    const coverS = model.flightS(x, leg.coverM)
    const coverDrainM = model.drainM(x, leg.coverM)
    const cover = model.levelsFor(coverDrainM)
    if (cover > levels) continue
    if (leg.isLast) {
      visit('', x, undefined, coverS, cover, 0)
      continue
    }
    if (leg.ugvAtExit && leg.ugvAtEntry) visit('-DTU', x, undefined, coverS + stopS, cover, 0)
    for (const y of MODES) {
      const flightS = coverS + model.flightS(y, transitM(leg, y))
      const transitDrainM = model.drainM(y, transitM(leg, y))
      const transit = model.levelsFor(transitDrainM)
      const both = model.levelsFor(coverDrainM + transitDrainM)
      if (both <= levels) visit('-Y', x, y, flightS, both, 0)
      if (both <= levels && leg.ugvAtEntry) visit('-YDU', x, y, flightS + stopS, both, 0)
      if (transit > levels || !leg.ugvAtExit) continue
      visit('-DUY', x, y, flightS + stopS, cover, transit)
      if (leg.ugvAtEntry) visit('-DUYDU', x, y, flightS + 2 * stopS, cover, transit)
    }
  }
}

/** The edges of a leg: fewest landings first, and a ride after a stop in place. */
export function edgesOf(model: LevelModel, leg: Leg): Edge[] {
  const edges: Edge[] = []
  visitEdges(model, leg, (way, cover, transit, timeS, first, second) => {
    const name = (cover + way.replace('Y', transit ?? '')) as EdgeName
    const drains = way === '-DUYDU' ? [first, second, 0] : way.includes('D') ? [first, second] : [first]
    edges.push({ name, timeS, drains, driveS: way === '-DTU' ? model.driveS(leg) : undefined })
  })
  const rank = ({ drains, driveS }: Edge): number => drains.length + (driveS === undefined ? 0 : 0.5)
  return edges.sort((one, other) => rank(one) - rank(other))
}

/** The least time in which an edge, begun at `level`, arrives with at least `wanted`; Infinity if it cannot. */
export function edgeTime(
  model: LevelModel,
  { timeS, drains, driveS = 0 }: Edge,
  level: number,
  wanted: number,
): number {
  const highest = (drains.length === 1 ? level : model.levels) - drains[drains.length - 1]
  if (level < drains[0] || highest < wanted) return Infinity
  let charge = wanted - level
  for (const drain of drains) charge += drain
  return timeS + Math.max(driveS, model.chargeS * charge)
}

/** Flies an edge for which `edgeTime` is finite, charging as little as will do, and whatever a ride gives free. */
export function flyEdge(model: LevelModel, edge: Edge, level: number, wanted: number): FlownEdge {
  const { name, drains, driveS = 0 } = edge
  const free = driveS > 0 ? Math.floor(driveS / model.chargeS) : 0
  const charges: number[] = []
  let left = level - drains[0]
  for (let stretch = 1; stretch < drains.length; stretch++) {
    const needed = drains[stretch] + (stretch === drains.length - 1 ? wanted : 0)
    const charge = Math.min(model.levels - left, Math.max(free, needed - left))
    charges.push(charge)
    left += charge - drains[stretch]
  }
  return { name, timeS: edgeTime(model, edge, level, wanted), charges, arrivalLevel: left }
}
