import { capacityOf } from '../../project/vehicles'
import { add, FREE, type Cost } from '../flight/aircraft'
import type { Spot } from '../ground/network'
import type { Job } from '../job'
import type { Course } from './course'
import { ITEMS, type Load } from './load'
import type { Rendezvous, Schedule } from './rendezvous'

/** Added to the UGV's margin, so that rounding never makes it late. */
const SPARE_S = 0.5

/** One way to begin a sortie. */
interface Launch {
  from: Rendezvous
  spot: Spot
  rideS: number
  outbound: Load
}

/** A flight up to the beginning of its landing, whose energy is counted already. */
interface Arrival {
  launch: Launch
  next: number
  spot: Spot
  flight: Cost
}

interface SortieVisitor {
  limitS(next: number): number
  visit(landed: Rendezvous): void
}

/** Lists the sorties that can follow a rendezvous, with their stops, waits and UGVs. Others choose among them. */
export class Dispatcher {
  constructor(
    readonly job: Job,
    readonly course: Course,
    /** Whether a stop fills the battery, or gives it only what the next sortie needs. */
    private readonly charging: 'full' | 'as-needed',
  ) {}

  beginnings(): Rendezvous[] {
    const { ground, outbound, settings, startWh } = this.job
    const { start, posts: given } = ground.parts
    const spots = start ? [start] : outbound.best(this.course.pieces[0].start).map(({ spot }) => spot)
    const posts = Array.from({ length: settings.ugv.count }, (_, ugv) => ({ spot: given?.[ugv] ?? start, freeS: 0 }))
    return spots.map((spot) => ({ next: 0, spot, timeS: 0, wh: startWh, ugv: 0, posts }))
  }

  /** Undefined while pieces are left. */
  finish(last: Rendezvous): Schedule | undefined {
    const { course, job } = this
    if (last.next < course.pieces.length) return undefined
    const { end } = job.ground.parts
    return { course, last, durationS: last.timeS + (end ? job.ground.driveS(last.spot, end) : 0) }
  }

  /** How long the UGV can carry the aircraft at no cost, because it has to charge anyway. */
  freeRideS({ wh }: Rendezvous): number {
    return (this.job.aircraft.usableWh - wh) * this.job.aircraft.chargeSPerWh
  }

  /**
   * Offers each sortie from a rendezvous, the longest first. `limitS` is asked once for each place where one could end,
   * and spares the work on sorties whose time, less the charging time of the energy left, would come to more.
   */
  forEachSortie(from: Rendezvous, { limitS, visit }: SortieVisitor): void {
    const { aircraft, settings, inbound } = this.job
    const { pieces, atStart, atEnd } = this.course
    const start = atStart[from.next]
    const spentS = from.timeS - from.wh * aircraft.chargeSPerWh + aircraft.landing.timeS
    const launches = this.launches(from)
    let farthest = from.next
    while (farthest + 1 < atEnd.length && atEnd[farthest + 1].wh - start.wh + aircraft.vertical.wh <= aircraft.usableWh)
      farthest++

    for (let last = farthest; last >= from.next; last--) {
      const allowedS = limitS(last + 1) - spentS
      for (const launch of launches) {
        const flown = {
          timeS: aircraft.takeoff.timeS + launch.outbound.timeS + atEnd[last].timeS - start.timeS,
          wh: aircraft.vertical.wh + launch.outbound.wh + atEnd[last].wh - start.wh,
          items: ITEMS.perSortie + launch.outbound.items + atEnd[last].items - start.items,
        }
        const fits = (approach: Cost): boolean =>
          flown.wh + approach.wh <= aircraft.usableWh &&
          aircraft.withCharging(flown) + aircraft.withCharging(approach) < allowedS
        if (!fits(FREE) || flown.items > capacityOf(settings.uav)) continue
        const gate = pieces[last].end
        for (const spot of this.landingSpots(launch, last, flown)) {
          const approach = inbound.loadIf(gate, spot, fits)
          if (approach && flown.items + approach.items <= capacityOf(settings.uav)) {
            this.land({ launch, next: last + 1, spot, flight: add(flown, approach) }, visit)
          }
        }
      }
    }
  }

