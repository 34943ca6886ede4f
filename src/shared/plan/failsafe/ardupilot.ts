import { distance, pathLength } from '../../geo/point'
import type { Aircraft } from '../flight/aircraft'
import type { Landmarks, ReturnPart, ReturnRules } from './return-rules'
import { turnsTowards } from './tracks'

/** Above home: the defaults of Copter's RTL_ALT and of QuadPlane's Q_RTL_ALT. */
export const LEAST_RETURN_HEIGHT_M = 15
/** RTL_CONE_SLOPE's default. Near its target, Copter climbs no higher above home than this times the distance. */
const CONE_SLOPE = 3

const NEVER_HOME = { mayGoHome: (): boolean => false, homeRadiusM: 0 }

/** Copter climbs where it is, never descends, and flies level. */
export function copterRules({ home }: Landmarks): ReturnRules {
  return {
    ...NEVER_HOME,
    partsOf(origin, target) {
      const coneZ = home.z + CONE_SLOPE * (distance(origin, target) - origin.lengthM / 2)
      const leastTopZ = Math.max(origin.highZ, home.z + LEAST_RETURN_HEIGHT_M)
      return [
        {
          track: [origin, target],
          leastFor: (_, floorZ) => (floorZ <= origin.lowZ ? -Infinity : floorZ <= coneZ ? floorZ : Infinity),
          mostFor: (_, ceilingZ) => (leastTopZ <= ceilingZ ? ceilingZ : -Infinity),
        },
      ]
    },
  }
}

/** QuadPlane turns at once, and climbs or descends to the return altitude on its way. It may descend at once, or evenly. */
export function quadPlaneRules({ home }: Landmarks, aircraft: Aircraft): ReturnRules {
  const { climbMps, speedMps } = aircraft.performance('fixed-wing')
  const climbSlope = climbMps / (speedMps + aircraft.windMps)
  return {
    ...NEVER_HOME,
    partsOf(origin, target) {
      const { x, y, heading = 0, onWing, lowZ, highZ } = origin
      const startZ = origin.kind === 'takeoff' ? Math.max(lowZ, home.z + LEAST_RETURN_HEIGHT_M) : lowZ
      // From its rotors it must first gain flying speed.
      const levelM = onWing ? 0 : (aircraft.profile.fixedWing?.transitionM ?? 0)
      const turns = onWing ? turnsTowards({ x, y, heading }, target, aircraft.turnRadiusM) : []
      return [[origin], ...turns].map((start): ReturnPart => {
        const track = [...start, target]
        const lengthM = pathLength(track)
        return {
          track,
          leastFor: (alongM, floorZ) =>
            floorZ <= startZ + climbSlope * Math.max(0, alongM - levelM) ? floorZ : Infinity,
          mostFor: (alongM, ceilingZ) =>
            highZ <= ceilingZ ? ceilingZ : highZ - (highZ - ceilingZ) / (alongM / lengthM || 0),
        }
      })
    },
  }
}
