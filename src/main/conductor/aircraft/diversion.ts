import { minBy, sumBy } from '@shared/collections'
import type { Airborne, Deck, Diversion } from '@shared/plan/diversion/diversion'
import { touchdownOf } from '@shared/plan/plan'
import { chargeInFlight, outlookOf } from '../coordinator/outlook'
import type { AircraftIntent } from '../intents'
import { endOf, gapM } from '../places'
import type { Problem } from '../problems'
import { deckOf, fractionOf, hoverFraction, type Situation, type UgvState } from '../situation'

/** To stop the aircraft, give it a new mission and start it. */
const DIVERTING_S = 15
/** It goes on surveying while a diversion would leave the reserve and this much hovering. */
const IN_HAND_S = 15
/** A diversion takes milliseconds to find, which is too long for every report. */
const RECONSIDER_EVERY_S = 2
/** The charge can be reckoned from the plan for this long. After that, nothing is watching the battery. */
const LONGEST_UNKNOWN_GAUGE_S = 120
/** A UGV that is parked this near is landed on where it stands. */
const BENEATH_M = 15
/** A UGV is worth this much more battery than the ground. */
const DECK_WORTH = 0.02

export interface PricedDiversion {
  diversion: Diversion
  /** At touchdown. */
  battery: number
}

export function breakOff(problem: Problem): AircraftIntent {
  return { event: 'brokenOff', problem }
}

/** Breaks off if the flight cannot be finished, but no sooner than it must. */
export function divertIfNeeded(situation: Situation): AircraftIntent | undefined {
  const { phase, hasPassesLeft, battery } = situation.aircraft
  const isSurveying = phase === 'surveying' && hasPassesLeft
  if (isSurveying && battery.unknownS > LONGEST_UNKNOWN_GAUGE_S) return breakOff({ code: 'gauge-unknown' })
  const problem = problemAhead(situation)
  if (!problem) return undefined
  return reconsider(situation, (best) => {
    const mayGoOn = isSurveying ? maySurveyOn(situation, best) : isSameLanding(situation, best)
    return mayGoOn || isDeckBetter(situation, best) ? undefined : breakOff(problem)
  })
}

/** Has the best diversion judged, if that has not been done just now. */
export function reconsider(
  situation: Situation,
  judge: (best: PricedDiversion) => AircraftIntent | undefined,
): AircraftIntent | undefined {
  const { timeS, aircraft } = situation
  if (timeS - aircraft.reconsideredS < RECONSIDER_EVERY_S) return undefined
  const best = bestDiversion(situation)
  return { ...(best && judge(best)), memory: { reconsideredS: timeS } }
}

export function hasInHand(situation: Situation, { diversion, battery }: PricedDiversion): boolean {
  return diversion.ugv !== null && battery > situation.levels.reserve + hoverFraction(situation, IN_HAND_S)
}

/** Breaking off early gains nothing if the aircraft would only hover for its UGV. */
function maySurveyOn(situation: Situation, best: PricedDiversion): boolean {
  const waits = best.diversion.legs.filter(({ kind }) => kind === 'wait')
  const waitS = sumBy(waits, ({ points }) => points[points.length - 1].timeS - points[0].timeS)
  return hasInHand(situation, best) || (waitS > IN_HAND_S && best.battery >= situation.levels.floor)
}

/** A deck that the aircraft can still reach is not given up for the ground. */
function isDeckBetter(situation: Situation, { diversion }: PricedDiversion): boolean {
  if (diversion.ugv !== null || deckOf(situation)?.isOverdue) return false
  const { ugvInS, battery } = outlookOf(situation)
  return ugvInS !== null && battery >= situation.levels.least
}

/** Why the flight in hand cannot be finished as it is; null if it can. */
export function problemAhead(situation: Situation): Problem | null {
  const { levels, aircraft } = situation
  const deck = deckOf(situation)
  if (!deck) return null
  const { battery, ugvInS, arrivalS } = outlookOf(situation)
  if (ugvInS === null) return { code: 'ugv-trouble', ugv: deck.index }
  if (battery >= (aircraft.diversion && !deck.isOverdue ? levels.least : levels.floor)) return null
  const isLate = deck.isOverdue || ugvInS > arrivalS || (aircraft.flight.isOverhead && !deck.isSeen)
  return isLate ? { code: 'ugv-late', ugv: deck.index } : { code: 'battery-short', atTouchdown: battery }
}

/** The rendezvous that both can reach with most in hand, or else a landing on the ground. */
export function bestDiversion(situation: Situation): PricedDiversion | undefined {
  const { diversionPlanner, ugvs, levels } = situation
  const from = airborneOf(situation)
  if (!from) return undefined
  const priced = (diversion: Diversion): PricedDiversion => {
    const flown = fractionOf(situation, from.batteryWh - touchdownOf(diversion).batteryWh)
    const toUse = flown + hoverFraction(situation, DIVERTING_S)
    return { diversion, battery: chargeInFlight(situation) - situation.aircraft.drain * toUse }
  }
  const isWorthAwaiting = ({ diversion, battery }: PricedDiversion): boolean =>
    diversion.ugv === null || !ugvs[diversion.ugv].isOverdue || battery >= levels.floor
  const decks = ugvs.map((ugv) => offerOf(ugv, from))
  const toUgv = [diversionPlanner.toUgv(from, decks) ?? []].flat().map(priced).filter(isWorthAwaiting)
  if (toUgv.some(({ battery }) => battery >= levels.least)) return toUgv[0]
  const lanes = ugvs.map(({ run, position }) => run?.path ?? [position])
  const toGround = diversionPlanner.toGround(from, lanes).map(priced)
  return (
    toGround.find(({ battery }) => battery >= levels.least) ??
    minBy([...toUgv, ...toGround], ({ diversion, battery }) => -battery - (diversion.ugv === null ? 0 : DECK_WORTH))
  )
}

function airborneOf(situation: Situation): Airborne | undefined {
  const { telemetry, flight } = situation.aircraft
  if (!telemetry.position) return undefined
  return {
    ...telemetry.position,
    altM: flight.mission.home.altM + (telemetry.heightM ?? 0),
    home: flight.mission.home,
    onWing: telemetry.vtolState === 'fixedWing',
    batteryWh: chargeInFlight(situation) * situation.project.settings.uav.batteryWh,
  }
}

/** How a UGV could meet the aircraft. Only a sound rover that hears us can be sent anywhere. */
function offerOf(ugv: UgvState, aircraft: Airborne): Deck {
  const { index, run, position } = ugv
  if (ugv.isParked && gapM(position, aircraft) <= BENEATH_M) return { ugv: index, at: position, fixedInS: 0 }
  if (ugv.isRover && ugv.isSeen && ugv.trouble === null) return { ugv: index, at: position }
  return { ugv: index, at: run ? endOf(run) : position, fixedInS: ugv.runLeftS }
}

/** Whether a diversion would only lead where the aircraft is going anyway. */
function isSameLanding(situation: Situation, { diversion }: PricedDiversion): boolean {
  const { ugv, touchdown } = situation.aircraft.flight
  const isUgvComing = outlookOf(situation).ugvInS !== null
  return isUgvComing && diversion.ugv === ugv && gapM(touchdownOf(diversion), touchdown) <= BENEATH_M
}
