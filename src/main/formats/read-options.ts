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
  /** Hears of whatever was left out or assumed. */
  warn?: Warn
}

export function warnOnConsole(text: string): void {
  console.warn(`oxturn: warning: ${text}`)
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
