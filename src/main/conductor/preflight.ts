import type { Check } from '@shared/conduct'
import { formatLatLon } from '@shared/geo/earth'
import { groundHeightM } from '@shared/geo/terrain'
import { packOf } from '@shared/project/battery-pack'
import type { Autopilot } from '@shared/project/vehicles'
import { hasFix } from '../vehicle/state/readings'
import { isShort, levelToLaunch } from './aircraft/charging'
import { gapM, isAt, isMoving } from './places'
import { checkOf, fail, warn, type Finding } from './setup/findings'
import { percent } from './setup/levels'
import { carrierOf, type Linked, type Situation } from './situation'
import { chargeRangeAt, chargeRateC } from './tracking/voltage-evidence'
import { describeCharge, describeGaugeDoubt } from './view/battery'

const WEAK_LINK_LOSS = 0.3
const FEW_SATELLITES = 8
/** Heights by GPS and by satellite survey are each some metres out. */
const HEIGHT_GAP_M = { warn: 10, fail: 30 }
const LEAST_RESERVE = 0.1
/** A faster charger can hide more than a usual reserve. */
const FASTEST_TELLING_C = 2.2

const KINDS = { multirotor: 'a multirotor', vtol: 'a VTOL', rover: 'a rover', other: 'of another kind' }
const AUTOPILOTS = { ardupilot: 'ArduPilot', px4: 'PX4', other: 'another autopilot' }

export function isPassed({ verdict }: Check): boolean {
  return verdict === 'pass' || verdict === 'warn'
}

/** Whether the vehicles stand where a survey that is yet to begin has them. */
export function isAtTheStart(situation: Situation): boolean {
  const { aircraft, ugvs, plan, revision, covered, drivesDone } = situation
  const isUnflown = revision.number === 0 && aircraft.sortie === 0 && covered.fraction === 0 && drivesDone.length === 0
  return (
    isUnflown &&
    isAt(aircraft.telemetry.position, carrierOf(situation).position) &&
    ugvs.every(({ position, index }) => isAt(position, plan.ugvStarts[index]))
  )
}

/** Those that telemetry settles, and then those of the parameters. */
export function preflightChecks(situation: Situation): Check[] {
  const { aircraft, ugvs, setup } = situation
  const connected = [aircraft, ...ugvs].filter(({ vehicle }) => vehicle)
  const link = checkOf('Link', [...absences(situation), ...connected.map(linkFinding)], 'Every vehicle is heard.')
  if (!aircraft.vehicle) return [link]
  return [
    link,
    checkOf('Vehicles', vehicleFindings(situation), 'They are the kinds that were planned for.'),
    checkOf('GPS', connected.map(gpsFinding), 'Each has a 3D fix.'),
    checkOf('Estimator', connected.map(estimatorFinding), 'Each trusts its position.'),
    checkOf('Battery', batteryFindings(situation), describeCharge(aircraft.battery)),
    checkOf('Position', [positionFinding(situation)], "They stand at the plan's start."),
    checkOf('Ground height', [heightFinding(situation)], 'It agrees with the terrain.'),
    ...setup.checks,
  ]
}

function absences({ aircraft, ugvs }: Situation): (Finding | false)[] {
  const missing = ugvs.filter(({ isRover, vehicle }) => isRover && !vehicle).length
  const noRover =
    ugvs.length === 1
      ? 'No rover is connected.'
      : `The plan needs ${ugvs.length} rovers, and ${missing} of them are not connected.`
  return [!aircraft.vehicle && fail('No aircraft is connected.'), missing > 0 && fail(noRover)]
}

function linkFinding({ name, vehicle }: Linked): Finding | false {
  if (!vehicle) return false
  const { state, contact } = vehicle
  if (state.contactProblem !== null) return fail(`${name}: ${state.contactProblem}`)
  if (contact.route.version === 1)
    return fail(`${name} speaks MAVLink 1, which carries no rally point. Set its port to MAVLink 2.`)
  return contact.loss > WEAK_LINK_LOSS && warn(`${name} loses ${percent(contact.loss)} of its messages.`)
}

function vehicleFindings({ project, aircraft, ugvs }: Situation): (Finding | false)[] {
  const { uav, ugv } = project.settings
  const rovers = ugvs.filter(({ isRover }) => isRover)
  const planned = uav.fixedWing ? 'vtol' : 'multirotor'
  const kind = aircraft.vehicle?.state.kind ?? planned
  return [
    kind !== planned && fail(`${aircraft.name} is ${KINDS[kind]}, and the plan is for ${KINDS[planned]}.`),
    autopilotFinding(aircraft, uav.autopilot),
    ...rovers.map((rover) => autopilotFinding(rover, ugv.autopilot)),
    aircraft.telemetry.armed && fail(`${aircraft.name} is armed. Land and disarm it.`),
    ...rovers.map(({ name, telemetry }) => isMoving(telemetry) && fail(`${name} is moving.`)),
  ]
}

