import { minBy, sumBy } from '../collections'
import { ahead, between, distance, headingOf, pathLength, type Point } from '../geo/point'
import { boxOf, edgesOf, gapBetween, type Box, type Ring } from '../geo/polygon'
import { growSolid, Region } from '../geo/region'
import { areaOf, merged, piecesOf, shared, solidOf, without, type Solid } from '../geo/solid'

/** Ground no wider than this is only the rounding of coordinates. */
const ROUNDING_M = 0.004
/** Neighbours that overlap by no more than this were meant to share an edge. */
const SHARED_EDGE_M = 0.5
/** A piece is widened by this much, so that it joins a tract despite rounding. */
const JOINT_M = 0.02

/** Ground that is swept at one heading: a field, or what it adds to larger ones. */
export interface Tract {
  /** The largest field that it has ground of. */
  field: number
  /** Its outline, then its holes. */
  rings: readonly Ring[]
}

export interface TractOptions {
  spacingM: number
  /** The time that a sweep of this ground takes. */
  costOf(rings: readonly Ring[]): number
}

interface Plot extends Tract {
  solid: Solid
  box: Box
}

/**
 * Divides the fields' ground so that none is swept twice. A field that overlaps no other is a tract as it stands.
 * What a field adds to larger ones is joined to one of them, unless it is quicker to sweep by itself.
 */
export function tractsOf(fields: readonly (readonly Ring[])[], options: TractOptions): Tract[] {
  const plots = fields
    .map((rings, field) => plotOf(field, rings, solidOf(rings)))
    .filter(({ solid }) => solid.length > 0)
    .sort((a, b) => areaOf(b.solid) - areaOf(a.solid))
  const isNarrow = ({ solid }: Plot): boolean => meanWidthM(solid) < options.spacingM / 2
  const tracts: Plot[] = []
  for (const plot of [...plots.filter((plot) => !isNarrow(plot)), ...joined(plots.filter(isNarrow))]) {
    const near = tracts.filter(({ box }) => gapBetween(box, plot.box) === 0)
    const taken = near.flatMap(({ solid }) => solid)
    const twice = near.length > 0 ? shared(plot.solid, taken) : []
    if (!piecesOf(twice).some((piece) => meanWidthM(piece) > (isNarrow(plot) ? ROUNDING_M : SHARED_EDGE_M))) {
      tracts.push(plot)
      continue
    }
    for (const piece of piecesOf(without(plot.solid, taken))) {
      if (meanWidthM(piece) > ROUNDING_M && !joinToOne(near, piece, options)) tracts.push(plotOf(plot.field, piece))
    }
  }
  return tracts.sort((a, b) => a.field - b.field).map(({ field, rings }) => ({ field, rings }))
}

function plotOf(field: number, rings: readonly Ring[], solid = rings): Plot {
  return { field, rings, solid, box: boxOf(rings[0]) }
}

/** Narrow fields that overlap, such as a tractor's swaths, as one: a strip covers several of them. */
function joined(narrow: Plot[]): Plot[] {
  const left = new Set(narrow)
  const groups = piecesOf(merged(narrow.flatMap(({ solid }) => solid))).map((piece) => {
    const box = boxOf(piece[0])
    const ground = new Region(piece)
    const members = [...left].filter((plot) => gapBetween(box, plot.box) === 0 && ground.contains(placeIn(plot.solid)))
    for (const member of members) left.delete(member)
    return { piece, members }
  })
  return [
    ...groups.flatMap(({ piece, members }) => (members.length > 1 ? plotOf(members[0].field, piece) : members)),
    ...left,
  ]
}

/** A place just inside the longest edge. */
function placeIn([outline]: Solid): Point {
  const [from, to] = minBy(edgesOf(outline), (edge) => -distance(...edge)) ?? [outline[0], outline[0]]
  return ahead(between(from, to, 0.5), headingOf(from, to) + Math.PI / 2, ROUNDING_M)
}

/** Adds a piece to the tract that it touches most, if it is only a fringe of that or is quicker swept with it. */
function joinToOne(tracts: Plot[], piece: Solid, { spacingM, costOf }: TractOptions): boolean {
  const wider = growSolid(piece, JOINT_M)
  const tract = minBy(tracts, ({ solid }) => -areaOf(shared(wider, solid)) || Infinity)
  if (!tract) return false
  const [both, ...apart] = piecesOf(merged([...tract.solid, ...wider]))
  if (apart.length > 0) return false
  const isFringe = without(piece, growSolid(tract.solid, spacingM / 2)).length === 0
  if (!isFringe && costOf(both) > costOf(tract.rings) + costOf(piece)) return false
  Object.assign(tract, plotOf(tract.field, both))
  return true
}

function meanWidthM(solid: Solid): number {
  return (2 * areaOf(solid)) / sumBy(solid, (ring) => pathLength([...ring, ring[0]]))
}
