import { sumBy } from '@shared/collections'
import { touchdownOf } from '@shared/plan/plan'
import { isAt } from '../places'
import { deckOf, fractionOf, hoverFraction, type Situation } from '../situation'
import { drivesLeft, goalOf, goalOfDrive, secondsToReach } from './drive-goals'

/** How the flight in hand would end if it went on from here. */
export interface Outlook {
  /** Until the aircraft is over the rendezvous, and until it would be down with no wait. */
  arrivalS: number
  touchdownS: number
  /** Until the UGV is there; null if it will not be. */
  ugvInS: number | null
  /** How long the aircraft would hover for it. A sortie that is flown by hand does not wait. */
  waitS: number
  /** At touchdown, after any wait for the UGV. */
  battery: number
}

export function outlookOf(situation: Situation): Outlook {
  const { flight, drain, diversion, sortie } = situation.aircraft
  const { arrivalS, touchdownS, wh } = flight.left
  const ugvInS = diversion ? divertedUgvInS(situation) : plannedUgvInS(situation, sortie)
  const waitS = situation.manualPlanId !== null ? 0 : Math.max(0, (ugvInS ?? 0) - arrivalS)
  const toUse = fractionOf(situation, wh) + hoverFraction(situation, waitS)
  return { arrivalS, touchdownS, ugvInS, waitS, battery: chargeInFlight(situation) - drain * toUse }
}

/** Where there has been no reading at all, the plan's figure is the best there is. */
export function chargeInFlight(situation: Situation): number {
  const { battery, flight } = situation.aircraft
  return battery.charge ?? fractionOf(situation, flight.expected.batteryWh)
}

/** Until the UGV that meets this sortie has made its drives; null if it will not be there. */
export function plannedUgvInS(situation: Situation, index: number): number | null {
  const { plan, revision, ugvs, manualPlanId } = situation
  const sortie = plan.sorties[index]
  const ugv = ugvs[revision.ugvs[sortie.landingUgv]]
  const [first, ...later] = drivesLeft(situation, ugv).filter((drive) => drive.sortie <= index)
  if (manualPlanId !== null) {
    // By hand, nobody follows a UGV that has no link, or moves the landing to one that has parked elsewhere.
    const isUnknown = first ? !ugv.vehicle : ugv.vehicle && !isAt(ugv.position, touchdownOf(sortie))
    if (isUnknown) return null
  }
  const firstS = first ? secondsToReach(ugv, goalOfDrive(first)) : 0
  return firstS === null ? null : firstS + sumBy(later, ({ startS, endS }) => endS - startS)
}

function divertedUgvInS(situation: Situation): number | null {
  const deck = deckOf(situation)
  const goal = deck && goalOf(situation, deck)
  return deck && goal ? secondsToReach(deck, goal) : 0
}
