import { courseBetween, destination, lineLengthM, type LatLon } from '../../geo/earth'
import type { Project } from '../../project/project'
import { avoidedZones, noLandingZones } from '../../project/zones'
import { takeoffOf, touchdownOf, type Leg, type Plan } from '../plan'
import { Regions, type Chart } from './chart'
import { figure, lastOf, type Faults } from './violation'

const RUN_OUT = 0.25
const SWING = 0.4
const STRAIGHT_M = 0.5

export function* zoneFaults(project: Project, { sorties }: Plan, chart: Chart): Faults {
  const { settings } = project
  const { noFlyMarginM } = settings.limits
  const noFly = new Regions(
    chart,
    avoidedZones(project).map(({ outline }) => outline),
  )
  const noLanding = new Regions(
    chart,
    noLandingZones(project).map(({ outline }) => outline),
  )
  for (const [index, sortie] of sorties.entries()) {
    const name = `Sortie ${index + 1}`
    const path = sortie.legs.flatMap(({ points }) => points)
    const tooNear = noFly.breach(path, noFlyMarginM)
    if (tooNear) yield `${name} comes within ${figure(noFlyMarginM, 'm')} of a no-fly zone at ${tooNear}.`
    for (const braking of sortie.legs.filter(({ kind, mode }) => kind === 'transition' && mode === 'multirotor')) {
      const blocked =
        !tooNear && noFly.breach(runOutOf(braking, settings.uav.fixedWing?.transitionM ?? 0), noFlyMarginM)
      if (blocked) yield `${name} leaves the wing with no room to overshoot before a no-fly zone, at ${blocked}.`
    }
    const turnMarginM = noFlyMarginM + SWING * (settings.uav.fixedWing?.turnRadiusM ?? 0)
    for (const { points } of tooNear ? [] : sortie.legs.filter(isWingTurn)) {
      const tight = noFly.breach(points, turnMarginM)
      if (tight) yield `${name} turns on the wing within ${figure(turnMarginM, 'm')} of a no-fly zone at ${tight}.`
    }
    for (const [does, spot] of Object.entries({ 'takes off': takeoffOf(sortie), lands: touchdownOf(sortie) })) {
      const forbidden = noLanding.breach([spot, spot])
      if (forbidden) yield `${name} ${does} in a no-landing zone at ${forbidden}.`
    }
  }
}

function isWingTurn({ kind, mode, points }: Leg): boolean {
  if (kind !== 'transit' || mode !== 'fixed-wing') return false
  return lineLengthM(points) - courseBetween(points[0], lastOf(points)).distanceM > STRAIGHT_M
}

function runOutOf({ points }: Leg, transitionM: number): LatLon[] {
  const end = lastOf(points)
  const bearingDeg = courseBetween(end, points[0]).bearingDeg + 180
  return [end, destination(end, { bearingDeg, distanceM: RUN_OUT * transitionM })]
}
