import type { ConductOrder } from '@shared/conduct'
import { messageOf } from '@shared/errors'
import type { FlightService } from '../../station/flight/flight-service'

const FOR_CONDUCTOR: Record<string, ConductOrder> = {
  pause: { kind: 'pause' },
  continue: { kind: 'continue' },
  abort: { kind: 'abort' },
  takeover: { kind: 'takeOver' },
  full: { kind: 'batteryFull' },
}
/** These go to the autopilot, and take over from the conductor. */
const FOR_AIRCRAFT = ['return', 'land'] as const

export const ORDER_WORDS = [...Object.keys(FOR_CONDUCTOR), ...FOR_AIRCRAFT]

/** Tells whether the word was an order. */
export function takeOrder(flights: FlightService, word: string): boolean {
  const kind = FOR_AIRCRAFT.find((each) => each === word)
  if (kind) void commandAircraft(flights, kind)
  else if (Object.hasOwn(FOR_CONDUCTOR, word)) order(flights, FOR_CONDUCTOR[word])
  return ORDER_WORDS.includes(word)
}

export function order(flights: FlightService, given: ConductOrder): void {
  try {
    flights.orderConductor(given)
  } catch (error) {
    console.error(messageOf(error))
  }
}

async function commandAircraft(flights: FlightService, kind: (typeof FOR_AIRCRAFT)[number]): Promise<void> {
  const uav = flights.fleet.withRole('uav').at(0)
  if (!uav?.vehicle.state.telemetry.armed) return console.error('No aircraft is flying.')
  const { survey, conduct } = flights.getFlight()
  // Once the aircraft is diverted, or in the operator's hands, a Return is obeyed as it is given.
  const mayDivert = conduct?.control !== 'released' && (conduct?.phase === 'takeoff' || conduct?.phase === 'surveying')
  if (kind === 'return' && survey?.returnWarning && mayDivert) {
    console.error(`${survey.returnWarning} It is diverted instead. Type return again to have it all the same.`)
    return order(flights, { kind: 'abort' })
  }
  console.error((await flights.command(uav.id, { kind })).text)
}
