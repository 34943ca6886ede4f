import type { LogEvent } from '@shared/review'
import { SEVERITIES } from '../../vehicle/state/status-texts'
import type { RawLog } from '../read/raw-log'
import type { Table } from '../read/table'
import { ULOG_MESSAGES, ULOG_PARAMETERS } from '../read/ulog'
import { byName, completed, parametersIn, photosIn, type Journey } from './journey'
import { Positions } from './positions'
import { changesOf, columnOf, combined, type Series } from './series'

const DEGREES = 180 / Math.PI
const ARMED = 2
const VEHICLE_TYPE = { rotors: 1, wing: 2, rover: 3 }
/** By `nav_state`, under the names that a live PX4 gets. */
const MODES: Partial<Record<number, string>> = {
  0: 'MANUAL',
  1: 'ALTITUDE',
  2: 'POSITION',
  3: 'MISSION',
  4: 'HOLD',
  5: 'RETURN',
  10: 'ACRO',
  12: 'DESCEND',
  13: 'TERMINATION',
  14: 'OFFBOARD',
  15: 'STABILIZED',
  17: 'TAKEOFF',
  18: 'LAND',
  19: 'FOLLOW',
  20: 'PRECISION_LAND',
  21: 'ORBIT',
  22: 'VTOL_TAKEOFF',
}
const VTOL_STATES = ['multirotor', 'fixedWing', 'toMultirotor', 'toFixedWing'] as const
const COORDINATES = { lat: ['lat'], lon: ['lon'], alt: ['alt'] }
/** From PX4 1.15 on. */
const GPS_IN_DEGREES = { lat: ['latitude_deg'], lon: ['longitude_deg'], alt: ['altitude_msl_m'], fix: ['fix_type'] }

export function journeyInUlog(log: RawLog): Journey {
  const tables = byName(log.tables)
  const [status, local, battery, settings] = [
    'vehicle_status',
    'vehicle_local_position',
    'battery_status',
    ULOG_PARAMETERS,
  ].map((name) => tables.get(name))
  const gps = gpsOf(tables)
  const fix = columnOf(gps, 'fix_type')
  const { parameters, changes } = parametersIn(settings?.times(), settings?.texts('name'), settings?.numbers('value'))
  const kind = kindOf(status)
  const attitude = (angle: (w: number, x: number, y: number, z: number) => number): Series | undefined =>
    combined(tables.get('vehicle_attitude'), ['q[0]', 'q[1]', 'q[2]', 'q[3]'], angle)
  const form = combined(
    status,
    ['vehicle_type', 'in_transition_mode', 'in_transition_to_fw'],
    (type, isChanging, toWing) => (isChanging ? 2 + toWing : Number(type === VEHICLE_TYPE.wing)),
  )
  return completed({
    systemId: parameters.find(({ name }) => name === 'MAV_SYS_ID')?.value ?? 1,
    kind,
    autopilot: 'px4',
    tables,
    positions:
      Positions.in(tables.get('vehicle_global_position'), COORDINATES, fix) ??
      Positions.in(gps, GPS_IN_DEGREES) ??
      Positions.in(gps, { ...COORDINATES, fix: ['fix_type'], isIntegral: true }) ??
      Positions.none,
    channels: {
      fix,
      satellites: columnOf(gps, 'satellites_used'),
      groundSpeedMps: combined(local, ['vx', 'vy'], Math.hypot) ?? columnOf(gps, 'vel_m_s'),
      climbMps: columnOf(local ?? gps, ['vz', 'vel_d_m_s'], (down) => -down),
      airSpeedMps: columnOf(tables.get('airspeed_validated') ?? tables.get('airspeed'), 'true_airspeed_m_s'),
      rollDeg: attitude((w, x, y, z) => DEGREES * Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y))),
      pitchDeg: attitude((w, x, y, z) => DEGREES * Math.asin(2 * (w * y - z * x))),
      headingDeg: attitude(
        (w, x, y, z) => (DEGREES * Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)) + 360) % 360,
      ),
      battery: columnOf(battery, 'remaining', (fraction) => (fraction < 0 ? NaN : fraction)),
      voltageV: columnOf(battery, 'voltage_v'),
      currentA: columnOf(battery, 'current_a', (amperes) => (amperes === -1 ? NaN : amperes)),
    },
    modes: changesOf(columnOf(status, 'nav_state'), (state) => MODES[state] ?? `Mode ${state}`),
    armed: changesOf(columnOf(status, 'arming_state'), (state) => state === ARMED),
    vtolStates: kind === 'vtol' ? changesOf(form, (state) => VTOL_STATES[state] ?? null) : [],
    events: [...messagesOf(tables.get(ULOG_MESSAGES)), ...changes],
    parameters,
    photos: photosIn(tables.get('camera_capture'), ['seq', 'lat', 'lon', 'alt']),
  })
}

/** When the log began, by its first GPS time. */
export function unixStartOfUlog({ tables }: RawLog): number | undefined {
  const dates = columnOf(gpsOf(byName(tables)), 'time_utc_usec', (microseconds) => microseconds / 1e6 || NaN)
  return dates && dates.values[0] - dates.timesS[0]
}

function gpsOf(tables: Map<string, Table>): Table | undefined {
  return tables.get('vehicle_gps_position') ?? tables.get('sensor_gps')
}

function kindOf(status: Table | undefined): Journey['kind'] {
  const last = (name: string): number | undefined => status?.numbers(name)?.at(-1)
  if (last('is_vtol')) return 'vtol'
  if (last('vehicle_type') === VEHICLE_TYPE.rotors || last('is_rotary_wing')) return 'multirotor'
  return last('vehicle_type') === VEHICLE_TYPE.rover ? 'rover' : 'other'
}

function messagesOf(table: Table | undefined): LogEvent[] {
  const [timesS = [], levels = []] = [table?.times(), table?.numbers('level')]
  return (table?.texts('text') ?? []).map((text, row) => ({
    timeS: timesS[row],
    kind: 'message',
    severity: SEVERITIES[levels[row]] ?? 'info',
    text: text.trim(),
  }))
}