function autopilotFinding({ name, vehicle }: Linked, planned: Autopilot): Finding | false {
  const found = vehicle?.state.autopilot ?? planned
  return (
    found !== planned &&
    fail(
      `${name} runs ${AUTOPILOTS[found]}, and the plan is for ${AUTOPILOTS[planned]}. Change the autopilot in its profile.`,
    )
  )
}

function gpsFinding({ name, telemetry, isSeen }: Linked): Finding | false {
  if (!hasFix(telemetry) || !isSeen) return fail(`${name} has no 3D fix.`)
  const satellites = telemetry.gps?.satellites ?? Infinity
  return satellites < FEW_SATELLITES && warn(`${name} sees only ${satellites} satellites.`)
}

function estimatorFinding({ name, vehicle }: Linked): Finding | false {
  return !vehicle?.state.knowsPosition && fail(`${name} does not yet trust its position.`)
}

function batteryFindings(situation: Situation): (Finding | false)[] {
  const { reserve, recharge } = situation.project.settings.uav
  const { name, battery } = situation.aircraft
  if (battery.charge === null)
    return [fail(`${name} reports no battery level. Set up its battery monitor (BATT_MONITOR, or BAT1_SOURCE on PX4).`)]
  const doubt = describeGaugeDoubt(battery)
  const remedy = recharge.kind === 'swap' ? 'You will be asked to swap it.' : 'It will charge first.'
  return [
    reserve < LEAST_RESERVE &&
      fail(`A reserve of ${percent(reserve)} leaves no room to divert. Plan with ${percent(LEAST_RESERVE)} or more.`),
    !battery.pack && unknownPackFinding(situation),
    doubt !== null && warn(doubt),
    doubt === null && chargerFinding(situation),
    isAtTheStart(situation) &&
      isShort(situation) &&
      warn(`It has ${percent(battery.charge)}, and sortie 1 needs ${percent(levelToLaunch(situation))}. ${remedy}`),
  ]
}

/** Stated cells that the voltage rules out would leave the gauge unchecked, and the voltage failsafes wrong. */
function unknownPackFinding({ surveyProject, aircraft: { name, telemetry } }: Situation): Finding {
  const { cells, chemistry } = surveyProject.settings.uav
  const { voltageV } = telemetry.battery
  if (cells === undefined || !voltageV)
    return warn(`${name} reports no voltage that a pack can have, so only the gauge shows the charge.`)
  const likely = packOf({ chemistry }, voltageV)
  return fail(
    `${name} reads ${voltageV.toFixed(1)} V, which no pack of ${cells} cells can${likely ? `; ${likely.cells} would fit` : ''}. ` +
      "Correct the aircraft's cells and chemistry, or its voltage sensor.",
  )
}

function chargerFinding({ surveyProject, aircraft }: Situation): Finding | false {
  const { uav } = surveyProject.settings
  const range = chargeRangeAt(uav, aircraft.telemetry.battery.voltageV)
  if (range?.high !== 1 || chargeRateC(uav) <= FASTEST_TELLING_C) return false
  return warn(
    `On a charger of ${chargeRateC(uav).toFixed(1)}C, a pack with only ${percent(range.low)} can show this voltage. ` +
      'See that the charger says full.',
  )
}

function positionFinding(situation: Situation): Finding | false {
  const { aircraft, ugvs, plan } = situation
  const { name } = aircraft
  const { position } = aircraft.telemetry
  if (!position) return fail(`${name} has no position.`)
  if (isAtTheStart(situation)) return false
  const isTracked = ugvs.some(({ systemId }) => systemId !== null)
  if (isTracked && !ugvs.some((ugv) => isAt(position, ugv.position))) {
    return fail(`${name} is on the ground at ${formatLatLon(position)}. Put it on a UGV.`)
  }
  const stray = [{ name, position }, ...ugvs].find(
    (each) => !situation.diversionPlanner.drive(each.position, each.position),
  )
  if (!stray) return warn('The vehicles are not at the start of a plan, so one will be made from where they are.')
  const [start] = plan.ugvStarts
  const metres = Math.round(gapM(stray.position, start))
  return fail(`${stray.name} is off the track, ${metres} m from the plan's start at ${formatLatLon(start)}.`)
}

function heightFinding({ project, aircraft: { name, telemetry } }: Situation): Finding | false {
  const { position } = telemetry
  const groundM = position ? groundHeightM(project.site.terrain, position) : undefined
  if (!position || groundM === undefined) return warn('There is no terrain here, so clearance is unchecked.')
  const gap = Math.abs(position.altM - groundM)
  const text = `${name} reads ${Math.round(position.altM)} m above the sea, and the terrain says ${Math.round(groundM)} m.`
  if (gap > HEIGHT_GAP_M.fail) return fail(`${text} Check the terrain's units and datum.`)
  return gap > HEIGHT_GAP_M.warn && warn(text)
}
