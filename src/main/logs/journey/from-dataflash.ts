import type { Change, LogEvent } from '@shared/review'
import { describeMode, type Firmware } from '../../vehicle/state/modes'
import type { RawLog } from '../read/raw-log'
import type { Table } from '../read/table'
import { byName, completed, parametersIn, photosIn, type Journey } from './journey'
import { Positions } from './positions'
import { changesOf, columnOf, combined, heldAt, latestOf, rowAt, type Series } from './series'

const BANNERS: [Firmware, RegExp][] = [
  ['copter', /(Ardu|APM:)Copter/],
  ['plane', /(Ardu|APM:)Plane/],
  ['rover', /(Ardu|APM:?)Rover/],
]
const ARMING_EVENTS: Partial<Record<number, boolean>> = { 10: true, 11: false }
/** By the number in an ERR record. */
const SUBSYSTEMS: Partial<Record<number, string>> = {
  2: 'Radio',
  3: 'Compass',
  5: 'Radio failsafe',
  6: 'Battery failsafe',
  7: 'GPS failsafe',
  8: 'Station failsafe',
  9: 'Fence failsafe',
  10: 'Flight mode',
  11: 'GPS',
  12: 'Crash check',
  16: 'Estimator check',
  17: 'Estimator failsafe',
  18: 'Barometer',
  21: 'Terrain',
  22: 'Navigation',
  25: 'Thrust loss',
  29: 'Vibration failsafe',
}
const GPS_EPOCH_UNIX_S = 315_964_800
/** Right from 2017 on, and a few seconds out before. */
const LEAP_S = 18
const WEEK_S = 7 * 24 * 3600
const ROTORS_IDLE_AFTER_S = 1
const COORDINATES = { lat: ['Lat'], lon: ['Lng'], alt: ['Alt'] }

export function journeyInDataFlash(log: RawLog): Journey {
  const tables = byName(log.tables)
  const [gps, attitude, settings, said] = ['GPS', 'ATT', 'PARM', 'MSG'].map((name) => tables.get(name))
  const battery = tables.get('BAT') ?? tables.get('CURR')
  const { parameters, changes } = parametersIn(settings?.times(), settings?.texts('Name'), settings?.numbers('Value'))
  const parameter = (wanted: string): number | undefined => parameters.find(({ name }) => name === wanted)?.value
  const texts = said?.texts('Message') ?? []
  const [firmware = null] =
    BANNERS.find(([, banner]) => [...log.about, ...texts].some((text) => banner.test(text))) ?? []
  const isVtol = firmware === 'plane' && (parameter('Q_ENABLE') ?? 0) > 0
  const fix = columnOf(gps, 'Status')
  const positions =
    Positions.in(tables.get('POS'), { ...COORDINATES, height: ['RelHomeAlt', 'RelAlt'] }, fix) ??
    Positions.in(gps, { ...COORDINATES, height: ['RelAlt', 'RAlt'], fix: ['Status'] }) ??
    Positions.none
  const armed = armingsOf(tables)
  const saidS = said?.times() ?? []
  const capacityMah = parameter('BATT_CAPACITY') ?? NaN
  return completed({
    systemId: parameter('SYSID_THISMAV') ?? parameter('MAV_SYSID') ?? 1,
    kind: isVtol ? 'vtol' : firmware === 'copter' ? 'multirotor' : firmware === 'rover' ? 'rover' : 'other',
    autopilot: 'ardupilot',
    tables,
    positions,
    channels: {
      fix,
      satellites: columnOf(gps, 'NSats'),
      groundSpeedMps: columnOf(gps, 'Spd'),
      climbMps: columnOf(gps, 'VZ', (down) => -down),
      airSpeedMps: columnOf(tables.get('ARSP'), 'Airspeed'),
      rollDeg: columnOf(attitude, 'Roll'),
      pitchDeg: columnOf(attitude, 'Pitch'),
      headingDeg: columnOf(attitude, 'Yaw'),
      battery:
        columnOf(battery, 'RemPct', (percent) => percent / 100) ??
        columnOf(battery, 'CurrTot', (usedMah) => Math.max(0, 1 - usedMah / capacityMah)),
      voltageV: electrical(battery, 'Volt'),
      currentA: electrical(battery, 'Curr'),
    },
    modes: modesOf(tables.get('MODE'), firmware),
    armed,
    vtolStates: isVtol ? vtolStatesOf(tables.get('QTUN'), positions, armed) : [],
    events: [
      ...texts.map((text, row): LogEvent => ({ timeS: saidS[row], kind: 'message', severity: 'info', text })),
      ...errorsOf(tables.get('ERR')),
      ...changes,
    ],
    parameters,
    photos: photosIn(tables.get('CAM') ?? tables.get('TRIG'), ['Img', 'Lat', 'Lng', 'Alt']),
  })
}

