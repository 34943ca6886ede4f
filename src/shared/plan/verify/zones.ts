import { boundsOf, widened, type Bounds } from '../../geo/bounds'
import { courseBetween, destination, lineLengthM, type LatLon } from '../../geo/earth'
import type { Project } from '../../project/project'
import { keyPlaces } from '../../project/site'
import { surveyPattern } from '../../survey/camera'
import { takeoffOf, touchdownOf, type Leg, type Plan } from '../plan'
import type { Regions } from './chart'
import { figure, lastOf, type Faults } from './violation'

const RUN_OUT = 0.25
const SWING = 0.4
const STRAIGHT_M = 0.5

/** The ground on which a zone could bear on the plan or on its coverage. */
export function surroundingsOf({ site, settings }: Project, { sorties, drives }: Plan, more: LatLon[] = []): Bounds {
  const flown = sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
  const { turnRadiusM = 0, transitionM = 0 } = settings.uav.fixedWing ?? {}
  const reachM = settings.limits.noFlyMarginM + surveyPattern(settings).spacingM + turnRadiusM + transitionM + 2
  return widened(boundsOf([...keyPlaces(site), ...flown, ...more, ...drives.flatMap(({ path }) => path)]), reachM)
}

export function* zoneFaults({ settings }: Project, { sorties }: Plan, noFly: Regions, noLanding: Regions): Faults {
  const { noFlyMarginM } = settings.limits
  for (const [index, sortie] of sorties.entries()) {
    const name = `Sortie ${index + 1}`
    const path = sortie.legs.flatMap(({ points }) => points)
    const tooNear = noFly.breach(path, noFlyMarginM)
    if (tooNear)
      yield `${name} comes within ${figure(noFlyMarginM, 'm')} of the no-fly zone ${tooNear.name} at ${tooNear.at}.`
    for (const braking of sortie.legs.filter(({ kind, mode }) => kind === 'transition' && mode === 'multirotor')) {
      const blocked =
        !tooNear && noFly.breach(runOutOf(braking, settings.uav.fixedWing?.transitionM ?? 0), noFlyMarginM)
      if (blocked)
        yield `${name} leaves the wing with no room to overshoot before the no-fly zone ${blocked.name}, at ${blocked.at}.`
    }
    const turnMarginM = noFlyMarginM + SWING * (settings.uav.fixedWing?.turnRadiusM ?? 0)
    for (const { points } of tooNear ? [] : sortie.legs.filter(isWingTurn)) {
      const tight = noFly.breach(points, turnMarginM)
      if (tight)
        yield `${name} turns on the wing within ${figure(turnMarginM, 'm')} of the no-fly zone ${tight.name} at ${tight.at}.`
    }
    for (const [does, spot] of Object.entries({ 'takes off': takeoffOf(sortie), lands: touchdownOf(sortie) })) {
      const forbidden = noLanding.breach([spot, spot])
      if (forbidden) yield `${name} ${does} in the no-landing zone ${forbidden.name} at ${forbidden.at}.`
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
