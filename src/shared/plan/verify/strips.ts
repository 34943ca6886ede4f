import { pairs } from '../../collections'
import type { LatLon } from '../../geo/earth'
import { between, distance } from '../../geo/point'
import type { Plan } from '../plan'
import type { Chart, Regions } from './chart'
import { Lines, type Edge } from './lines'
import type { Faults } from './violation'

/** How far a pass may be from its strip, and how much of one may be left. */
const SLACK_M = 1
/** Ground this far beyond a zone's margin is exempt, since strips end short of the margin for the aircraft to turn in. */
export const BEYOND_MARGIN_M = 5

/** Lines that are to be flown as they are, but for their parts in no-fly zones. */
export function* stripFaults(
  strips: LatLon[][],
  plan: Plan,
  { chart, noFly, marginM }: { chart: Chart; noFly: Regions; marginM: number },
): Faults {
  if (strips.length === 0) return
  const legs = plan.sorties.flatMap((sortie) => sortie.legs.filter(({ kind }) => kind === 'pass'))
  const passes = new Lines(legs.map(({ points }) => chart.line(points)))
  const beyondZones = (part: Edge): Edge[] =>
    noFly
      .near(part, marginM + BEYOND_MARGIN_M)
      .reduce(
        (parts, { outline }) =>
          parts
            .flatMap((each) => outline.partsBeyond(each, marginM + BEYOND_MARGIN_M))
            .filter((each) => !outline.enclose(between(...each, 0.5))),
        [part],
      )
  for (const strip of strips) {
    const missed = pairs(chart.line(strip))
      .flatMap((edge) => passes.partsBeyond(edge, SLACK_M))
      .flatMap(beyondZones)
      .find((part) => distance(...part) > SLACK_M)
    if (missed) yield `No pass flies the strip from ${chart.name(missed[0])} to ${chart.name(missed[1])}.`
  }
}
