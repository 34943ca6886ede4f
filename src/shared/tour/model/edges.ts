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

/** Those of the 18 edges that the UGV's reach and a full battery allow on a leg, fewest landings first. */
export function edgesOf(model: LevelModel, leg: Leg): Edge[] {
  const edges: Edge[] = []
  const add = (name: EdgeName, flightS: number, drains: number[], driveS?: number): void => {
    const timeS = flightS + (drains.length - 1) * model.stopS
    if (drains.every((drain) => drain <= model.levels)) edges.push({ name, timeS, drains, driveS })
  }
  for (const x of MODES) {
    const coverS = model.flightS(x, leg.coverM)
    const coverDrainM = model.drainM(x, leg.coverM)
    const cover = model.levelsFor(coverDrainM)
    if (leg.isLast) {
      add(x, coverS, [cover])
      continue
    }
    for (const y of MODES) {
      const flightS = coverS + model.flightS(y, transitM(leg, y))
      const transitDrainM = model.drainM(y, transitM(leg, y))
      const transit = model.levelsFor(transitDrainM)
      const both = model.levelsFor(coverDrainM + transitDrainM)
      add(`${x}-${y}`, flightS, [both])
      if (leg.ugvAtEntry) add(`${x}-${y}DU`, flightS, [both, 0])
      if (leg.ugvAtExit) add(`${x}-DU${y}`, flightS, [cover, transit])
      if (leg.ugvAtExit && leg.ugvAtEntry) add(`${x}-DU${y}DU`, flightS, [cover, transit, 0])
    }
    if (leg.ugvAtExit && leg.ugvAtEntry) add(`${x}-DTU`, coverS, [cover, 0], leg.straightM / model.instance.ugvSpeed)
  }
  return edges.sort((one, other) => one.drains.length - other.drains.length)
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
