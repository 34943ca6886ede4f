import type { Parameter, Telemetry, VehicleMessage, VehicleStatus } from '../fleet'
import type { Position } from '../geo/earth'

// Times are seconds from the start of the log.

/** What means the same in every kind of log, with its label and its unit. */
export const CHANNELS = {
  heightM: ['Height above home', 'm'],
  altM: ['Altitude', 'm'],
  groundSpeedMps: ['Ground speed', 'm/s'],
  airSpeedMps: ['Airspeed', 'm/s'],
  climbMps: ['Climb', 'vertical m/s'],
  rollDeg: ['Roll', '°'],
  pitchDeg: ['Pitch', '°'],
  headingDeg: ['Heading', '°'],
  battery: ['Battery', '%'],
  voltageV: ['Voltage', 'V'],
  currentA: ['Current', 'A'],
  powerW: ['Power', 'W'],
  satellites: ['Satellites', ''],
  fix: ['GPS fix type', ''],
} as const
export type Channel = keyof typeof CHANNELS

/** Lasts until the next one. */
export interface Change<T> {
  timeS: number
  value: T
}

export interface LogEvent extends Pick<VehicleMessage, 'severity' | 'text'> {
  timeS: number
  /** A `message` is in the vehicle's own words. */
  kind: 'event' | 'message'
}

export interface LoggedPosition extends Position {
  timeS: number
  /** Above home. */
  heightM: number
}

/** Something that can be charted: a channel, or a field of one of the log's own records. */
export interface Chartable {
  /** Such as "heightM" or "GPS[1].NSats". */
  id: string
  unit: string
}

export interface LoggedVehicle extends Pick<VehicleStatus, 'name' | 'systemId' | 'kind' | 'autopilot'> {
  /** Thinned for drawing. */
  track: LoggedPosition[]
  modes: Change<string>[]
  armed: Change<boolean>[]
  vtolStates: Change<NonNullable<Telemetry['vtolState']>>[]
  events: LogEvent[]
  /** As they last stood. */
  parameters: Parameter[]
  chartables: Chartable[]
  photos: number
}

/** A vehicle at one moment of a log. */
export type Replayed = Pick<VehicleStatus, 'name' | 'kind' | 'ageMs' | 'positionAgeMs' | 'telemetry' | 'cameraOn'>
