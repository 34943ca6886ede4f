import type { AircraftIntent } from '../intents'
import { isReplaced, startedTrip, withStart, withStatuses } from '../manual-trips'
import { isAt } from '../places'
import type { Situation } from '../situation'
import { takeoff } from './launch'

/** By hand, the controller commands nothing, and only follows what the operator starts. */
export function followManualSortie(situation: Situation): AircraftIntent | undefined {
  const { aircraft } = situation
  if (!aircraft.vehicle) return undefined
  if (!aircraft.isInAir) return noteStart(situation)
  return noteEnd(situation) ?? (aircraft.phase === 'takeoff' ? takeoff(situation) : undefined)
}

function noteStart(situation: Situation): AircraftIntent | undefined {
  const { aircraft } = situation
  const trip = startedTrip(situation, 'sortie', aircraft, aircraft.telemetry.airborne === true)
  if (!trip) return undefined
  const record = { sortie: trip.index, mark: null, gaugeError: aircraft.battery.gaugeError }
  return { ...withStart(situation, trip), event: 'launched', record }
}

function noteEnd(situation: Situation): AircraftIntent | undefined {
  const { sortie, telemetry, flight, drain } = situation.aircraft
  const trip = { kind: 'sortie', index: sortie } as const
  if (telemetry.armed && !isReplaced(situation, trip)) return undefined
  const hasArrived = flight.isOverhead && isAt(telemetry.position, flight.touchdown)
  return {
    ...withStatuses(situation, [[trip, hasArrived ? 'done' : 'interrupted']]),
    event: 'disarmed',
    record: { drain },
  }
}
