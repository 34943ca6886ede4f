import { pairs } from '../../collections'
import { formatLatLon, type LatLon } from '../../geo/earth'
import type { Project } from '../../project/project'
import { takeoffOf, touchdownOf, type Plan } from '../plan'
import { Regions, type Chart } from './chart'
import { Lines } from './lines'
import { allowanceM, isWithin, lastOf, type Faults } from './violation'

const ROAD_REACH_M = 3
const FIXED_POINT_REACH_M = 50

export function routeFaults(project: Project, plan: Plan, chart: Chart, noFly: Regions): Faults {
  if (project.settings.ugv.kind === 'base') return []
  return project.site.roads.length > 0
    ? offRoadFaults(project, plan, chart)
    : trespassFaults(project, plan, chart, noFly)
}

function* offRoadFaults({ site }: Project, { drives, sorties }: Plan, chart: Chart): Faults {
  const roads = new Lines(site.roads.map((road) => chart.line(road)))
  function* check(what: string, path: LatLon[]): Faults {
    const reachM = ROAD_REACH_M + allowanceM(ROAD_REACH_M)
    const [astray] = pairs(chart.line(path)).flatMap((edge) => roads.pointsBeyond(edge, reachM))
    if (astray) yield `${what} off the roads at ${chart.name(astray)}.`
  }
  for (const [index, { path }] of drives.entries()) yield* check(`Drive ${index + 1} goes`, path)
  for (const [index, sortie] of sorties.entries()) {
    yield* check(`Sortie ${index + 1} begins`, [takeoffOf(sortie), takeoffOf(sortie)])
    yield* check(`Sortie ${index + 1} ends`, [touchdownOf(sortie), touchdownOf(sortie)])
  }
}

function* trespassFaults({ site }: Project, { drives }: Plan, chart: Chart, noFly: Regions): Faults {
  const fields = new Regions(
    chart,
    site.fields.map((field) => ({ ...field, holes: [] })),
  )
  for (const [what, regions] of Object.entries({ 'the field': fields, 'the no-fly zone': noFly })) {
    for (const [index, { path }] of drives.entries()) {
      const inside = regions.breach(path)
      if (inside) yield `Drive ${index + 1} crosses ${what} ${inside.name} at ${inside.at}.`
    }
  }
}

export function* startAndEndFaults({ site: { start, end } }: Project, plan: Plan, posts?: LatLon[]): Faults {
  const { ugvStarts, sorties, drives } = plan
  const tooFar = (place: LatLon): string => `at ${formatLatLon(place)}, over ${FIXED_POINT_REACH_M} m from the fixed`
  for (const [ugv, place] of ugvStarts.entries()) {
    const given = posts?.[ugv] ?? start
    if (given && !isWithin(FIXED_POINT_REACH_M, place, given)) yield `UGV ${ugv + 1} begins ${tooFar(place)} start.`
  }
  const { landingUgv } = lastOf(sorties)
  const finish = lastOf([ugvStarts[landingUgv], ...drives.flatMap(({ ugv, path }) => (ugv === landingUgv ? path : []))])
  if (end && !isWithin(FIXED_POINT_REACH_M, finish, end)) yield `The aircraft finishes ${tooFar(finish)} end.`
}
