import { minBy, pairs } from '../../collections'
import type { LatLon, Position } from '../../geo/earth'
import { distance, nearestOnSegment, pathLength, type Point } from '../../geo/point'
import { simplify } from '../../geo/simplify'
import type { Project } from '../../project/project'
import { FailsafePlanner } from '../failsafe/failsafe-planner'
import { returnHeightOf } from '../failsafe/rally-points'
import { prepareJobOf, type Job } from '../job'
import type { Plan } from '../plan'
import { positionOf, STRAIGHTENING_M } from '../report/drives'
import { legsFrom } from '../report/parts'
import { meetingPlaces, spotUnder } from './meeting-places'
import type { Airborne, Deck, Diversion } from './diversion'
import { flightTo, type Outset, type PricedFlight } from './flight-to'

/** An aircraft on the ground keeps this far from where a UGV is or may yet drive. */
const CLEAR_OF_UGV_M = 20
const TRACK_SPOTS_TRIED = 100
const RINGS_TRIED = 30

/** Finds diversions from anywhere over a plan's site, by the planner's own rules, in a few milliseconds. */
export class DiversionPlanner {
  private readonly job: Job
  private readonly failsafes: FailsafePlanner
  private readonly returnHeightM: number

  constructor(project: Project, plan: Plan) {
    this.job = prepareJobOf(project, plan)
    this.failsafes = new FailsafePlanner(this.job)
    this.returnHeightM = returnHeightOf(plan.sorties[0], project.settings)
  }

  /** The rendezvous that takes the least energy, waiting included. */
  toUgv(aircraft: Airborne, decks: Deck[]): Diversion | undefined {
    const from = this.outsetOf(aircraft)
    const ways = decks.flatMap((deck) =>
      meetingPlaces(this.job, deck, from).map((place) => ({ ugv: deck.ugv, way: flightTo(this.job, from, place) })),
    )
    const best = minBy(ways, ({ way }) => way?.wh ?? Infinity)
    return best?.way && this.describe(aircraft, best.way, best.ugv)
  }

  /** On the track, where the aircraft can be fetched, and then at the nearest open ground. `traffic` is kept clear of. */
  toGround(aircraft: Airborne, traffic: LatLon[][]): Diversion[] {
    const { ground, scene } = this.job
    const from = this.outsetOf(aircraft)
    const lanes = traffic.flatMap((path) => pairs([path[0], ...path].map(scene.frame.toLocal)))
    const isFree = (place: Point): boolean =>
      ground.parts.isOpen(place) &&
      lanes.every((lane) => distance(place, nearestOnSegment(place, ...lane)) >= CLEAR_OF_UGV_M)
    return [ground.nearest(from, TRACK_SPOTS_TRIED), ringsRound(from)].flatMap((places) => {
      const at = places.find(isFree)
      const way = at && flightTo(this.job, from, { at, readyInS: 0 })
      return way ? this.describe(aircraft, way, null) : []
    })
  }

  /** The shortest way along the track; undefined for a UGV that has left the track. */
  drive(from: LatLon, to: LatLon): { path: Position[]; durationS: number } | undefined {
    const { job } = this
    const [start, end] = [from, to].map(job.scene.frame.toLocal)
    const [on, off] = [spotUnder(job, start), spotUnder(job, end)]
    if (!on || !off) return undefined
    const path = simplify([start, ...job.ground.parts.network.path(on, off).slice(1), end], STRAIGHTENING_M)
    const durationS = pathLength(path) / job.settings.ugv.speedMps
    return { path: path.map((point) => positionOf(job, point)), durationS }
  }

  /** Whether the straight flight between two places keeps out of the no-fly zones. */
  isClear(from: LatLon, to: LatLon): boolean {
    const { airspace, scene } = this.job
    return airspace.allows([airspace.nearestOpen(scene.frame.toLocal(from)), scene.frame.toLocal(to)])
  }

  private outsetOf(aircraft: Airborne): Outset {
    return { ...this.job.scene.frame.toLocal(aircraft), z: aircraft.altM, onWing: aircraft.onWing }
  }

  private describe({ batteryWh, home }: Airborne, { parts }: PricedFlight, ugv: number | null): Diversion {
    const legs = legsFrom(this.job, parts, { timeS: 0, batteryWh })
    return { legs, ugv, failsafe: this.failsafes.forDiversion({ legs }, home, this.returnHeightM) }
  }
}

/** The place itself, and then places ever further from it. */
function ringsRound({ x, y }: Point): Point[] {
  return Array.from({ length: 8 * RINGS_TRIED }, (_, step) => {
    const [radiusM, angle] = [Math.ceil(step / 8) * 1.25 * CLEAR_OF_UGV_M, (step * Math.PI) / 4]
    return { x: x + radiusM * Math.cos(angle), y: y + radiusM * Math.sin(angle) }
  })
}
