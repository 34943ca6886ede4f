import { minBy, pairs, remember } from '../../collections'
import type { Job } from '../job'
import { itemsPerPass, itemsPerSegment, loadOf, type Load } from './load'
import type { Pass, Piece } from './passes'

/** An order with its modes chosen, as one line of pieces that sorties divide among them. */
export interface Course {
  pieces: Piece[]
  /** What flying from the beginning without a stop uses, up to the start and up to the end of each piece. */
  atStart: Load[]
  atEnd: Load[]
  /** Seconds that no schedule can avoid before each piece. Partial schedules are compared by their excess over it. */
  floorS: number[]
}

interface Chain {
  pass: Pass
  cost: number
  previous?: Chain
}

export class Courses {
  private readonly links = new Map<Pass, Map<Pass, Load | undefined>>()
  private readonly barred = new Set<Pass>()

  constructor(private readonly job: Job) {}

  /** Keeps a pass out of later courses, because no sortie could fly it in its mode. */
  bar(pass: Pass): void {
    this.barred.add(pass)
  }

  /** Undefined when some pass has no mode left. */
  of(order: Int32Array): Course | undefined {
    const passes = this.chooseModes(order)
    return passes && this.lineUp(passes)
  }

  private link(from: Pass, to: Pass): Load | undefined {
    const { transits, aircraft } = this.job
    const onward = remember(this.links, from, () => new Map<Pass, Load | undefined>())
    return remember(onward, to, () => {
      const transit = transits.between(from.exit, to.entry)
      return transit && loadOf(transit, aircraft)
    })
  }

  /** The cheapest chain of modes, as a shortest path with one node for each mode of each pass. */
  private chooseModes(order: Int32Array): Pass[] | undefined {
    const { aircraft, passes, outbound, inbound } = this.job
    const weigh = (load?: Load): number => (load ? aircraft.weigh(load) : Infinity)
    const launch = (pass: Pass): number => weigh(outbound.best(pass.entry).at(0)?.load)
    const landing = (pass: Pass): number => weigh(inbound.best(pass.exit).at(0)?.load)
    const stop = aircraft.weigh(aircraft.vertical)
    const onward = (from: Pass, to: Pass): number => {
      const flown = weigh(this.link(from, to))
      return flown < stop ? flown : Math.min(flown, landing(from) + stop + launch(to))
    }

    let chains: Chain[] | undefined
    for (const id of order) {
      const before = chains
      chains = passes.of(id).flatMap((pass): Chain[] => {
        if (this.barred.has(pass)) return []
        const own = aircraft.weigh(pass.leg)
        const ways = before
          ? before.map((previous) => ({ pass, previous, cost: previous.cost + onward(previous.pass, pass) + own }))
          : [{ pass, cost: launch(pass) + own }]
        const cheapest = minBy(ways, ({ cost }) => cost)
        return cheapest ? [cheapest] : []
      })
    }
    const chosen = []
    let chain = minBy(chains ?? [], ({ pass, cost }) => cost + landing(pass))
    for (; chain; chain = chain.previous) chosen.push(chain.pass)
    return chosen.length > 0 ? chosen.reverse() : undefined
  }

  private lineUp(passes: Pass[]): Course {
    const { aircraft } = this.job
    const perSegment = itemsPerSegment(aircraft)
    const course: Course = { pieces: [], atStart: [], atEnd: [], floorS: [] }
    // A link that cannot be flown takes more than a battery, so no sortie crosses it.
    const barrier = { timeS: 0, wh: 2 * aircraft.usableWh, items: 0 }
    const links = [{ timeS: 0, wh: 0, items: 0 }, ...pairs(passes).map(([from, to]) => this.link(from, to) ?? barrier)]
    let [timeS, wh, items, floorS] = [0, 0, 0, 0]

    passes.forEach(({ pieces, exit }, index) => {
      const link = links[index]
      timeS += link.timeS
      wh += link.wh
      items += link.items
      floorS += Math.min(aircraft.withCharging(link), aircraft.withCharging(aircraft.vertical))
      for (const piece of pieces) {
        const { start, end } = piece
        const endItems = items + itemsPerPass(aircraft) + (end.segment + 1) * perSegment
        course.pieces.push(piece)
        course.atStart.push({
          timeS: timeS + start.timeS,
          wh: wh + start.wh,
          items: items + start.segment * perSegment,
        })
        course.atEnd.push({ timeS: timeS + end.timeS, wh: wh + end.wh, items: endItems })
        course.floorS.push(floorS + aircraft.withCharging(start))
      }
      timeS += exit.timeS
      wh += exit.wh
      items = course.atEnd[course.atEnd.length - 1].items
      floorS += aircraft.withCharging(exit)
    })
    return course
  }
}
