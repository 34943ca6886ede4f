import { remember, sumBy } from '../collections'
import { InfeasibleError, InputError } from '../errors'
import { between, distance, headingOf, type Point } from '../geo/point'
import { boxOf, signedArea, type Ring, type Segment } from '../geo/polygon'
import { areaOf } from '../geo/solid'
import { bestSweep } from '../survey/sweep'
import { tractsOf } from '../survey/tracts'
import type { Airspace } from './flight/airspace'
import type { Legs } from './flight/legs'
import { hasRoomToTurn } from './flight/wing-path'
import type { PlannedCell } from './plan'
import type { Scene } from './scene'
import { sweepCost } from './sweep-cost'
import { describeZones, terrainAdvice } from './zones/zone-finder'

const MAX_CELLS = 5000

/** What a zone leaves of a strip is flown only if it is at least this long. */
const MIN_REMNANT_M = 0.5

/** Among this many zones each heading is slow to price, and the zones' cuts hide small differences between them. */
const MANY_ZONES = 50
const HEADINGS_AMONG_MANY_ZONES = 18

export interface Cell {
  field: number | null
  a: Point
  b: Point
}

export interface CellRequest {
  scene: Scene
  legs: Legs
  airspace: Airspace
  spacingM: number
}

/** The strips of each tract, row by row, and then each single strip as a tract of one row, less what lies in no-fly zones. */
export function cutCells({ scene, legs, airspace, spacingM }: CellRequest): Cell[][][] {
  for (const { rings } of scene.fields) checkCount(leastStrips(rings, spacingM), spacingM)
  const flyable = (row: Segment[]): Segment[] =>
    row.flatMap((strip) => airspace.shunned.partsOutside(strip)).filter((part) => distance(...part) >= MIN_REMNANT_M)
  const costOfRows = sweepCost(legs, scene.fields.length)
  const costOf = (rows: Segment[][]): number => costOfRows(rows.map(flyable))
  const headings = airspace.shunned.rings.length > MANY_ZONES ? HEADINGS_AMONG_MANY_ZONES : undefined
  const sweeps = new Map<readonly Ring[], Segment[][]>()
  const sweepOf = (rings: readonly Ring[]): Segment[][] =>
    remember(sweeps, rings, () => bestSweep(rings, { spacingM, costOf, headings }))
  const tracts = tractsOf(
    scene.fields.map(({ rings }) => rings),
    { spacingM, costOf: (rings) => costOf(sweepOf(rings)) },
  )
  checkCount(sumBy(tracts, ({ rings }) => leastStrips(rings, spacingM)) + scene.strips.length, spacingM)

  const cellsOf = (row: Segment[], field: number | null): Cell[] =>
    flyable(row)
      .flatMap((strip) => withRoomToTurn(strip, legs, airspace))
      .map(([a, b]) => ({ field, a, b }))
  const fields = [
    ...tracts.map(({ rings, field }) => sweepOf(rings).map((row) => cellsOf(row, field))),
    ...scene.strips.map((strip) => [cellsOf([strip], null)]),
  ]
  const count = fields.flat(2).length
  checkCount(count, spacingM)
  if (count === 0) throw nothingLeft(scene, airspace)
  return fields
}

/** Ground is at least as wide as its area over its diagonal, which bounds its strips before any are cut. */
function leastStrips([outline]: readonly Ring[], spacingM: number): number {
  const { minX, minY, maxX, maxY } = boxOf(outline)
  return Math.ceil(Math.abs(signedArea(outline)) / Math.hypot(maxX - minX, maxY - minY) / spacingM) || 1
}

function nothingLeft({ fields, strips }: Scene, airspace: Airspace): Error {
  const zones = [...fields.flatMap(({ rings }) => airspace.zones.over(rings[0])), ...airspace.zones.along(...strips)]
  // The largest is the likeliest to blame, and a long list is cut short.
  zones.sort((a, b) => areaOf(b.solid) - areaOf(a.solid))
  if (zones.length === 0) return new InputError('The fields have no ground to survey outside their holes.')
  return new InfeasibleError(
    `Nothing is left to survey: ${describeZones('no-fly', zones)} and the margin cover every field. ` +
      `Shrink the zones or the margin.${terrainAdvice(zones)}`,
  )
}

/** Cells that an earlier plan cut, each as a row of its own. */
export function keepCells({ frame }: Scene, cells: PlannedCell[]): Cell[][][] {
  return [cells.map(({ field, a, b }) => [{ field, a: frame.toLocal(a), b: frame.toLocal(b) }])]
}

function checkCount(strips: number, spacingM: number): void {
  if (strips <= MAX_CELLS) return
  throw new InputError(
    `At a spacing of ${+spacingM.toFixed(1)} m these fields need at least ${strips} strips, and the limit is ${MAX_CELLS}. ` +
      'Widen the spacing, or plan fewer fields at once.',
  )
}

/** A wing cannot turn at the edge of a zone, so the end of a long strip there becomes a strip of its own, for rotors. */
function withRoomToTurn(strip: Segment, { aircraft }: Legs, airspace: Airspace): Segment[] {
  const { fixedWing } = aircraft.profile
  if (!fixedWing || airspace.isOpen) return [strip]
  const radiusM = aircraft.turnRadiusM
  const lengthM = distance(...strip)
  const stubM = (from: Point, end: Point): number => {
    const setbacks = Array.from({ length: 9 }, (_, step) => (step * radiusM) / 2)
    const hasRoom = (backM: number): boolean =>
      hasRoomToTurn(
        { ...between(end, from, (backM - radiusM / 2) / lengthM), heading: headingOf(from, end) },
        radiusM,
        airspace,
      )
    return setbacks.find(hasRoom) ?? 0
  }
  const [a, b] = strip
  const [atA, atB] = [stubM(b, a), stubM(a, b)]
  if (lengthM - atA - atB < 2 * fixedWing.transitionM) return [strip]
  const [wingA, wingB] = [between(a, b, atA / lengthM), between(b, a, atB / lengthM)]
  const parts: Segment[] = [
    [a, wingA],
    [wingA, wingB],
    [wingB, b],
  ]
  return parts.filter((part) => distance(...part) > 0)
}
