import type { Check } from '@shared/conduct'
import { formatLatLon } from '@shared/geo/earth'
import { groundHeightM } from '@shared/geo/terrain'
import { hasFix } from '../../vehicle/state/readings'
import type { Vehicle } from '../../vehicle/vehicle'
import type { CrewMember } from '../crew'
import { percent } from '../levels'
import type { Operation } from '../operation'
import { isCharged, levelToLaunch } from '../outlook'
import { gapM, isAt, isMoving } from '../places'

const WEAK_LINK_LOSS = 0.3
const FEW_SATELLITES = 8
/** Heights by GPS and by satellite survey are each some metres out. */
const HEIGHT_GAP_M = { warn: 10, fail: 30 }
const LEAST_RESERVE = 0.1

const KINDS = { multirotor: 'a multirotor', vtol: 'a VTOL', rover: 'a rover', other: 'of another kind' }
const AUTOPILOTS = { ardupilot: 'ArduPilot', px4: 'PX4', other: 'another autopilot' }

export type Finding = Omit<Check, 'name'>

export const fail = (text: string): Finding => ({ verdict: 'fail', text })
export const warn = (text: string): Finding => ({ verdict: 'warn', text })

/** The worst of what was found, with every reason. */
export function checkOf(name: string, findings: (Finding | false)[], passed: string): Check {
  const found = findings.filter((finding) => finding !== false)
  const verdict = (['fail', 'pending', 'warn'] as const).find((each) => found.some(({ verdict }) => verdict === each))
  return { name, verdict: verdict ?? 'pass', text: [...new Set(found.map(({ text }) => text))].join(' ') || passed }
}

export function navigationProblem({ state }: Vehicle): string | null {
  if (!hasFix(state.telemetry)) return 'Waiting for a GPS fix'
  return state.knowsPosition ? null : "Waiting for the aircraft's estimator"
}

/** Whether the vehicles stand where a survey that is yet to begin has them. */
export function isAtTheStart({ uav, escorts, plan, carrier, record, ledger }: Operation): boolean {
  const isUnflown = record.edition.number === 0 && record.sortie === 0 && ledger.coverage.fraction === 0
  const isAboard = isAt(uav?.state.telemetry.position ?? null, carrier.position)
  return (
    isUnflown &&
    record.drivesDone.length === 0 &&
    isAboard &&
    escorts.every(({ position, index }) => isAt(position, plan.ugvStarts[index]))
  )
}

/** The checks that telemetry settles. */
export function liveChecks(operation: Operation): Check[] {
  const aircraft = operation.crew.withRole('uav').at(0)
  const members = [aircraft, ...operation.escorts.map(({ member }) => member)].filter((member) => member !== undefined)
  const link = checkOf('Link', [...absences(operation), ...members.map(linkFinding)], 'Every vehicle is heard.')
  if (!aircraft) return [link]
  return [
    link,
    checkOf('Vehicles', vehicleFindings(operation, aircraft), 'They are the kinds that were planned for.'),
    checkOf('GPS', members.map(gpsFinding), 'Each has a 3D fix.'),
    checkOf(
      'Estimator',
      members.map(
        ({ name, vehicle }) => !vehicle.state.knowsPosition && fail(`${name} does not yet trust its position.`),
      ),
      'Each trusts its position.',
    ),
    checkOf('Battery', batteryFindings(operation, aircraft), `${percent(operation.battery)}.`),
    checkOf('Position', [positionFinding(operation, aircraft)], "They stand at the plan's start."),
    checkOf('Ground height', [heightFinding(operation, aircraft)], 'It agrees with the terrain.'),
  ]
}

function absences({ uav, escorts, project }: Operation): (Finding | false)[] {
  const missing = project.settings.ugv.kind === 'rover' ? escorts.filter(({ member }) => !member).length : 0
  return [
    !uav && fail('No aircraft is connected.'),
    missing > 0 &&
      fail(
        escorts.length === 1
          ? 'No rover is connected.'
          : `The plan needs ${escorts.length} rovers, and ${missing} of them are not connected.`,
      ),
  ]
}

