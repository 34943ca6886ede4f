import { pairs } from '../../collections'
import { courseBetween, wrapLongitude } from '../../geo/earth'
import type { Settings } from '../../project/settings'
import type { UavProfile } from '../../project/vehicles'
import { takeoffOf, type FlightPoint, type Leg, type Sortie } from '../plan'
import { lastOf } from './violation'

const SLOW_BELOW_M = 10
const SLOW_DESCENT_MPS = 0.5

const RADIANS = Math.PI / 180

/** A shorter segment has no heading to speak of. */
export const LEAST_LENGTH_M = 0.01

interface Track {
  lengthM: number
  /** True bearings, which differ between the ends of a geodesic. */
  startDeg: number
  endDeg: number
}

export interface Segment extends Track {
  leg: Leg
  from: FlightPoint
  to: FlightPoint
  /** The time that its length alone takes. Infinite against a wind that the aircraft cannot beat. */
  levelS: number
  /** The clock and the battery on reaching `to`, by the replay. */
  timeS: number
  batteryWh: number
}

/** A sortie as the rules say it would be flown, from the time and the battery that the plan claims at its take-off. */
export interface Replay {
  name: string
  sortie: Sortie
  segments: Segment[]
}

export function replaySortie(sortie: Sortie, index: number, { uav, wind }: Settings): Replay {
  const segments: Segment[] = []
  let { timeS, batteryWh } = takeoffOf(sortie)
  const pay = ({ seconds, joules }: Cost): void => {
    timeS += seconds
    batteryWh -= joules / 3600
  }
  let lastMove: Segment | undefined
  for (const leg of sortie.legs) {
    pay(overheadOf(leg, uav))
    const flying = (isOnWing(leg) && uav.fixedWing) || uav
    const powerW = ['takeoff', 'wait', 'landing'].includes(leg.kind) ? uav.hoverPowerW : flying.powerW
    for (const [from, to] of pairs(leg.points)) {
      const track = trackOf(from, to)
      const moves = track.lengthM >= LEAST_LENGTH_M
      if (moves && lastMove && !(isOnWing(leg) && isOnWing(lastMove.leg))) {
        pay(hover(uav.turnS * Math.min(1, turnDeg(lastMove.endDeg, track.startDeg) / 90), uav))
      }
      const levelS = moves ? track.lengthM / groundSpeedMps(flying.speedMps, track, wind) : 0
      const riseM = to.altM - from.altM
      const seconds = Math.max(levelS, riseM / flying.climbMps, -riseM / flying.descentMps)
      const surchargeJ = (Math.max(0, riseM) * (uav.climbPowerW - uav.hoverPowerW)) / uav.climbMps
      pay({ seconds, joules: seconds * powerW + surchargeJ })
      const { lengthM, startDeg, endDeg } = track
      segments.push({ lengthM, startDeg, endDeg, leg, from, to, levelS, timeS, batteryWh })
      if (moves) lastMove = lastOf(segments)
    }
  }
  return { name: `Sortie ${index + 1}`, sortie, segments }
}

export function isOnWing({ kind, mode }: Leg): boolean {
  return mode === 'fixed-wing' || kind === 'transition'
}

export function turnDeg(fromDeg: number, toDeg: number): number {
  return Math.abs(wrapLongitude(toDeg - fromDeg))
}

interface Cost {
  seconds: number
  joules: number
}

function hover(seconds: number, uav: UavProfile): Cost {
  return { seconds, joules: seconds * uav.hoverPowerW }
}

/** What a leg costs beyond its segments. */
export function overheadOf({ kind, points }: Leg, uav: UavProfile): Cost {
  if (kind === 'takeoff') return hover(uav.takeoffS, uav)
  if (kind === 'landing')
    return hover(Math.max(uav.landingS, Math.min(slowingS(points, uav), allowedS(points, uav))), uav)
  if (kind === 'wait') return hover(lastOf(points).timeS - points[0].timeS, uav)
  const wing = kind === 'transition' ? uav.fixedWing : undefined
  return { seconds: wing?.transitionS ?? 0, joules: (wing?.transitionWh ?? 0) * 3600 }
}

/** What the slow last metres add to a descent at the usual rate. */
export function slowingS(landing: FlightPoint[], { descentMps }: UavProfile): number {
  const slowM = Math.min(SLOW_BELOW_M, landing[0].altM - lastOf(landing).altM)
  return slowM / SLOW_DESCENT_MPS - slowM / descentMps
}

/** What the plan allows for that. An older plan may allow too little, which is a warning and does not stop it. */
export function allowedS(landing: FlightPoint[], { descentMps }: UavProfile): number {
  const [top, ground] = [landing[0], lastOf(landing)]
  return ground.timeS - top.timeS - (top.altM - ground.altM) / descentMps
}

function trackOf(from: FlightPoint, to: FlightPoint): Track {
  const { distanceM, bearingDeg } = courseBetween(from, to)
  const convergenceDeg = wrapLongitude(to.lon - from.lon) * Math.sin(((from.lat + to.lat) / 2) * RADIANS)
  return { lengthM: distanceM, startDeg: bearingDeg, endDeg: bearingDeg + convergenceDeg }
}

function groundSpeedMps(airspeedMps: number, { startDeg, endDeg }: Track, wind: Settings['wind']): number {
  const offWind = ((startDeg + endDeg) / 2 - wind.fromDeg) * RADIANS
  const speedMps =
    Math.sqrt(airspeedMps ** 2 - (wind.speedMps * Math.sin(offWind)) ** 2) - wind.speedMps * Math.cos(offWind)
  return speedMps > 0 ? speedMps : 0
}
