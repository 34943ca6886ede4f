import { common } from 'node-mavlink'
import type { VehicleStatus } from '@shared/fleet'
import type { MissionItem } from '@shared/mission/mission'
import type { VehicleState } from '../state/vehicle-state'
import type { FenceAndRally, Upload } from './transfer'
import { hasPosition } from './wire'

const { MavCmd: Cmd } = common

const MAX_ITEMS = 0xfffe
const STANDING_MPS = 0.5
const KINDS = { multirotor: 'a multirotor', vtol: 'a VTOL aircraft', rover: 'a rover', other: 'of another kind' }
const AUTOPILOTS = { ardupilot: 'ArduPilot', px4: 'PX4', other: 'another autopilot' }
const NEEDS_MAVLINK_2 =
  'The vehicle speaks MAVLink 1, which cannot carry the fence and rally points. Set its port to MAVLink 2.'

export interface UploadOptions {
  /** The mission is written for an aircraft that is paused in the air. */
  inFlight?: boolean
}

/** Why this mission must not go to this vehicle now. */
export function uploadBlocker(mission: Upload, state: VehicleState, { inFlight }: UploadOptions = {}): string | null {
  const motion = inFlight && state.isPaused ? null : motionProblem(state)
  return state.contactProblem ?? contentProblem(mission) ?? mismatch(mission, state) ?? motion
}

/** Why the fence and rally points cannot be read now, or replaced by these. */
export function fenceAndRallyBlocker(state: VehicleState, lists?: FenceAndRally): string | null {
  if (state.contact.route.version === 1) return NEEDS_MAVLINK_2
  if (state.contactProblem !== null || !lists) return state.contactProblem
  if (state.mayBeFlying) return 'The aircraft is flying. Change its fence and rally points once it has landed.'
  return wireProblem([...lists.fence, ...lists.rally])
}

function contentProblem({ items, fence, rally }: Upload): string | null {
  const all = [...items, ...fence, ...rally]
  return all.length === 0 ? 'The mission is empty.' : wireProblem(all)
}

function wireProblem(all: MissionItem[]): string | null {
  if (all.length > MAX_ITEMS) return `MAVLink carries at most ${MAX_ITEMS} items.`
  const unfit = all.find((item) => !fitsTheWire(item))
  return unfit ? `An item with command ${unfit.command} has a value that MAVLink cannot carry.` : null
}

function fitsTheWire({ command, frame, lat, lon }: MissionItem): boolean {
  const isBelow = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit
  const [maxX, maxY] = hasPosition(command) ? [90, 180] : [2 ** 31 - 1, 2 ** 31 - 1]
  return isBelow(command, 2 ** 16) && isBelow(frame, 2 ** 8) && Math.abs(lat || 0) <= maxX && Math.abs(lon || 0) <= maxY
}

function mismatch(mission: Upload, { kind, autopilot, contact }: VehicleState): string | null {
  if (mission.autopilot && mission.autopilot !== autopilot) {
    return `The mission is for ${AUTOPILOTS[mission.autopilot]}, but the vehicle runs ${AUTOPILOTS[autopilot]}.`
  }
  const meantFor = mission.vehicle ? [mission.vehicle] : kindsThatCouldRun(mission.items)
  if (!meantFor.includes(kind)) return `The mission is for ${KINDS[meantFor[0]]}, but the vehicle is ${KINDS[kind]}.`
  return contact.route.version === 1 && mission.fence.length + mission.rally.length > 0 ? NEEDS_MAVLINK_2 : null
}

/** Judged by the items, for a file that does not say. */
function kindsThatCouldRun(items: MissionItem[]): VehicleStatus['kind'][] {
  const has = (...commands: number[]): boolean => items.some(({ command }) => commands.includes(command))
  if (has(Cmd.NAV_VTOL_TAKEOFF, Cmd.NAV_VTOL_LAND, Cmd.DO_VTOL_TRANSITION)) return ['vtol']
  if (has(Cmd.NAV_TAKEOFF, Cmd.NAV_LAND)) return ['multirotor', 'vtol', 'other']
  const waypoints = items.filter(({ command }) => command === Cmd.NAV_WAYPOINT)
  const staysOnTheGround = waypoints.length > 0 && waypoints.every(({ altM }) => altM === 0)
  return staysOnTheGround ? ['rover', 'other'] : ['multirotor', 'vtol', 'rover', 'other']
}

/** ArduPilot acts on each item as it arrives, and keeps its place in the old mission. */
function motionProblem({ kind, telemetry, mayBeFlying }: VehicleState): string | null {
  const isOnMission = telemetry.armed && telemetry.activity === 'mission'
  if (kind !== 'rover') return mayBeFlying || isOnMission ? 'The aircraft is flying. Upload once it has landed.' : null
  const isMoving = (telemetry.groundSpeedMps ?? Infinity) > STANDING_MPS
  return isOnMission && isMoving ? 'The rover is driving its mission. Pause it first.' : null
}
