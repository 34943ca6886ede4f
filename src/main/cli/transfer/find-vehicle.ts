import { InputError } from '@shared/errors'
import type { Clock } from '../../link/clock'
import type { Vehicle } from '../../vehicle/vehicle'
import type { VehicleLink } from '../../vehicle/vehicle-link'

const POLL_MS = 50
/** Long enough for a second vehicle's heartbeat. */
const ROLL_CALL_MS = 1500
const INTRODUCTION_MS = 5000

export interface Search {
  systemId?: number
  /** Seconds. */
  wait: number
}

/** The one vehicle that is meant. Among several, it never guesses. */
export async function findVehicle(
  { vehicles, link }: VehicleLink,
  { systemId, wait }: Search,
  clock: Clock,
): Promise<Vehicle> {
  async function waitFor(isReady: () => boolean, limitMs: number): Promise<void> {
    const endMs = clock.nowMs() + limitMs
    while (!isReady() && clock.nowMs() < endMs) await new Promise<void>((resume) => clock.after(POLL_MS, resume))
  }
  const wanted = (): Vehicle | undefined => vehicles.get(systemId ?? [...vehicles.keys()][0])
  const heard = (): string => [...vehicles].map(([id, { state }]) => `${id} (${state.kind})`).join(', ')

  await waitFor(() => wanted() !== undefined, wait * 1000)
  const vehicle = wanted()
  if (!vehicle) {
    const { address, problem, rejectedFrames } = link.status
    const clues = [
      `No vehicle${systemId === undefined ? '' : ` with system id ${systemId}`} was heard on ${address} in ${wait} s.`,
      problem,
      vehicles.size > 0 && `It has ${heard()}.`,
      rejectedFrames > 0 && 'Messages came, but were not signed with this key.',
    ]
    throw new Error(clues.filter(Boolean).join(' '))
  }
  if (systemId === undefined) {
    await waitFor(() => vehicles.size > 1, ROLL_CALL_MS)
    if (vehicles.size > 1)
      throw new InputError(`The link has several vehicles: ${heard()}. Choose one with --system-id.`)
  }
  await waitFor(() => isIntroduced(vehicle), INTRODUCTION_MS)
  return vehicle
}

/** A heartbeat does not say whether a plane can hover, nor whether an armed vehicle is on the move. */
function isIntroduced({ state: { kind, telemetry } }: Vehicle): boolean {
  if (kind === 'other') return telemetry.airborne !== null
  return !telemetry.armed || (kind === 'rover' ? telemetry.groundSpeedMps : telemetry.airborne) !== null
}
