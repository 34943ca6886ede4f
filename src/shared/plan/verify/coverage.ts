import { Clipper, EndType, FillRule, JoinType, type Path64, type Paths64 } from 'clipper2-ts'
import { minBy, sumBy } from '../../collections'
import { ahead, headingOf, type Point } from '../../geo/point'
import type { Project } from '../../project/project'
import { areaM2, keyPlaces } from '../../project/site'
import { surveyPattern } from '../../survey/camera'
import type { Plan } from '../plan'
import { Chart, type Regions } from './chart'
import { BoxIndex, seenFrom, type Edge } from './lines'
import { BEYOND_MARGIN_M } from './strips'
import { lastOf, type Faults } from './violation'

const REQUIRED = 0.995
const THINNING_M = 0.5
/** A zone that would be left with fewer is narrow, and might vanish. */
const FEWEST_CORNERS = 8
/** Clipper counts in whole numbers. */
const PER_METRE = 1000

/**
 * The share of the fields, holes aside, that lies within half a spacing of a pass. No-fly ground counts as missed, and
 * ground that lies in several fields counts once.
 */
export function measureCoverage(project: Project, plan: Plan): number {
  const chart = new Chart(keyPlaces(project.site))
  const survey = new Survey(project, plan, chart)
  const fields = project.site.fields
    .map((field) => ({ rings: chart.area(field), sizeM2: areaM2(field) }))
    .sort((a, b) => b.sizeM2 - a.sizeM2)
    .map(({ rings }) => rings)
  const index = new BoxIndex(
    [...fields.keys()].filter((field) => fields[field].length > 0),
    (field) => fields[field].flat(),
  )
  // A field that adds no ground need not be taken from later ones, which spares the work on hundreds of swaths.
  const counted = new Set<number>()
  const results = fields.map((rings, field) => {
    const earlier = index.near(rings.flat(), 0).filter((other) => counted.has(other))
    const result = survey.of(rings, { others: earlier.map((other) => fields[other]) })
    if (result.areaM2 > 0) counted.add(field)
    return result
  })
  return 1 - sumBy(results, ({ missedM2 }) => missedM2) / (sumBy(results, ({ areaM2 }) => areaM2) || 1)
}

export function* coverageFaults(project: Project, plan: Plan, chart: Chart, noFly: Regions): Faults {
  const survey = new Survey(project, plan, chart)
  for (const field of project.site.fields) {
    const rings = chart.area(field)
    const zones = noFly.near(rings.flat(), survey.exemptM).map((zone) => zone.rings)
    const { areaM2, missedM2, largestGap } = survey.of(rings, { zones })
    if (!largestGap || missedM2 <= (1 - REQUIRED) * areaM2) continue
    const percent = Math.floor(1000 * (1 - missedM2 / areaM2)) / 10
    yield `The passes cover only ${percent}% of "${field.name}". The largest gap is by ${chart.name(largestGap)}.`
  }
}

/** Ground that is not owed, each area as its rings: other fields as they are, and zones with the ground beside them. */
interface Exemptions {
  others?: Point[][][]
  zones?: Point[][][]
}

class Survey {
  readonly exemptM: number
  private readonly passes: BoxIndex<Point[]>
  private readonly reachM: number

  constructor({ settings }: Project, { sorties }: Plan, chart: Chart) {
    const passes = sorties.flatMap(({ legs }) => legs.filter(({ kind }) => kind === 'pass'))
    this.passes = new BoxIndex(
      passes.map(({ points }) => chart.line(points)),
      (line) => line,
    )
    const halfSpacingM = surveyPattern(settings).spacingM / 2
    // Just enough to close the seams that rounding opens between strips.
    this.reachM = halfSpacingM * 1.001 + 0.005
    this.exemptM = settings.limits.noFlyMarginM + halfSpacingM + BEYOND_MARGIN_M
  }

  of(
    rings: Point[][],
    { others = [], zones = [] }: Exemptions,
  ): { areaM2: number; missedM2: number; largestGap?: Point } {
    if (rings.length === 0) return { areaM2: 0, missedM2: 0 }
    const outline = rings.flat()
    const passes = this.passes.near(outline, this.reachM)
    const axis = axisOf(passes, outline[0])
    const toPath = (line: Point[]): Path64 =>
      Clipper.scalePath64(
        line.map((point) => seenFrom(axis, point)),
        PER_METRE,
      )
    const toSolid = (area: Point[][]): Paths64 => Clipper.union(area.map(toPath), FillRule.NonZero)

    const exempt = [
      ...others.flatMap(toSolid),
      ...widen(thinned(zones.flatMap(toSolid)), this.exemptM, EndType.Polygon),
    ]
    const owed = Clipper.difference(toSolid(rings), exempt, FillRule.NonZero)
    if (owed.length === 0) return { areaM2: 0, missedM2: 0 }
    // Vertices that only follow the terrain would slow the clipping.
    const lines = passes.map((pass) => Clipper.ramerDouglasPeucker(toPath(pass), 2))
    const missed = Clipper.difference(owed, widen(lines, this.reachM, EndType.Round), FillRule.NonZero)

    const gap = minBy(missed, (path) => -Clipper.area(path))
    return {
      areaM2: Clipper.areaPaths(owed) / PER_METRE ** 2,
      missedM2: Clipper.areaPaths(missed) / PER_METRE ** 2,
      largestGap: gap && backFrom(axis, gap[0]),
    }
  }
}

/** Clipper sweeps upwards, and is quick when it meets the strips one at a time. So the median heading is laid flat. */
function axisOf(passes: Point[][], origin: Point): Edge {
  const headings = passes.map((pass) => Math.atan((lastOf(pass).y - pass[0].y) / (lastOf(pass).x - pass[0].x)) || 0)
  const heading = headings.sort((a, b) => a - b)[headings.length >> 1] ?? 0
  return [origin, ahead(origin, heading, 1)]
}

function backFrom(axis: Edge, { x, y }: Point): Point {
  const heading = headingOf(...axis)
  return ahead(ahead(axis[0], heading, x / PER_METRE), heading + Math.PI / 2, y / PER_METRE)
}

/** Widening is slow for every corner, and an exemption need not be exact. */
function thinned(paths: Paths64): Paths64 {
  return paths.map((path) => {
    const thin = Clipper.ramerDouglasPeucker(path, THINNING_M * PER_METRE)
    return thin.length >= FEWEST_CORNERS ? thin : path
  })
}

function widen(paths: Paths64, metres: number, ends: EndType): Paths64 {
  const arcTolerance = (metres * PER_METRE) / 500
  return Clipper.inflatePaths(paths, metres * PER_METRE, JoinType.Round, ends, 2, arcTolerance)
}
