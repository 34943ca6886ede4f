import { ahead, type Point } from '../../geo/point'
import type { Aircraft } from '../flight/aircraft'
import type { Origin } from './origins'
import type { Landmarks, ReturnPart, ReturnRules, Target } from './return-rules'
import { orbit, turnsTowards } from './tracks'

/** The default of NAV_LOITER_RAD and of RTL_LOITER_RAD. */
const ORBIT_RADIUS_M = 80
/** It ignores a rally point within 10 m of home, which is set wherever the UGV really stands. */
const HOME_RADIUS_M = 15
/** NAV_FW_ALT_RAD's default. A wing ends its climb this far short, and stays there. */
const WING_SHORTFALL_M = 10

/**
 * With RTL_TYPE 1, PX4 climbs where it is to `heightM` above its target, never descends, and flies level. A wing climbs
 * in an orbit, and comes down in another over its target.
 */
export function px4Rules({ holdZ }: Landmarks, aircraft: Aircraft, heightM: number): ReturnRules {
  const { fixedWing } = aircraft.profile
  const { turnRadiusM } = aircraft
  const orbitM = Math.max(ORBIT_RADIUS_M, turnRadiusM)

  function turnsFrom({ x, y, heading, onWing }: Origin, target: Target): Point[][] {
    if (!fixedWing || heading === undefined) return []
    if (onWing) return turnsTowards({ x, y, heading }, target, turnRadiusM)
    if (target.kind !== 'rendezvous') return []
    // For the mission's landing, a VTOL on its rotors takes to the wing first.
    const flying = { ...ahead({ x, y }, heading, fixedWing.transitionM), heading }
    return [[flying], ...turnsTowards(flying, target, turnRadiusM)].map((turn) => [{ x, y }, ...turn])
  }

  function orbitsOf(origin: Origin, target: Target): ReturnPart[] {
    const climb =
      origin.onWing && origin.lowZ < target.z + heightM ? [lowAs(origin.lowZ, orbit(origin, orbitM), origin)] : []
    if (fixedWing && target.kind === 'rendezvous') return [...climb, lowAs(holdZ, orbit(target, turnRadiusM), origin)]
    return origin.onWing ? [...climb, level(orbit(target, orbitM), { ...origin, lowZ: -Infinity })] : []
  }

  return {
    fixedHeightM: heightM,
    homeRadiusM: HOME_RADIUS_M,
    mayGoHome: ({ onWing, kind }) => fixedWing !== undefined && (!onWing || kind === 'transition'),
    partsOf: (origin, target) => [
      ...[[origin], ...turnsFrom(origin, target)].map((start) => level([...start, target], origin)),
      ...orbitsOf(origin, target),
    ],
  }
}

function level(track: Point[], { lowZ, highZ, onWing }: Origin): ReturnPart {
  return {
    track,
    leastFor: (_, floorZ) => (floorZ <= lowZ ? -Infinity : floorZ + (onWing ? WING_SHORTFALL_M : 0)),
    mostFor: (_, ceilingZ) => (highZ <= ceilingZ ? ceilingZ : -Infinity),
  }
}

/** An orbit that is flown between `lowZ` and the return's own altitude. */
function lowAs(lowZ: number, track: Point[], origin: Origin): ReturnPart {
  return { ...level(track, origin), leastFor: (_, floorZ) => (floorZ <= lowZ ? -Infinity : Infinity) }
}
