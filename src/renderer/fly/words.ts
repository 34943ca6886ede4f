import type { Telemetry, VehicleStatus } from '@shared/fleet'
import { formatNumber, formatPercent } from '../ui/format'
import type { Tone } from '../ui/tone'

export const UNKNOWN = '–'

export interface Reading {
  text: string
  tone: Tone
}

const FIXES: Record<NonNullable<Telemetry['gps']>['fix'], Reading> = {
  none: { text: 'No fix', tone: 'danger' },
  '2d': { text: '2D', tone: 'warning' },
  '3d': { text: '3D', tone: 'neutral' },
  dgps: { text: 'DGPS', tone: 'neutral' },
  rtkFloat: { text: 'RTK float', tone: 'neutral' },
  rtkFixed: { text: 'RTK', tone: 'neutral' },
}

export const VTOL_STATES: Record<NonNullable<Telemetry['vtolState']>, string> = {
  multirotor: 'Hover',
  toFixedWing: 'To wing',
  fixedWing: 'Wing',
  toMultirotor: 'To hover',
}

const WEAK_LINK_LOSS = 0.2
const LOW_BATTERY = 0.2

export function gpsReading({ gps }: Telemetry): Reading {
  return gps ? FIXES[gps.fix] : { text: UNKNOWN, tone: 'neutral' }
}

export function linkReading({ loss }: VehicleStatus): Reading {
  return { text: formatPercent(1 - loss), tone: loss > WEAK_LINK_LOSS ? 'warning' : 'neutral' }
}

/** `estimate` takes the place of a gauge that is not believed. */
export function batteryReading({ battery }: Telemetry, estimate?: number): Reading {
  const fraction = estimate ?? battery.fraction
  const text = `${estimate === undefined ? '' : '≈'}${percentOrUnknown(fraction)}`
  return { text, tone: fraction !== null && fraction < LOW_BATTERY ? 'danger' : 'neutral' }
}

export function percentOrUnknown(fraction: number | null): string {
  return fraction === null ? UNKNOWN : formatPercent(fraction)
}

/** With a fixed number of decimals, so that a live figure does not jitter. */
export function measure(value: number | null, unit: string, decimals = 0): string {
  return value === null ? UNKNOWN : `${(Number(value.toFixed(decimals)) || 0).toFixed(decimals)}${unit}`
}

/** A countdown, as "12:05". */
export function countdown(seconds: number): string {
  const whole = Math.max(0, Math.round(seconds))
  return `${formatNumber(Math.floor(whole / 60))}:${String(whole % 60).padStart(2, '0')}`
}
