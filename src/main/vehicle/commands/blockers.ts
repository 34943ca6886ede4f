import { STALE_AFTER_MS } from '@shared/fleet'
import { courseBetween, type LatLon } from '@shared/geo/earth'
import type { MissionRecord } from '../missions/mission-record'
import { hasFix } from '../state/readings'
import type { VehicleState } from '../state/vehicle-state'
import type { Order } from './order'

/** Further from its mission's start, a vehicle would cross ground, and spend battery, that no plan accounted for. */
const MAX_START_OFFSET_M = 50
/** Further than this is taken for a slip of the hand. */
const MAX_GO_TO_M = 5000

export const UNSUPPORTED = 'Oxturn commands only multirotors, VTOL aircraft and rovers that run ArduPilot or PX4.'

/** Why the station will not send this command. Those that end a flight are tried even when the link looks dead. */
export function commandBlocker(command: Order, state: VehicleState, record: MissionRecord): string | null {
  const { kind, adapter, telemetry, contactProblem, mayBeFlying } = state
  if (kind === 'other' || adapter === null) return UNSUPPORTED
  switch (command.kind) {
    case 'arm':
      return contactProblem ?? (telemetry.armed ? 'The vehicle is already armed.' : null)
    case 'disarm':
      return mayBeFlying ? 'The aircraft is flying. Land it first.' : null
    case 'idle':
    case 'start':
      return contactProblem ?? missionProblem(record) ?? startProblem(state, record)
    case 'resume':
      return contactProblem ?? idleProblem(state) ?? resumeProblem(state, record)
    case 'skipTo':
      return contactProblem ?? idleProblem(state)
    case 'divert':
      return contactProblem ?? idleProblem(state) ?? missionProblem(record)
    case 'resetBattery':
      return contactProblem ?? (adapter.hasSettableGauge ? null : 'Its battery gauge cannot be set.')
    case 'reboot':
      return contactProblem ?? (telemetry.armed ? 'The vehicle is armed. Disarm it first.' : null)
    case 'goTo':
      return contactProblem ?? idleProblem(state) ?? distanceProblem(state, command.to, MAX_GO_TO_M, 'that point')
    case 'pause':
      return null
    case 'land':
      return kind === 'rover' ? 'A rover does not land. Pause it instead.' : null
    case 'return':
      // From the ground, a QuadPlane would take off to return.
      return contactProblem === null ? idleProblem(state) : null
  }
}

function resumeProblem({ adapter, telemetry }: VehicleState, record: MissionRecord): string | null {
  if (!record.canResume) return 'There is no mission to resume.'
  return adapter?.resumeProblem?.(telemetry) ?? null
}

function missionProblem({ status, verified }: MissionRecord): string | null {
  if (status.status === 'none') return 'The vehicle holds no mission.'
  const doubt = status.status === 'unknown' ? status.reason : verified?.doubt
  return doubt ? `The vehicle holds no verified mission. ${doubt}` : null
}

function startProblem(state: VehicleState, record: MissionRecord): string | null {
  if (state.mayBeFlying) return 'The aircraft is already flying.'
  if (record.canResume && state.telemetry.activity === 'mission') return 'The mission is already running.'
  const home = record.verified?.mission.home
  if (!home) return 'The mission does not say where it starts.'
  return distanceProblem(state, home, MAX_START_OFFSET_M, "the mission's start")
}

function idleProblem({ kind, telemetry, mayBeFlying }: VehicleState): string | null {
  if (!telemetry.armed) return 'The vehicle is not armed.'
  return kind === 'rover' || mayBeFlying ? null : 'The aircraft is on the ground.'
}

function distanceProblem(
  { telemetry, positionAgeMs }: VehicleState,
  to: LatLon,
  limitM: number,
  place: string,
): string | null {
  if (!hasFix(telemetry)) return 'The vehicle has no GPS fix.'
  if (!telemetry.position || (positionAgeMs ?? Infinity) >= STALE_AFTER_MS)
    return 'The vehicle is not reporting its position.'
  const { distanceM } = courseBetween(telemetry.position, to)
  return distanceM > limitM
    ? `The vehicle is ${Math.round(distanceM)} m from ${place}; the limit is ${limitM} m.`
    : null
}
