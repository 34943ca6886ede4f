import { remember } from '../../collections'
import { distance, headingOf, turnBetween } from '../../geo/point'
import { NO_PASS } from '../../tour/pass'
import type { Pricer } from '../../tour/search/pricer'
import type { Cell } from '../cells'
import { FollowedGround } from '../flight/followed-ground'
import { Legs } from '../flight/legs'
import { Relief } from '../flight/relief'
import { Transits } from '../flight/transits'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { Gate, Pass } from '../schedule/passes'
import type { Scheduler } from '../schedule/scheduler'
import { QUICK } from '../schedule/split'

/** Of the drive between two fields, the part that is charged to the order; the rest hides in charging and flying. */
const DRIVE_SHOWN = 0.5

const NEAR_SPACINGS = 4

/** Prices orders for real vehicles. Its estimates ignore the battery, and the terrain between strips. */
export class PlanPricer implements Pricer {
  readonly cells: readonly Cell[]
  private readonly levelTransits: Transits
  private readonly nearM: number
  private readonly likelyModes = new Map<number, Pass[]>()
  private readonly nearestSpots = new Map<Gate, Spot>()

  constructor(
    private readonly job: Job,
    private readonly scheduler: Scheduler,
  ) {
    this.cells = job.passes.cells
    this.nearM = NEAR_SPACINGS * job.pattern.spacingM + 2 * job.aircraft.turnRadiusM
    const band = { middleM: 0, halfM: 0, bottomM: 0 }
    const levelLegs = new Legs(job.aircraft, new FollowedGround(new Relief([], job.scene.frame), band, 0), band)
    this.levelTransits = new Transits(levelLegs, job.airspace)
  }

  price(order: Int32Array): number {
    return this.scheduler.quickest(order, QUICK)?.durationS ?? Infinity
  }

  estimate(from: number, to: number): number {
    const { start, end } = this.job.ground.parts
    if (from === NO_PASS) return this.toPlace(this.likely(to)[0].entry, start)
    const own = this.cost(this.likely(from)[0])
    if (to === NO_PASS) return own + this.toPlace(this.likely(from)[0].exit, end)
    let least = Infinity
    for (const first of this.likely(from)) {
      for (const second of this.likely(to)) {
        // A dearer mode's extra cost is shared between the links on either side of its pass.
        const extra = (this.cost(first) - own + this.cost(second) - this.cost(this.likely(to)[0])) / 2
        if (extra < least) least = Math.min(least, extra + this.link(first.exit, second.entry))
      }
    }
    return own + least
  }

  private cost({ leg }: Pass): number {
    return this.job.aircraft.weigh(leg)
  }

  /** The cheapest mode first, then any other whose extra cost a saved stop could repay. */
  private likely(id: number): Pass[] {
    const { aircraft, passes } = this.job
    return remember(this.likelyModes, id, () => {
      const modes = [...passes.of(id)].sort((a, b) => this.cost(a) - this.cost(b))
      return modes.filter((pass) => this.cost(pass) - this.cost(modes[0]) < aircraft.weigh(aircraft.vertical))
    })
  }

  /** Flown, or by a stop and a ride where that is quicker, or where the UGV could not follow within a sortie. */
  private link(from: Gate, to: Gate): number {
    const { aircraft, ground } = this.job
    const flown = this.flight(from, to)
    const stop = aircraft.weigh(aircraft.vertical)
    if (flown < stop) return flown
    const driveS = ground.driveS(this.spotFor(from), this.spotFor(to))
    const ridden = this.toSpot(from) + stop + DRIVE_SHOWN * driveS + this.toSpot(to)
    const enduranceS = aircraft.cruise(aircraft.cruiseMode, aircraft.rangeM(aircraft.cruiseMode)).timeS
    return Math.min(ridden, Math.max(flown, DRIVE_SHOWN * (driveS - enduranceS)))
  }

  /** Routed between near gates, where turns and zones decide. Most far pairs are never flown, so a guess serves. */
  private flight(from: Gate, to: Gate): number {
    const { aircraft } = this.job
    const metres = distance(from, to)
    if (metres < this.nearM) {
      const transit = this.levelTransits.between({ ...from, z: 0 }, { ...to, z: 0 })
      return transit ? aircraft.weigh(transit) : Infinity
    }
    const mode = aircraft.cruiseMode
    const heading = headingOf(from, to)
    const straight = aircraft.weigh(aircraft.segment(mode, metres / aircraft.groundSpeedMps(mode, from, heading)))
    const turnAt = (gate: Gate): number => {
      const angle = turnBetween(gate.heading, heading)
      const change = gate.mode === mode ? 0 : aircraft.weigh(aircraft.transition)
      // On the wing, a turn adds its arc less the headway that it makes.
      const arcM = aircraft.turnRadiusM * (angle - Math.sin(angle))
      return (
        change + aircraft.weigh(gate.mode === 'multirotor' ? aircraft.corner(angle) : aircraft.cruise(gate.mode, arcM))
      )
    }
    return turnAt(from) + straight + turnAt(to)
  }

  /** Between a gate and a fixed start or end, or else the nearest spot. */
  private toPlace(gate: Gate, place?: Spot): number {
    const { aircraft, ground } = this.job
    if (!place) return this.toSpot(gate)
    const ridden = this.toSpot(gate) + ground.driveS(place, this.spotFor(gate))
    const flight = aircraft.cruise(aircraft.cruiseMode, distance(gate, place))
    return flight.wh < aircraft.usableWh / 4 ? Math.min(ridden, aircraft.weigh(flight)) : ridden
  }

  private toSpot(gate: Gate): number {
    const { aircraft } = this.job
    return aircraft.weigh(aircraft.cruise(aircraft.cruiseMode, distance(gate, this.spotFor(gate))))
  }

  private spotFor(gate: Gate): Spot {
    return remember(this.nearestSpots, gate, () => this.job.ground.nearest(gate, 1)[0])
  }
}
