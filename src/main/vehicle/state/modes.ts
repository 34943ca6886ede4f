import { ardupilotmega } from 'node-mavlink'
import type { Telemetry, VehicleStatus } from '@shared/fleet'

export type Firmware = 'copter' | 'plane' | 'rover' | 'px4'
type Activity = Telemetry['activity']

const px4Mode = (main: number, sub = 0): number => (main << 16) | (sub << 24)

export const Px4Mode = {
  MANUAL: px4Mode(1),
  ALTITUDE: px4Mode(2),
  POSITION: px4Mode(3),
  ORBIT: px4Mode(3, 1),
  READY: px4Mode(4, 1),
  TAKEOFF: px4Mode(4, 2),
  HOLD: px4Mode(4, 3),
  MISSION: px4Mode(4, 4),
  RETURN: px4Mode(4, 5),
  LAND: px4Mode(4, 6),
  FOLLOW: px4Mode(4, 8),
  PRECISION_LAND: px4Mode(4, 9),
  VTOL_TAKEOFF: px4Mode(4, 10),
  ACRO: px4Mode(5),
  OFFBOARD: px4Mode(6),
  STABILIZED: px4Mode(7),
}

const NAMES: Record<Firmware, Partial<Record<number, string>>> = {
  copter: ardupilotmega.CopterMode,
  plane: ardupilotmega.PlaneMode,
  rover: ardupilotmega.RoverMode,
  px4: Object.fromEntries(Object.entries(Px4Mode).map(([name, mode]) => [mode, name])),
}

const MEANINGS: [Activity, string[]][] = [
  ['mission', ['AUTO', 'MISSION']],
  ['holding', ['BRAKE', 'HOLD', 'LOITER', 'QLOITER']],
  ['guided', ['GUIDED', 'OFFBOARD', 'TAKEOFF', 'VTOL_TAKEOFF']],
  ['returning', ['RTL', 'QRTL', 'SMART_RTL', 'AUTO_RTL', 'RETURN']],
  ['landing', ['LAND', 'QLAND', 'LOITER_ALT_QLAND', 'PRECISION_LAND']],
]

export function firmwareOf(
  autopilot: VehicleStatus['autopilot'],
  frame: VehicleStatus['kind'] | 'plane',
): Firmware | null {
  if (autopilot !== 'ardupilot') return autopilot === 'px4' ? 'px4' : null
  return ({ multirotor: 'copter', vtol: 'plane', plane: 'plane', rover: 'rover', other: null } as const)[frame]
}

export function describeMode(firmware: Firmware | null, customMode: number): Pick<Telemetry, 'mode' | 'activity'> {
  const mode = (firmware && NAMES[firmware][customMode]) ?? `Mode ${customMode}`
  return { mode, activity: activityOf(mode) }
}

export function activityOf(mode: string): Activity {
  return MEANINGS.find(([, names]) => names.includes(mode))?.[0] ?? 'manual'
}
