import { remember } from '../../collections'
import { ahead, distance } from '../../geo/point'
import type { Aircraft, Cost } from '../flight/aircraft'
import type { Anchor, Legs } from '../flight/legs'
import type { Transit, Transits } from '../flight/transits'
import type { Ground } from '../ground/ground'
import type { Spot } from '../ground/network'
import { loadOf, type Load } from './load'
import type { Gate } from './passes'

/** Among this many nearest spots, the nearest on a second road is a candidate too: it may be a shorter drive. */
const NEIGHBOURS = 12

/** How many spots are tried when zones shut the nearest ones off. */
const LAST_RESORT_NEIGHBOURS = 200

export interface Approach {
  spot: Spot
  load: Load
}

/** The flights in one direction between the gates and the spots where a UGV can stand. */
export class Approaches {
  private readonly aircraft: Aircraft
  private readonly shortlists = new Map<Gate, Approach[]>()
  private readonly loads = new Map<Gate, Map<Spot, Load | undefined>>()
  private readonly leastCosts = new Map<Gate, Map<Spot, Cost>>()
  private readonly hovers = new Map<Spot, Anchor>()

  constructor(
    private readonly direction: 'outbound' | 'inbound',
    private readonly world: { legs: Legs; transits: Transits; ground: Ground },
  ) {
    this.aircraft = world.legs.aircraft
  }

  /** A few good spots for the gate, cheapest flight first; none if it cannot be reached. */
  best(gate: Gate): Approach[] {
    return remember(this.shortlists, gate, () => {
      const usual = this.flyable(gate, this.candidates(gate))
      if (usual.length > 0 || gate.mode === 'fixed-wing') return usual
      return this.flyable(gate, this.world.ground.nearest(gate, LAST_RESORT_NEIGHBOURS)).slice(0, 1)
    })
  }

  /** Undefined as well for a flight that does not pass the test, or is so unlikely to that it is not worth routing. */
  loadIf(gate: Gate, spot: Spot, fits: (cost: Cost) => boolean): Load | undefined {
    if (!fits(this.aircraft.leastFor(distance(gate, spot)))) return undefined
    const isShortlisted = this.best(gate).some((approach) => approach.spot === spot)
    if (!isShortlisted && this.aircraft.profile.fixedWing && !fits(this.likelyLeast(gate, spot))) return undefined
    const load = this.load(gate, spot)
    return load && fits(load) ? load : undefined
  }

  load(gate: Gate, spot: Spot): Load | undefined {
    const loads = remember(this.loads, gate, () => new Map<Spot, Load | undefined>())
    return remember(loads, spot, () => {
      const transit = this.transit(gate, spot)
      return transit && loadOf(transit, this.aircraft)
    })
  }

  transit(gate: Gate, spot: Spot): Transit | undefined {
    const { legs, transits } = this.world
    const hover = remember(this.hovers, spot, () => legs.anchor(spot, 'multirotor'))
    return this.direction === 'outbound' ? transits.fromTakeoff(hover, gate) : transits.toLanding(gate, hover)
  }

  private likelyLeast(gate: Gate, spot: Spot): Cost {
    const costs = remember(this.leastCosts, gate, () => new Map<Spot, Cost>())
    return remember(costs, spot, () => this.world.transits.likelyLeast(gate, spot))
  }

  private candidates(gate: Gate): Spot[] {
    const { ground } = this.world
    const [nearest, ...others] = ground.nearest(gate, NEIGHBOURS)
    const spots = [nearest, ...others.filter(({ road }) => road !== nearest.road).slice(0, 1)]
    const runM = this.aircraft.profile.fixedWing?.transitionM
    if (gate.mode === 'multirotor' || !runM) return spots
    // A wing does best with a spot that is one transition straight ahead, or behind.
    return [...spots, ...ground.nearest(ahead(gate, gate.heading, this.direction === 'inbound' ? runM : -runM), 1)]
  }

  private flyable(gate: Gate, spots: Spot[]): Approach[] {
    return [...new Set(spots)]
      .flatMap((spot) => {
        const load = this.load(gate, spot)
        return load ? [{ spot, load }] : []
      })
      .sort((a, b) => this.aircraft.weigh(a.load) - this.aircraft.weigh(b.load))
  }
}
