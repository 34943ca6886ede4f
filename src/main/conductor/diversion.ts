import { minBy } from '@shared/collections'
import { touchdownOf } from '@shared/plan/plan'
import type { Airborne, Deck, Diversion } from '@shared/plan/diversion/diversion'
import type { Vehicle } from '../vehicle/vehicle'
import { percent } from './levels'
import type { Operation } from './operation'
import { outlookOf } from './outlook'
import { gapM } from './places'

/** To stop the aircraft, give it a new mission and start it. */
const DIVERTING_S = 15
/** A UGV that is parked this near is landed on where it stands. */
const BENEATH_M = 15
/** A UGV is worth this much more battery than the ground. */
const DECK_WORTH = 0.02

export interface PricedDiversion {
  recovery: Diversion
  /** At touchdown. */
  battery: number
}

/** The rendezvous that both can reach with most in hand, or else a landing on the ground. */
export function bestDiversion(operation: Operation, uav: Vehicle): PricedDiversion | undefined {
  const { diversionPlanner, escorts, levels, battery, flight, project } = operation
  const { position, heightM, vtolState } = uav.state.telemetry
  if (!position) return undefined
  const aircraft: Airborne = {
    ...position,
    altM: flight.mission.home.altM + (heightM ?? 0),
    home: flight.mission.home,
    onWing: vtolState === 'fixedWing',
    batteryWh: battery * project.settings.uav.batteryWh,
  }
  const priced = (recovery: Diversion): PricedDiversion => {
    const toUse = operation.fractionOf(aircraft.batteryWh - touchdownOf(recovery).batteryWh)
    return {
      recovery,
      battery: battery - operation.sortie.meter.drain * (toUse + operation.hoverFraction(DIVERTING_S)),
    }
  }
  const decks = escorts.map(({ deck, isParked }): Deck =>
    isParked && gapM(deck.at, position) <= BENEATH_M ? { ...deck, fixedInS: 0 } : deck,
  )
  const isWorthAwaiting = ({ recovery, battery }: PricedDiversion): boolean =>
    recovery.ugv === null || !escorts[recovery.ugv].isOverdue || battery >= levels.floor
  const toUgv = [diversionPlanner.toUgv(aircraft, decks) ?? []].flat().map(priced).filter(isWorthAwaiting)
  if (toUgv.some((way) => way.battery >= levels.least)) return toUgv[0]
  const lanes = escorts.map(({ lane }) => lane)
  const toGround = diversionPlanner.toGround(aircraft, lanes).map(priced)
  return (
    toGround.find((way) => way.battery >= levels.least) ??
    minBy([...toUgv, ...toGround], (way) => -way.battery - (way.recovery.ugv === null ? 0 : DECK_WORTH))
  )
}

/** Why the flight in hand cannot be finished as it is; null if it can. */
export function troubleAhead(operation: Operation): string | null {
  const { flight, levels, record, escorts } = operation
  if (flight.ugv === null) return null
  const { battery, ugvInS, arrivalS } = outlookOf(operation)
  const ugv = escorts[flight.ugv]
  if (ugvInS === null) return `${ugv.name} ${ugv.record.trouble}.`
  if (battery >= (record.recovery && !ugv.isOverdue ? levels.least : levels.floor)) return null
  if (ugv.isOverdue || ugvInS > arrivalS || (flight.isOverhead && !ugv.isSeen))
    return `${ugv.name} would not be there in time.`
  return `The battery would be at ${percent(Math.max(0, battery))} at the rendezvous.`
}

/** Whether a diversion would only lead where the aircraft is going anyway. */
export function isSameLanding(operation: Operation, { recovery }: PricedDiversion): boolean {
  const { ugv, touchdown } = operation.flight
  const isUgvComing = outlookOf(operation).ugvInS !== null
  return isUgvComing && recovery.ugv === ugv && gapM(touchdownOf(recovery), touchdown) <= BENEATH_M
}