  /** In place, after a ride to the next piece, or after as much of that ride as the charging hides. */
  private launches(from: Rendezvous): Launch[] {
    const { ground, outbound } = this.job
    const gate = this.course.pieces[from.next].start
    const nearby = outbound.best(gate).map(({ spot }) => spot)
    const partWay = nearby.slice(0, 1).map((spot) => ground.advance(from.spot, spot, this.freeRideS(from)))
    const inPlace = from.sortie || ground.mayLandAt(from.spot) ? [from.spot] : []
    return [...new Set([...inPlace, ...nearby, ...partWay])].flatMap((spot) => {
      const load = spot && outbound.load(gate, spot)
      return load ? [{ from, spot, rideS: ground.driveS(from.spot, spot), outbound: load }] : []
    })
  }

  /** Near the end of the piece. If the UGV cannot get there in time: where it is, and as far as it gets. */
  private landingSpots(launch: Launch, last: number, flown: Load): Spot[] {
    const { ground, inbound, aircraft, settings } = this.job
    const approaches = inbound.best(this.course.pieces[last].end)
    const spots = approaches.map(({ spot }) => spot)
    if (spots.length === 0) return spots
    const drivingS = flown.timeS + approaches[0].load.timeS - aircraft.takeoff.timeS - settings.ugv.marginS
    const goals = [spots[0]]
    if (last === this.course.pieces.length - 1 && ground.parts.end) goals.push(ground.parts.end)
    for (const goal of goals) {
      if (goal === spots[0] && ground.driveS(launch.spot, goal) <= drivingS * (1 - 2 * this.job.spare) - SPARE_S)
        continue
      for (const spot of [launch.spot, ground.advance(launch.spot, goal, drivingS)]) {
        if (spot && !spots.includes(spot)) spots.push(spot)
      }
    }
    return spots
  }

  /** On the UGV that launched it, which it may have to hover for; or on another, for which it holds the take-off. */
  private land({ launch, next, spot, flight }: Arrival, visit: SortieVisitor['visit']): void {
    const { aircraft, ground, settings, spare } = this.job
    const { from } = launch
    const { timeS: flightS, wh: flightWh } = flight
    const lateS = (leavesS: number, driveS: number): number =>
      driveS === 0 ? 0 : Math.max(0, leavesS + driveS + settings.ugv.marginS + SPARE_S - flightS * (1 - spare))

    const offer = (ugv: number, hoverS: number, holdS: number): void => {
      const usedWh = flightWh + aircraft.hover(hoverS).wh
      if (usedWh * (1 + spare) > aircraft.usableWh) return
      const { stopS, chargeS, takeoffWh } = this.stop(launch, usedWh, holdS)
      const takeoffS = from.timeS + stopS
      const left = { spot: launch.spot, freeS: takeoffS + aircraft.takeoff.timeS }
      visit({
        next,
        spot,
        timeS: takeoffS + flightS + hoverS + aircraft.landing.timeS,
        wh: takeoffWh - usedWh,
        ugv,
        posts: ugv === from.ugv ? from.posts : from.posts.map((post, other) => (other === from.ugv ? left : post)),
        sortie: { from, launch: launch.spot, chargeS, holdS, takeoffS, takeoffWh, hoverS },
      })
    }

    const hoverS = lateS(aircraft.takeoff.timeS, ground.driveS(launch.spot, spot))
    offer(from.ugv, hoverS, 0)
    if (hoverS === 0 || from.posts.length === 1) return
    const readyS = from.timeS + this.stop(launch, flightWh, 0).stopS
    const holds = from.posts.map((post, ugv) =>
      ugv === from.ugv ? Infinity : lateS(post.freeS - readyS, post.spot ? ground.driveS(post.spot, spot) : 0),
    )
    const holdS = Math.min(...holds)
    // Before the first sortie there is no stop to hold in.
    if (from.sortie || holdS === 0) offer(holds.indexOf(holdS), 0, holdS)
  }

  private stop(
    { from, rideS }: Launch,
    usedWh: number,
    holdS: number,
  ): { stopS: number; chargeS: number; takeoffWh: number } {
    const { usableWh, chargeSPerWh, swapS } = this.job.aircraft
    const needWh = usedWh * (1 + this.job.spare)
    if (needWh <= from.wh && chargeSPerWh === 0) return { stopS: rideS + holdS, chargeS: 0, takeoffWh: from.wh }
    if (chargeSPerWh === 0) return { stopS: swapS + rideS + holdS, chargeS: swapS, takeoffWh: usableWh }
    const targetWh = this.charging === 'full' && needWh > from.wh ? usableWh : needWh
    const stopS = Math.max(rideS, (targetWh - from.wh) * chargeSPerWh) + holdS
    const chargeS = Math.min(stopS, this.freeRideS(from))
    return { stopS, chargeS, takeoffWh: from.wh + chargeS / chargeSPerWh }
  }
}
