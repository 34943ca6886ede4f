import { pairs } from '../../collections'
import type { LatLon } from '../../geo/earth'
import { between, distance } from '../../geo/point'
import type { Project } from '../../project/project'
import { avoidedZones } from '../../project/zones'
import type { Plan } from '../plan'
import type { Chart } from './chart'
import { Lines } from './lines'
import type { Faults } from './violation'

/** How far a pass may be from its strip, how much of one may be left, and what is exempt beyond a zone's margin. */
const SLACK_M = 1

/** Lines that are to be flown as they are, but for their parts in no-fly zones. */
export function* stripFaults(strips: LatLon[][], project: Project, plan: Plan, chart: Chart): Faults {
  if (strips.length === 0) return
  const legs = plan.sorties.flatMap((sortie) => sortie.legs.filter(({ kind }) => kind === 'pass'))
  const passes = new Lines(legs.map(({ points }) => chart.line(points)))
  const rings = avoidedZones(project).map(({ outline }) => chart.ring(outline))
  const [outlines, zones] = [new Lines(rings), rings.map((ring) => new Lines([ring]))]
  for (const strip of strips) {
    const missed = pairs(chart.line(strip))
      .flatMap((edge) => passes.partsBeyond(edge, SLACK_M))
      .flatMap((part) => outlines.partsBeyond(part, project.settings.limits.noFlyMarginM + SLACK_M))
      .find((part) => distance(...part) > SLACK_M && !zones.some((zone) => zone.enclose(between(...part, 0.5))))
    if (missed) yield `No pass flies the strip from ${chart.name(missed[0])} to ${chart.name(missed[1])}.`
  }
}
