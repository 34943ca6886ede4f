import { widened } from '../../geo/bounds'
import { formatLatLon } from '../../geo/earth'
import type { Project } from '../../project/project'
import { keyPlaces } from '../../project/site'
import { avoidedZones, noLandingZones } from '../../project/zones'
import { FAILSAFE_CODES, type Notice, type Plan } from '../plan'
import { Chart, Regions } from './chart'
import { allowedS, replaySortie, slowingS, type Replay } from './replay'
import { returnFaults } from './returns'
import { sidewaysFaults } from './sideways'
import { extremesAlong } from './soundings'
import { allowanceM, figure, firstOf, lastOf, type Faults } from './violation'
import { surroundingsOf } from './zones'

/** A landing may be planned this much too short. */
const LANDING_SLACK_S = 0.5
/** In turn radii: how far from its path a wing's turn may take it, in the strongest wind that it can beat. */
const TURN_REACH = 8

/**
 * The rules that a plan may break and still be flown, for a plan that has passed `verifyPlan`. There is at most one
 * warning for each code, and it tells of the first place.
 */
export function planWarnings(project: Project, plan: Plan): Notice[] {
  const { site, settings } = project
  const replays = plan.sorties.map((sortie, index) => replaySortie(sortie, index, settings))
  const rally = plan.sorties.flatMap(({ failsafe }) => failsafe?.rally ?? [])
  const chart = new Chart([...keyPlaces(site), ...plan.ugvStarts])
  const around = widened(surroundingsOf(project, plan, rally), TURN_REACH * (settings.uav.fixedWing?.turnRadiusM ?? 0))
  const noFly = new Regions(chart, avoidedZones(project, around))
  const noLanding = new Regions(chart, noLandingZones(project, around))

  const found = new Map<string, string>()
  const check = (code: string, faults: Faults): void => {
    for (const text of found.has(code) ? [] : firstOf(faults)) found.set(code, text)
  }
  for (const replay of replays) {
    check('clearance-sideways', sidewaysFaults(replay, project))
    check('above-ceiling', ceilingFaults(replay, project))
    check('landing-too-quick', landingFaults(replay, project))
    check(FAILSAFE_CODES.zone, rallyFaults(replay, noLanding))
    for (const [hazard, text] of returnFaults(replay, { project, chart, noFly })) check(FAILSAFE_CODES[hazard], [text])
  }
  for (const { hazard } of plan.sorties.flatMap(({ failsafe }) => failsafe?.unsafe ?? [])) {
    if (plan.notices.some(({ code }) => code === FAILSAFE_CODES[hazard])) continue
    check(FAILSAFE_CODES[hazard], ["A failsafe's return is not clear from some stretches, which the map marks."])
  }
  return Array.from(found, ([code, text]) => ({ level: 'warning', code, text }))
}

/** The height rule allows it only where the clearance from the ground beside the aircraft asks for it. */
function* ceilingFaults({ name, segments }: Replay, { site, settings }: Project): Faults {
  const { ceilingM } = settings.limits
  for (const { from, to } of segments) {
    for (const place of extremesAlong(site.terrain, from, to)) {
      if (place.heightM === undefined || place.heightM <= ceilingM + allowanceM(ceilingM)) continue
      yield (
        `${name} keeps clear of steep ground beside it at ${formatLatLon(place)}, and so is more than the ceiling of ` +
        `${figure(ceilingM, 'm')} above the ground below it. Check that your rules allow that.`
      )
    }
  }
}

function* landingFaults({ name, sortie }: Replay, { settings: { uav } }: Project): Faults {
  const { points } = lastOf(sortie.legs)
  const shortS = slowingS(points, uav) - allowedS(points, uav)
  if (shortS <= LANDING_SLACK_S) return
  const shortWh = (shortS * uav.hoverPowerW) / 3600
  yield `${name} allows ${Math.ceil(shortS)} s and ${figure(shortWh, 'Wh')} too little for the slow end of its landing. Plan again.`
}

function* rallyFaults({ name, sortie }: Replay, noLanding: Regions): Faults {
  for (const point of sortie.failsafe?.rally ?? []) {
    const forbidden = noLanding.breach([point, point])
    if (forbidden) yield `${name} has a rally point in the no-landing zone ${forbidden.name} at ${forbidden.at}.`
  }
}