/** When the log began, by its first GPS time. */
export function unixStartOfDataFlash({ tables }: RawLog): number | undefined {
  const gps = tables.find(({ name }) => name === 'GPS')
  const unixS = (week: number, ms: number): number =>
    week > 0 ? GPS_EPOCH_UNIX_S + week * WEEK_S + ms / 1000 - LEAP_S : NaN
  const dates = combined(gps, ['GWk', 'GMS'], unixS) ?? combined(gps, ['Week', 'TimeMS'], unixS)
  return dates && dates.values[0] - dates.timesS[0]
}

/** Up to Copter 3.3 they were hundredths, in whole numbers, beside the board's own voltage. */
function electrical(battery: Table | undefined, name: string): Series | undefined {
  const isHundredths = battery?.fields.some((field) => field.name === 'Vcc')
  return columnOf(battery, name, (value) => (isHundredths ? value / 100 : value))
}

/** A text log has a mode's name where a binary one has its number. */
function modesOf(table: Table | undefined, firmware: Firmware | null): Change<string>[] {
  const names = table?.texts('Mode') ?? Array.from(table?.numbers('Mode') ?? [], String)
  const timesS = table?.times() ?? []
  return names
    .map((name, row) => ({
      timeS: timesS[row],
      value: /^\d+$/.test(name) ? describeMode(firmware, Number(name)).mode : name.toUpperCase(),
    }))
    .filter(({ value }, row, all) => value !== all[row - 1]?.value)
}

/** A log often opens on arming, too late to record it. */
function armingsOf(tables: Map<string, Table>): Change<boolean>[] {
  const byEvent = changesOf(columnOf(tables.get('EV'), 'Id'), (id) => ARMING_EVENTS[id] ?? null)
  const changes = byEvent.length > 0 ? byEvent : changesOf(columnOf(tables.get('ARM'), 'ArmState'), Boolean)
  return changes[0]?.value === false ? [{ timeS: 0, value: true }, ...changes] : changes
}

/** A QuadPlane logs QTUN only while its rotors turn, and says there whether they are assisting the wing. */
function vtolStatesOf(
  tuning: Table | undefined,
  positions: Positions,
  armed: Change<boolean>[],
): Journey['vtolStates'] {
  const assisting = columnOf(tuning, 'Ast') ?? columnOf(tuning, 'TimeUS', () => 0)
  if (!assisting) return []
  return changesOf({ timesS: positions.timesS, values: positions.altM }, (_, timeS) => {
    const rotorsS = assisting.timesS[rowAt(assisting.timesS, timeS)] ?? -Infinity
    if (timeS - rotorsS <= ROTORS_IDLE_AFTER_S) return heldAt(assisting, timeS) ? 'toFixedWing' : 'multirotor'
    const isAloft = (positions.at(timeS)?.heightM ?? 0) > 5 && latestOf(armed, timeS)?.value
    return isAloft ? 'fixedWing' : null
  })
}

function errorsOf(table: Table | undefined): LogEvent[] {
  const [subsystems = [], codes = []] = [table?.numbers('Subsys'), table?.numbers('ECode')]
  return Array.from(table?.times() ?? [], (timeS, row) => {
    const subject = SUBSYSTEMS[subsystems[row]] ?? `Subsystem ${subsystems[row]}`
    const isCleared = codes[row] === 0
    return {
      timeS,
      kind: 'event',
      severity: isCleared ? 'info' : 'error',
      text: `${subject}: ${isCleared ? 'cleared' : `code ${codes[row]}`}`,
    }
  })
}
