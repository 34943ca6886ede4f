import { InputError } from '@shared/errors'
import type { LatLon } from '@shared/geo/earth'
import { listed } from '@shared/words'

export const AXIS_ORDERS = ['lat-lon', 'lon-lat'] as const
export const HEIGHT_UNITS_M = { m: 1, ft: 0.3048 }

export type Warn = (text: string) => void

export interface ReadOptions {
  /** For a file that names no usable coordinate system: an EPSG code, WKT or a PROJ string. */
  crs?: string
  /** For a file that does not say which coordinate comes first. `lat-lon` also stands for northing first. */
  axisOrder?: (typeof AXIS_ORDERS)[number]
  /** For terrain that does not state it. */
  heightUnit?: keyof typeof HEIGHT_UNITS_M
  /** The code page of text that is not Unicode and does not name its own. */
  encoding?: string
  /** Where 0, 0 of an instance of the level model lies. */
  origin?: LatLon
  /** The radius of zones that are given as bare points, in metres. */
  zoneRadius?: number
  /** Makes fields of lines that do not close. */
  closeLines?: boolean
  /** Refuses a GeoPackage of several layers until one is named, so that the app can ask. */
  needsLayer?: boolean
  /** Refuses a file of which anything would be left out. A zone that is left out would be flown through. */
  mustBeWhole?: boolean
  /** Hears of whatever was left out or assumed. */
  warn?: Warn
}

/** The options for one file, whose warnings go out under its name. */
export interface FileOptions extends ReadOptions {
  warn: Warn
  /** For a part of the file that cannot be read, as `"Mast 3", which has no geometry`. */
  leaveOut(what: string): void
}

export function forFile(name: string, { warn = warnOnConsole, ...options }: ReadOptions): FileOptions {
  const said = new Set<string>()
  const warnOnce: Warn = (text) => {
    if (!said.has(text)) warn(`${name}: ${text}`)
    said.add(text)
  }
  const leaveOut = (what: string): void => {
    if (options.mustBeWhole)
      throw new InputError(`No zone can be made of ${what}. Mend it, or take it out of the file.`)
    warnOnce(`Left out ${what}.`)
  }
  return { ...options, warn: warnOnce, leaveOut }
}

export function warnOnConsole(text: string): void {
  console.warn(`oxturn: warning: ${text}`)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** One message for all the parts that have the same fault, so that a large file does not give thousands. */
export function leaveOutAll(labels: string[], fault: string, { leaveOut }: FileOptions): void {
  if (labels.length > 0) leaveOut(`${listed(labels)}, with ${fault}`)
}
