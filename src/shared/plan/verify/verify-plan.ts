import type { Project } from '../../project/project'
import { keyPlaces } from '../../project/site'
import { avoidedZones, noLandingZones } from '../../project/zones'
import type { Plan } from '../plan'
import type { Remainder } from '../remainder'
import { Chart, Regions } from './chart'
import { coverageFaults } from './coverage'
import { claimFaults, rechargeFaults, reserveFaults, windFaults } from './energy'
import { heightFaults } from './height'
import { modeFaults } from './modes'
import { overheadFaults } from './overhead'
import { replaySortie, type Replay } from './replay'
import { stripFaults } from './strips'
import { structureFaults } from './structure'
import { routeFaults, startAndEndFaults } from './ugv-route'
import { timingFaults } from './ugv-timing'
import { firstOf, type Faults, type Rule, type Violation } from './violation'
import { surroundingsOf, zoneFaults } from './zones'

/**
 * Replays a plan against docs/plan-rules.md, and returns nothing if it keeps to them all. Capacity is left to the
 * missions. This folder shares no code with the planner, so that a mistake in one is caught by the other.
 */
export function verifyPlan(project: Project, plan: Plan, remainder?: Remainder): Violation[] {
  const { site, settings } = project
  const malformed = under('structure', structureFaults(project, plan))
  if (malformed.length > 0) return malformed

  const replays = plan.sorties.map((sortie, index) => replaySortie(sortie, index, settings))
  const eachSortie = (check: (replay: Replay) => Faults): Faults => replays.flatMap((replay) => firstOf(check(replay)))
  const stalled = under('wind', eachSortie(windFaults))
  if (stalled.length > 0) return stalled

  const chart = new Chart([...keyPlaces(site), ...plan.ugvStarts])
  const around = surroundingsOf(project, plan)
  const noFly = new Regions(chart, avoidedZones(project, around))
  const noLanding = new Regions(chart, noLandingZones(project, around))
  const strips = remainder?.cells.map(({ a, b }) => [a, b]) ?? site.strips.map(({ ends }) => ends)
  const faults: [Rule, Faults][] = [
    ['reserve', eachSortie((replay) => reserveFaults(replay, settings.uav))],
    ['recharge', rechargeFaults(plan, settings.uav, remainder?.batteryWh)],
    ['zones', zoneFaults(project, plan, noFly, noLanding)],
    ['zones', overheadFaults(project, plan, chart, around)],
    ['height', eachSortie((replay) => heightFaults(replay, project, plan))],
    ['modes', eachSortie((replay) => modeFaults(replay, settings.uav))],
    ['ugv-timing', timingFaults(plan, replays, settings)],
    ['ugv-route', routeFaults(project, plan, chart, noFly)],
    ['start-and-end', startAndEndFaults(project, plan, remainder?.ugvs)],
    ['coverage', remainder ? [] : coverageFaults(project, plan, chart, noFly)],
    ['coverage', stripFaults(strips, plan, { chart, noFly, marginM: settings.limits.noFlyMarginM })],
    ['claims', eachSortie((replay) => claimFaults(replay, settings.uav))],
  ]
  return faults.flatMap(([rule, texts]) => under(rule, texts))
}

function under(rule: Rule, faults: Faults): Violation[] {
  return Array.from(faults, (text) => ({ rule, text }))
}
