import { minBy, pairs, sumBy } from '@shared/collections'
import { courseBetween } from '@shared/geo/earth'
import type { LocalFrame } from '@shared/geo/local-frame'
import { distance } from '@shared/geo/point'
import { takeoffOf, touchdownOf, type Leg, type Plan } from '@shared/plan/plan'
import type { FlownSortie } from '@shared/review'
import type { Journey } from '../journey/journey'
import { heldAt } from '../journey/series'
import { speedOf, STEP_S, type Flight } from './flights'
import { Lines } from './lines'

/** A flight is a planned sortie if it takes off this near, and on average keeps this near its path. */
const SAME_TAKEOFF_M = 30
const SAME_PATH_M = 40
const SAMPLES_COMPARED = 200
/** Braking over the landing place, and starting down, are no wait. */
const SETTLING_S = 3
const UGV_HEARD_WITHIN_S = 10

export interface Comparing {
  ugvs: Journey[]
  frame: LocalFrame
  /** The plan, and any that the conductor made of what was left. */
  plans: Plan[]
  batteryWh?: number
}

export function compareSorties(flights: Flight[], comparing: Comparing): FlownSortie[] {
  return flights.map((flight, index): FlownSortie => {
    const { startS, endS, steps, marks } = flight
    return {
      startS,
      durationS: endS - startS,
      ...energyOf(flight, comparing),
      hasGap: steps.some(({ isKnown }) => !isKnown),
      distanceM: sumBy(steps, speedOf) * STEP_S,
      waitS: Math.max(0, (marks.descent - marks.overhead) * STEP_S - SETTLING_S),
      stopS: index + 1 < flights.length ? flights[index + 1].startS - endS : null,
      offUgvM: offUgvM(flight, comparing),
      planned: plannedFor(flight, comparing),
    }
  })
}

export function measuredWh({ steps }: Flight): number {
  return (sumBy(steps, ({ powerW }) => powerW) * STEP_S) / 3600
}

function energyOf(flight: Flight, { batteryWh }: Comparing): Pick<FlownSortie, 'energyWh' | 'energyFrom'> {
  const { aircraft } = flight
  if (aircraft.channels.powerW) return { energyWh: measuredWh(flight), energyFrom: 'current' }
  const [before, after] = [flight.startS, flight.endS].map((timeS) => heldAt(aircraft.channels.battery, timeS) ?? NaN)
  return { energyWh: batteryWh && before > after ? (before - after) * batteryWh : null, energyFrom: 'gauge' }
}

function offUgvM({ aircraft, endS: timeS }: Flight, { ugvs }: Comparing): number | null {
  const landed = aircraft.positions.at(timeS)
  const decks = ugvs.flatMap(({ positions }) => {
    const deck = positions.at(timeS, 0)
    return deck && landed && timeS - deck.timeS <= UGV_HEARD_WITHIN_S ? courseBetween(landed, deck).distanceM : []
  })
  return decks.length > 0 ? Math.min(...decks) : null
}

function plannedFor({ steps }: Flight, { frame, plans }: Comparing): FlownSortie['planned'] {
  const linesOf = (legs: Leg[]): Lines => new Lines(legs.flatMap(({ points }) => pairs(points.map(frame.toLocal))))
  const stride = Math.ceil(steps.length / SAMPLES_COMPARED)
  const sample = steps.filter((_, index) => index % stride === 0)
  const candidates = plans.flatMap((plan, revision) =>
    plan.sorties.map((sortie, index) => ({ plan, revision, sortie, index })),
  )
  const match = minBy(candidates, ({ sortie }) => {
    if (distance(steps[0], frame.toLocal(takeoffOf(sortie))) > SAME_TAKEOFF_M) return Infinity
    const path = linesOf(sortie.legs)
    const meanM = sumBy(sample, (step) => path.nearest(step, 3 * SAME_PATH_M)?.offM ?? 3 * SAME_PATH_M) / sample.length
    return meanM <= SAME_PATH_M ? meanM : Infinity
  })
  if (!match) return null

  const { plan, revision, sortie, index } = match
  const [from, to] = [takeoffOf(sortie), touchdownOf(sortie)]
  const [path, passes] = [linesOf(sortie.legs), linesOf(sortie.legs.filter(({ kind }) => kind === 'pass'))]
  const offsetsM = steps.flatMap((step) => {
    const foot =
      step.isKnown && step.isInMission && speedOf(step) > 1
        ? passes.nearest(step, SAME_PATH_M, step.velocity)
        : undefined
    // Beside a pass, but nearer to a transit, it is flying the transit.
    return foot && foot.offM <= (path.nearest(step, SAME_PATH_M)?.offM ?? 0) + 1e-6 ? foot.offM : []
  })
  const stop = plan.stops.at(index)
  return {
    name: `Sortie ${index + 1}${revision > 0 ? ` of plan ${revision + 1}` : ''}`,
    durationS: to.timeS - from.timeS,
    energyWh: from.batteryWh - to.batteryWh,
    waitS: sumBy(sortie.legs, ({ kind, points }) =>
      kind === 'wait' ? points[points.length - 1].timeS - points[0].timeS : 0,
    ),
    stopS: stop ? stop.endS - stop.startS : null,
    offPlanM: distance(steps[steps.length - 1], frame.toLocal(to)),
    crossTrack:
      offsetsM.length === 0
        ? null
        : {
            rmsM: Math.sqrt(sumBy(offsetsM, (offM) => offM ** 2) / offsetsM.length),
            mostM: offsetsM.reduce((a, b) => Math.max(a, b)),
          },
  }
}
