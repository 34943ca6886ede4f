import { pairs, sumBy } from '@shared/collections'
import { courseBetween, wrapLongitude, type Position } from '@shared/geo/earth'
import { takeoffOf, touchdownOf, type Drive, type FlightMode, type Leg, type Plan } from '@shared/plan/plan'

interface Placed {
  position: Position
  headingDeg: number
}

export interface UgvState extends Placed {
  activity: Drive['kind'] | 'parked'
}

export interface UavState extends Placed {
  activity: Leg['kind'] | 'charging' | 'riding' | 'parked'
  mode: FlightMode
  batteryWh: number
  /** The sortie under way, or else the last one flown; -1 before the first. */
  sortie: number
}

export function uavAt(plan: Plan, timeS: number): UavState {
  const sortie = plan.sorties.filter((flown) => takeoffOf(flown).timeS <= timeS).length - 1
  if (sortie < 0 || timeS >= touchdownOf(plan.sorties[sortie]).timeS) return carriedAt(plan, sortie, timeS)

  const { legs } = plan.sorties[sortie]
  const track = legs.flatMap((leg) => leg.points.map((point) => ({ point, leg })))
  const next = track.findIndex(({ point }) => point.timeS > timeS)
  const [{ point: from }, { point: to, leg }] = [track[next - 1], track[next]]
  const fraction = (timeS - from.timeS) / (to.timeS - from.timeS)
  return {
    position: between(from, to, fraction),
    headingDeg: lastHeadingDeg(track.slice(0, next + 1).map(({ point }) => point)),
    batteryWh: from.batteryWh + fraction * (to.batteryWh - from.batteryWh),
    activity: leg.kind,
    mode: leg.mode,
    sortie,
  }
}

export function ugvAt(plan: Plan, ugv: number, timeS: number): UgvState {
  const drive = plan.drives.filter((begun) => begun.ugv === ugv && begun.startS <= timeS).at(-1)
  if (!drive) return { position: plan.ugvStarts[ugv], headingDeg: 0, activity: 'parked' }
  if (timeS >= drive.endS) return { ...along(drive.path, 1), activity: 'parked' }
  return { ...along(drive.path, (timeS - drive.startS) / (drive.endS - drive.startS)), activity: drive.kind }
}

function carriedAt(plan: Plan, sortie: number, timeS: number): UavState {
  const [first] = plan.sorties
  const flown = sortie < 0 ? undefined : plan.sorties[sortie]
  const stop = flown && plan.stops.at(sortie)
  const ugv = ugvAt(plan, flown?.landingUgv ?? first.takeoffUgv, timeS)
  const charging = stop !== undefined && timeS < stop.startS + stop.chargeS
  const chargedWh = (stop?.chargedWh ?? 0) * (charging ? (timeS - stop.startS) / stop.chargeS : 1)
  return {
    ...ugv,
    activity: ugv.activity === 'ride' ? 'riding' : charging ? 'charging' : 'parked',
    mode: 'multirotor',
    batteryWh: (flown ? touchdownOf(flown) : takeoffOf(first)).batteryWh + chargedWh,
    sortie,
  }
}

function along(path: Position[], fraction: number): Placed {
  const courses = pairs(path).map(([from, to]) => courseBetween(from, to))
  let leftM = fraction * sumBy(courses, ({ distanceM }) => distanceM)
  for (const [index, { distanceM, bearingDeg }] of courses.entries()) {
    if (leftM < distanceM) {
      return { position: between(path[index], path[index + 1], leftM / distanceM), headingDeg: bearingDeg }
    }
    leftM -= distanceM
  }
  return { position: path[path.length - 1], headingDeg: lastHeadingDeg(path) }
}

/** A vehicle that hovers, climbs or stands keeps the heading of its last move. */
function lastHeadingDeg(track: Position[]): number {
  for (let index = track.length - 1; index > 0; index--) {
    const { distanceM, bearingDeg } = courseBetween(track[index - 1], track[index])
    if (distanceM > 0.01) return bearingDeg
  }
  return 0
}

export function between(from: Position, to: Position, fraction: number): Position {
  return {
    lat: from.lat + fraction * (to.lat - from.lat),
    lon: wrapLongitude(from.lon + fraction * wrapLongitude(to.lon - from.lon)),
    altM: from.altM + fraction * (to.altM - from.altM),
  }
}
