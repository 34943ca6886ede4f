import { common, minimal } from 'node-mavlink'
import type { LogEvent } from '@shared/review'
import { valueOf } from '../../vehicle/protocols/parameter-value'
import { identify, type Identity } from '../../vehicle/state/identity'
import { describeMode, firmwareOf } from '../../vehicle/state/modes'
import { SEVERITIES } from '../../vehicle/state/status-texts'
import { VTOL_STATES } from '../../vehicle/state/vehicle-state'
import type { Table } from '../read/table'
import { byName, completed, parametersIn, photosIn, type Journey } from './journey'
import { Positions } from './positions'
import { changesOf, columnOf, combined } from './series'

const DEGREES = 180 / Math.PI
const COORDINATES = { lat: ['lat'], lon: ['lon'], alt: ['alt'], isIntegral: true }
const UNKNOWN: Identity = { autopilot: 'other', frame: 'other' }

/** One for each system that is a vehicle. Stations and radios are not. */
export function journeysInTlog(tables: Table[]): Journey[] {
  const systemIds = [...new Set(tables.map(({ source }) => source.systemId))]
  return systemIds.flatMap((systemId) => {
    const own = tables.filter(({ source }) => source.systemId === systemId)
    const found = autopilotIn(own)
    return found ? journeyOf(systemId, found.identity, byName(own, found.componentId)) : []
  })
}

function autopilotIn(tables: Table[]): { identity: Identity; componentId: number } | undefined {
  const heartbeats = tables.filter(({ name }) => name === 'HEARTBEAT')
  for (const table of heartbeats) {
    const [type = 0, autopilot = 0] = ['type', 'autopilot'].map((name) => table.numbers(name)?.at(-1))
    const identity = identify({ type, autopilot })
    if (identity) return { identity, componentId: table.source.instance }
  }
  // A short piece of a log may have no heartbeat.
  const reporter = heartbeats.length === 0 ? tables.find(({ name }) => name === 'GLOBAL_POSITION_INT') : undefined
  return reporter && { identity: UNKNOWN, componentId: reporter.source.instance }
}

function journeyOf(systemId: number, { autopilot, frame }: Identity, tables: Map<string, Table>): Journey {
  const [heartbeat, position, gps, attitude, status] = [
    'HEARTBEAT',
    'GLOBAL_POSITION_INT',
    'GPS_RAW_INT',
    'ATTITUDE',
    'SYS_STATUS',
  ].map((name) => tables.get(name))
  const fix = columnOf(gps, 'fix_type')
  const { parameters, changes } = parametersOf(tables.get('PARAM_VALUE'), autopilot)
  const vtolStates = changesOf(
    columnOf(tables.get('EXTENDED_SYS_STATE'), 'vtol_state'),
    (state) => VTOL_STATES[state] ?? null,
  )
  const hasRotors = vtolStates.length > 0 || parameters.some(({ name, value }) => name === 'Q_ENABLE' && value > 0)
  const kind = frame !== 'plane' ? frame : hasRotors ? 'vtol' : 'other'
  const feedback = photosIn(tables.get('CAMERA_FEEDBACK'), ['img_idx', 'lat', 'lng', 'alt_msl'], [1e7, 1])
  const captures = [...tables.values()].find(({ name }) => name === 'CAMERA_IMAGE_CAPTURED')
  return completed({
    systemId,
    kind,
    autopilot,
    tables,
    positions:
      Positions.in(position, { ...COORDINATES, height: ['relative_alt'] }, fix) ??
      Positions.in(gps, { ...COORDINATES, fix: ['fix_type'] }) ??
      Positions.none,
    channels: {
      fix,
      satellites: columnOf(gps, 'satellites_visible', (count) => (count === 0xff ? NaN : count)),
      groundSpeedMps: combined(position, ['vx', 'vy'], (north, east) => Math.sqrt(north ** 2 + east ** 2) / 100),
      climbMps: columnOf(position, 'vz', (down) => -down / 100),
      airSpeedMps: frame === 'plane' || kind === 'vtol' ? columnOf(tables.get('VFR_HUD'), 'airspeed') : undefined,
      rollDeg: columnOf(attitude, 'roll', (angle) => angle * DEGREES),
      pitchDeg: columnOf(attitude, 'pitch', (angle) => angle * DEGREES),
      headingDeg: columnOf(attitude, 'yaw', (angle) => (angle * DEGREES + 360) % 360),
      battery: columnOf(status, 'battery_remaining', (percent) => (percent < 0 ? NaN : percent / 100)),
      voltageV: columnOf(status, 'voltage_battery', (millivolts) => (millivolts === 0xffff ? NaN : millivolts / 1000)),
      currentA: columnOf(status, 'current_battery', (centiamperes) => (centiamperes === -1 ? NaN : centiamperes / 100)),
    },
    modes: changesOf(
      columnOf(heartbeat, 'custom_mode'),
      (mode) => describeMode(firmwareOf(autopilot, frame), mode).mode,
    ),
    armed: changesOf(columnOf(heartbeat, 'base_mode'), (flags) => (flags & minimal.MavModeFlag.SAFETY_ARMED) !== 0),
    vtolStates: kind === 'vtol' ? vtolStates : [],
    events: [...messagesOf(tables.get('STATUSTEXT')), ...changes],
    parameters,
    photos: feedback.length > 0 ? feedback : photosIn(captures, ['image_index', 'lat', 'lon', 'alt'], [1e7, 1e3]),
  })
}

function parametersOf(table: Table | undefined, autopilot: Identity['autopilot']): ReturnType<typeof parametersIn> {
  const types = table?.numbers('param_type')
  const encoding = autopilot === 'px4' ? 'bytewise' : 'cast'
  const values = table
    ?.numbers('param_bits')
    ?.map((bits, row) => valueOf(bits, types?.[row] ?? common.MavParamType.REAL32, encoding))
  return parametersIn(table?.times(), table?.texts('param_id'), values)
}

/** The chunks of a long message share an id. */
function messagesOf(table: Table | undefined): LogEvent[] {
  if (!table) return []
  const [timesS, severities, ids] = [table.times(), table.numbers('severity'), table.numbers('id')]
  const messages: LogEvent[] = []
  for (const [row, text] of (table.texts('text') ?? []).entries()) {
    if (ids?.[row] && ids[row] === ids[row - 1]) messages[messages.length - 1].text += text
    else
      messages.push({
        timeS: timesS[row],
        kind: 'message',
        severity: SEVERITIES[severities?.[row] ?? -1] ?? 'info',
        text,
      })
  }
  return messages
}
