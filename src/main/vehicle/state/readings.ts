import { common } from 'node-mavlink'
import type { Telemetry } from '@shared/fleet'
import type { LatLon } from '@shared/geo/earth'
import type { Message } from '../../link/messages'
import type { Conventions } from '../firmware/conventions'

const DEGREES_PER_RADIAN = 180 / Math.PI
const UNKNOWN_UINT8 = 0xff
const UNKNOWN_UINT16 = 0xffff

/** By GPS_FIX_TYPE. */
export const FIXES = ['none', 'none', '2d', '3d', 'dgps', 'rtkFloat', 'rtkFixed', '3d', '3d'] as const

export function latLonOf({ lat, lon }: { lat: number; lon: number }): LatLon {
  return { lat: lat / 1e7, lon: lon / 1e7 }
}

/** Until it has found itself, ArduPilot reports a drift from 0, 0, even in the first moments of a fix. */
export function isFound({ lat, lon }: LatLon): boolean {
  return (Math.abs(lat) >= 0.1 || Math.abs(lon) >= 0.1) && Math.abs(lat) <= 90 && Math.abs(lon) <= 180
}

/** The figures in a message that mean the same on every vehicle, in SI units. */
export function readingsOf(message: Message): Partial<Telemetry> | null {
  if (message instanceof common.Attitude) {
    const [rollDeg, pitchDeg, yawDeg] = [message.roll, message.pitch, message.yaw].map((a) => a * DEGREES_PER_RADIAN)
    if (!Number.isFinite(rollDeg + pitchDeg + yawDeg)) return null
    return { attitude: { rollDeg, pitchDeg }, headingDeg: ((yawDeg % 360) + 360) % 360 }
  }
  if (message instanceof common.VfrHud)
    return { airSpeedMps: Number.isFinite(message.airspeed) ? message.airspeed : null }
  if (message instanceof common.SysStatus) {
    const { batteryRemaining, voltageBattery, currentBattery } = message
    return {
      battery: {
        fraction: batteryRemaining < 0 ? null : Math.min(1, batteryRemaining / 100),
        voltageV: voltageBattery === UNKNOWN_UINT16 ? null : voltageBattery / 1000,
        currentA: currentBattery === -1 ? null : currentBattery / 100,
      },
    }
  }
  if (message instanceof common.GpsRawInt) {
    const { fixType, satellitesVisible } = message
    return {
      gps: {
        fix: FIXES[fixType] ?? 'none',
        satellites: satellitesVisible === UNKNOWN_UINT8 ? null : satellitesVisible,
      },
    }
  }
  if (message instanceof common.HomePosition) {
    return { home: { ...latLonOf({ lat: message.latitude, lon: message.longitude }), altM: message.altitude / 1000 } }
  }
  return null
}

export function motionOf(message: common.GlobalPositionInt): Partial<Telemetry> {
  return {
    position: { ...latLonOf(message), altM: message.alt / 1000 },
    groundSpeedMps: Math.hypot(message.vx, message.vy) / 100,
    climbMps: -message.vz / 100,
    ...(message.hdg < 36_000 && { headingDeg: message.hdg / 100 }),
  }
}

/** Whether its pre-arm checks pass, or null if it runs none. */
export function armingVerdictOf(status: common.SysStatus, { alwaysReportsArmingChecks }: Conventions): boolean | null {
  const { PREARM_CHECK } = common.MavSysStatusSensor
  const isReported = alwaysReportsArmingChecks || (status.onboardControlSensorsEnabled & PREARM_CHECK) !== 0
  return isReported ? (status.onboardControlSensorsHealth & PREARM_CHECK) !== 0 : null
}

export function hasFix({ gps }: Telemetry): boolean {
  return gps !== null && gps.fix !== 'none' && gps.fix !== '2d'
}
