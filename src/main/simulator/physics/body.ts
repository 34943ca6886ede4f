import type { Point } from '@shared/geo/point'
import type { Battery } from './battery'

/** What an autopilot can sense of its machine, and the switch for its motors. */
export interface Body {
  readonly position: Point
  /** Above mean sea level. */
  readonly altM: number
  /** Over the ground. */
  readonly velocity: Point
  readonly climbMps: number
  readonly airspeedMps: number
  /** Anticlockwise from east. */
  readonly heading: number
  readonly roll: number
  readonly pitch: number
  readonly airborne: boolean
  readonly battery: Battery
  motorsOn: boolean
  step(): void
}
