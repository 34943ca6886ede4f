import { STALE_AFTER_MS, type Alert, type FleetState, type LinkStatus, type VehicleStatus } from '@shared/fleet'
import { hasFix } from '../../vehicle/state/readings'

const BATTERY = { low: 0.2, critical: 0.1 }
const HEAVY_LOSS = 0.4
const MESSAGE_ALERT_MS = 10_000
const LEVELS: Alert['level'][] = ['critical', 'warning', 'notice']

/** A vehicle's status, and what else the alerts need to know of it. */
export interface Watched extends VehicleStatus {
  failsafe: boolean
  hasTwin: boolean
  hasFailedMission: boolean
}

export interface Situation extends Pick<FleetState, 'links' | 'messages' | 'recording'> {
  vehicles: Watched[]
  /** Links that have just dropped frames for their signatures. */
  rejectingLinks: ReadonlySet<number>
  unixMs: number
}

type Rule = [applies: boolean, cause: string, level: Alert['level'], text: string]

/** By level, then in the order of the rules below. */
export function rankAlerts(situation: Situation): Alert[] {
  const { vehicles, links, recording } = situation
  const stationRules: Rule[] = [
    ...links.flatMap((link) => linkRules(link, situation)),
    [recording.problem !== null, 'recording', 'warning', `The flight is not being recorded. ${recording.problem}`],
  ]
  return [
    ...vehicles.flatMap((vehicle) => alertsOf(vehicleRules(vehicle, situation), vehicle.id)),
    ...alertsOf(stationRules, null),
  ]
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || a.rank - b.rank)
    .map(({ id, level, vehicleId, text }) => ({ id, level, vehicleId, text }))
}

function alertsOf(rules: Rule[], vehicleId: string | null): (Alert & { rank: number })[] {
  return rules.flatMap(([applies, cause, level, text], rank) =>
    applies
      ? { id: `${vehicleId ?? 'station'} ${cause}`, level, vehicleId, text, rank: vehicleId ? rank : Infinity }
      : [],
  )
}

function vehicleRules(vehicle: Watched, { vehicles, messages, unixMs }: Situation): Rule[] {
  const { id, name, systemId, telemetry } = vehicle
  const { armed, battery, gps } = telemetry
  const isHeard = vehicle.ageMs < STALE_AFTER_MS
  const grave = armed ? 'critical' : 'warning'
  const charge = battery.fraction ?? 1
  const sharesId = vehicle.hasTwin || vehicles.some((other) => other.id !== id && other.systemId === systemId)
  const complaint = messages
    .filter((message) => message.vehicleId === id && unixMs - message.unixMs < MESSAGE_ALERT_MS)
    .filter(({ severity }) => severity === 'critical' || severity === 'error')
    .at(-1)
  return [
    [!isHeard, 'silent', grave, `${name}: link lost.`],
    [armed && vehicle.failsafe, 'failsafe', 'critical', `${name}: failsafe.`],
    [armed && charge < BATTERY.critical, 'battery critical', 'critical', `${name}: battery critical.`],
    [armed && gps !== null && !hasFix(telemetry), 'gps', 'critical', `${name}: GPS lost.`],
    [isHeard && (vehicle.positionAgeMs ?? 0) >= STALE_AFTER_MS, 'position', grave, `${name}: no position.`],
    [armed && complaint !== undefined, `says ${complaint?.text}`, 'warning', `${name}: ${complaint?.text}`],
    [armed && charge >= BATTERY.critical && charge < BATTERY.low, 'battery low', 'warning', `${name}: battery low.`],
    [sharesId, 'system id', 'warning', `${name}: another vehicle also has system id ${systemId}.`],
    [isHeard && vehicle.loss > HEAVY_LOSS, 'loss', 'warning', `${name}: weak link.`],
    [vehicle.hasFailedMission, 'mission', 'warning', `${name}: unknown mission. Upload again.`],
  ]
}

function linkRules({ id, address, state, problem, forwarding }: LinkStatus, { rejectingLinks }: Situation): Rule[] {
  return [
    [rejectingLinks.has(id), `signatures ${id}`, 'warning', `Link ${id} is rejecting messages. Check the signing key.`],
    [state === 'reconnecting', `link ${id}`, 'notice', `Reconnecting to ${address}. ${problem}`],
    [
      Boolean(forwarding?.problem),
      `forwarding ${id}`,
      'notice',
      `Link ${id} is not being forwarded. ${forwarding?.problem}`,
    ],
  ]
}
