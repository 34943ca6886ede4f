import { minBy } from '../../collections'
import { courseBetween, destination, wrapLongitude, type LatLon, type Position } from '../../geo/earth'
import type { Settings } from '../../project/settings'
import type { RallyPoint } from '../plan'

/** Above home, for both of ArduPilot's aircraft. */
const LEAST_HEIGHT_M = 15
const COPTER_CONE_SLOPE = 3
const PX4_IGNORES_NEAR_HOME_M = 10
const PX4_WING_SHORTFALL_M = 10
const TURN_STEP_DEG = 30

/** Where a failsafe begins. */
export interface Start extends Position {
  bearingDeg: number
  onWing: boolean
  isTakeoff: boolean
}

export interface ReturnPath {
  target: RallyPoint
  /** The straight line, as low and as high as it may be flown. */
  lowest: Position[]
  highest: Position[]
  /** The straight line, and for a wing its turn and the line from there. */
  tracks: LatLon[][]
}

export function returnPath(start: Start, home: Position, rally: RallyPoint[], settings: Settings): ReturnPath {
  const target = targetFrom(start, home, rally, settings)
  const { autopilot, fixedWing } = settings.uav
  const tracks = [[start, target], ...(start.onWing ? [[...turnTo(target, start, settings), target]] : [])]
  if (autopilot === 'ardupilot' && fixedWing)
    return { target, tracks, ...quadPlaneHeights(start, home, target, settings) }

  let altM = target.returnAltM
  if (autopilot === 'ardupilot') {
    const coneM = home.altM + COPTER_CONE_SLOPE * courseBetween(start, target).distanceM
    altM = Math.min(Math.max(altM, home.altM + LEAST_HEIGHT_M), coneM)
  }
  const levelAt = (wantedM: number): Position[] =>
    [start, target].map(({ lat, lon }) => ({ lat, lon, altM: Math.max(wantedM, start.altM) }))
  return { target, tracks, lowest: levelAt(altM - (start.onWing ? PX4_WING_SHORTFALL_M : 0)), highest: levelAt(altM) }
}

function targetFrom(start: Start, home: Position, rally: RallyPoint[], { uav }: Settings): RallyPoint {
  const [landing, ...others] = rally
  let known = rally
  if (uav.autopilot === 'px4') {
    known = [landing, ...others.filter((point) => courseBetween(home, point).distanceM > PX4_IGNORES_NEAR_HOME_M)]
    if (uav.fixedWing && !start.onWing)
      known.push({ ...home, returnAltM: home.altM + landing.returnAltM - landing.altM })
  }
  return minBy(known, (point) => courseBetween(start, point).distanceM) ?? landing
}

/** It makes for the rally point's altitude on its way: up as fast as it can, and down at once or evenly. */
function quadPlaneHeights(
  start: Start,
  home: Position,
  target: RallyPoint,
  { uav, wind }: Settings,
): Pick<ReturnPath, 'lowest' | 'highest'> {
  const { climbMps, speedMps, transitionM } = uav.fixedWing ?? { ...uav, transitionM: 0 }
  const { distanceM, bearingDeg } = courseBetween(start, target)
  const slope = climbMps / (speedMps + wind.speedMps)
  const startM = start.isTakeoff ? Math.max(start.altM, home.altM + LEAST_HEIGHT_M) : start.altM
  const levelM = start.onWing ? 0 : transitionM
  const climbedM = levelM + Math.max(0, target.returnAltM - startM) / slope
  const lowest = [0, levelM, climbedM, Infinity]
    .map((alongM) => Math.min(alongM, distanceM))
    .map((alongM) => ({
      ...destination(start, { bearingDeg, distanceM: alongM }),
      altM: Math.min(target.returnAltM, startM + slope * Math.max(0, alongM - levelM)),
    }))
  const highest = [
    { ...start, altM: Math.max(startM, target.returnAltM) },
    { ...target, altM: target.returnAltM },
  ]
  return { lowest, highest }
}

/** The shorter way round, in chords, until the target is ahead or three quarters of a circle are flown. */
function turnTo(target: LatLon, start: Start, { uav, wind }: Settings): LatLon[] {
  const { turnRadiusM = 0, speedMps = 1 } = uav.fixedWing ?? {}
  const chordM = 2 * turnRadiusM * (1 + wind.speedMps / speedMps) ** 2 * Math.sin((TURN_STEP_DEG * Math.PI) / 360)
  const turn: LatLon[] = [start]
  const offCourseDeg = (headingDeg: number): number =>
    wrapLongitude(courseBetween(turn[turn.length - 1], target).bearingDeg - headingDeg)
  const stepDeg = Math.sign(offCourseDeg(start.bearingDeg)) * TURN_STEP_DEG
  let headingDeg = start.bearingDeg
  while (Math.abs(offCourseDeg(headingDeg)) > TURN_STEP_DEG / 2 && turn.length <= 270 / TURN_STEP_DEG) {
    turn.push(destination(turn[turn.length - 1], { bearingDeg: headingDeg + stepDeg / 2, distanceM: chordM }))
    headingDeg += stepDeg
  }
  return turn
}
