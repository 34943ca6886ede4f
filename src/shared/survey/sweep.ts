import { minBy } from '../collections'
import { distance, headingOf } from '../geo/point'
import { edgesOf, type Ring, type Segment } from '../geo/polygon'
import { cutStrips } from './strips'

const EVEN_HEADINGS = 90
const LONGEST_EDGES = 24

export interface SweepOptions {
  spacingM: number
  /** How many evenly spaced headings are tried, besides those of the edges. */
  headings?: number
  /** The time that these rows of strips take, turns included. */
  costOf(rows: Segment[][]): number
}

/** The field's rows of strips at the quickest heading. Edges come first, since a row is saved only exactly along one. */
export function bestSweep(
  rings: readonly Ring[],
  { spacingM, costOf, headings = EVEN_HEADINGS }: SweepOptions,
): Segment[][] {
  const alongEdges = edgesOf(rings[0])
    .sort((a, b) => distance(...b) - distance(...a))
    .slice(0, LONGEST_EDGES)
    .map((edge) => headingOf(...edge))
  const even = Array.from({ length: headings }, (_, step) => (step * Math.PI) / headings)
  const cut = (heading: number): Segment[][] => cutStrips(rings, { heading, spacingM })
  return cut(minBy([...alongEdges, ...even], (heading) => costOf(cut(heading))) ?? 0)
}