function linkFinding({ name, vehicle: { state, contact } }: CrewMember): Finding | false {
  if (state.contactProblem !== null) return fail(`${name}: ${state.contactProblem}`)
  if (contact.route.version === 1)
    return fail(`${name} speaks MAVLink 1, which carries no rally point. Set its port to MAVLink 2.`)
  return contact.loss > WEAK_LINK_LOSS && warn(`${name} loses ${percent(contact.loss)} of its messages.`)
}

function vehicleFindings({ project, escorts }: Operation, aircraft: CrewMember): (Finding | false)[] {
  const { uav, ugv } = project.settings
  const rovers = ugv.kind === 'rover' ? escorts.flatMap(({ member }) => member ?? []) : []
  const { kind, telemetry } = aircraft.vehicle.state
  const planned = uav.fixedWing ? 'vtol' : 'multirotor'
  const mismatch = ({ name, vehicle: { state } }: CrewMember, autopilot: typeof uav.autopilot): Finding | false =>
    state.autopilot !== autopilot &&
    fail(`${name} runs ${AUTOPILOTS[state.autopilot]}, and the plan is for ${AUTOPILOTS[autopilot]}.`)
  return [
    kind !== planned && fail(`${aircraft.name} is ${KINDS[kind]}, and the plan is for ${KINDS[planned]}.`),
    mismatch(aircraft, uav.autopilot),
    ...rovers.map((rover) => mismatch(rover, ugv.autopilot)),
    telemetry.armed && fail(`${aircraft.name} is armed. Land and disarm it.`),
    ...rovers.map(({ name, vehicle }) => isMoving(vehicle.state.telemetry) && fail(`${name} is moving.`)),
  ]
}

function gpsFinding({ name, vehicle: { state } }: CrewMember): Finding | false {
  if (!hasFix(state.telemetry) || !state.isSeen) return fail(`${name} has no 3D fix.`)
  const satellites = state.telemetry.gps?.satellites ?? Infinity
  return satellites < FEW_SATELLITES && warn(`${name} sees only ${satellites} satellites.`)
}

function batteryFindings(operation: Operation, { name, vehicle }: CrewMember): (Finding | false)[] {
  const { reserve, recharge } = operation.project.settings.uav
  if (vehicle.state.telemetry.battery.fraction === null)
    return [fail(`${name} reports no battery level. Set up its battery monitor.`)]
  const isShort = isAtTheStart(operation) && !isCharged(operation)
  const remedy = recharge.kind === 'swap' ? 'You will be asked to swap it.' : 'It will charge first.'
  return [
    reserve < LEAST_RESERVE &&
      fail(`A reserve of ${percent(reserve)} leaves no room to divert. Plan with ${percent(LEAST_RESERVE)} or more.`),
    isShort &&
      warn(`It has ${percent(operation.battery)}, and sortie 1 needs ${percent(levelToLaunch(operation))}. ${remedy}`),
  ]
}

function positionFinding(operation: Operation, { name, vehicle }: CrewMember): Finding | false {
  const { position } = vehicle.state.telemetry
  if (!position) return fail(`${name} has no position.`)
  if (isAtTheStart(operation)) return false
  const [start] = operation.plan.ugvStarts
  const isUntracked = operation.escorts.every(({ record }) => record.systemId === null)
  if (!isUntracked && !operation.escorts.some((escort) => isAt(position, escort.position))) {
    return fail(`${name} is not on a UGV.`)
  }
  const stray = [{ name, position }, ...operation.escorts].find(
    (each) => !operation.diversionPlanner.drive(each.position, each.position),
  )
  if (!stray) return warn('The vehicles are not at the start of a plan, so one will be made from where they are.')
  const metres = Math.round(gapM(stray.position, start))
  return fail(`${stray.name} is off the track, ${metres} m from the plan's start at ${formatLatLon(start)}.`)
}

function heightFinding({ project }: Operation, { name, vehicle }: CrewMember): Finding | false {
  const { position } = vehicle.state.telemetry
  const groundM = position ? groundHeightM(project.site.terrain, position) : undefined
  if (!position || groundM === undefined) return warn('There is no terrain here, so clearance is unchecked.')
  const gap = Math.abs(position.altM - groundM)
  const text = `${name} reads ${Math.round(position.altM)} m above the sea, and the terrain says ${Math.round(groundM)} m.`
  if (gap > HEIGHT_GAP_M.fail) return fail(`${text} Check the terrain's units and datum.`)
  return gap > HEIGHT_GAP_M.warn && warn(text)
}
