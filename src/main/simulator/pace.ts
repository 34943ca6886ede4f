import { common } from 'node-mavlink'
import type { Parameter } from './autopilot/parameters'
import { clamp } from './physics/vector'

export const MAX_SPEEDUP = 100

/** Simulated seconds for each second of link time, shared by all the vehicles of a world. */
export interface Pace {
  speedup: number
}

/** Lets any station change the speed, as it would on ArduPilot's own simulator. */
export function speedupParameter(pace: Pace): Parameter {
  return {
    type: common.MavParamType.REAL32,
    get value() {
      return pace.speedup
    },
    set value(speedup) {
      pace.speedup = clamp(speedup, 1, MAX_SPEEDUP)
    },
  }
}
