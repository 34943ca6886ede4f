import Flatbush from 'flatbush'
import { InfeasibleError } from '../../errors'
import { distance, type Point } from '../../geo/point'
import type { Cell } from '../instance'
import type { LevelModel } from '../model/level-model'

/** Flight is only called too long when it is so by more than rounding could hide. */
const MARGIN = 1 + 1e-5

/** A cell that no sortie from the UGV and back can cover, so that it must be in a tour's first sortie or its last. */
interface Stranded {
  readonly cell: number
  /** From the UGV's nearest site, along the cell, and to the nearest site again; Infinity if there are no sites. */
  readonly roundTripM: number
}

const metres = (length: number): string => `${Number(length.toPrecision(5))} m`

/** Throws if a quick argument proves that no tour exists. Passing does not prove that one does. */
export function refuseIfInfeasible(model: LevelModel): void {
  const { cells } = model.instance
  const reachM = reachOf(model)
  const coverLevels = model.leastCoverLevels()
  const tooLong = coverLevels.findIndex((levels) => levels > model.levels)
  if (tooLong >= 0) {
    throw new InfeasibleError(
      `Infeasible: cell ${tooLong} is ${metres(model.coverM(2 * tooLong))} long, and a full battery flies ` +
        `${metres(reachM)} at most. Split the cell or raise the range.`,
    )
  }

  const stranded = strandedCells(model)
  const sorties = sitesOf(cells).length > 0 ? 2 : 1
  const levels = stranded.reduce((sum, { cell }) => sum + coverLevels[cell], 0)
  if (levels > sorties * model.levels) {
    throw strandedError(model, stranded, `they need ${levels} levels where ${sorties * model.levels} can be had`)
  }
  const apart = cellsFarApart(cells, stranded, reachM * MARGIN, sorties + 1)
  if (apart) throw strandedError(model, apart, 'they lie too far apart to share a sortie')
}

/** The error for an instance in which every order has been tried. */
export function exhaustedError(model: LevelModel): InfeasibleError {
  return new InfeasibleError(
    `Infeasible: in every order the battery runs out between the UGV's sites. ${hardestCell(model)}`,
  )
}

/** A sentence on the cell that the UGV serves worst. */
export function hardestCell(model: LevelModel): string {
  const { cell, roundTripM } = roundTrips(model).reduce((worst, trip) =>
    trip.roundTripM > worst.roundTripM ? trip : worst,
  )
  const reach = `a full battery flies ${metres(reachOf(model))} at most`
  return roundTripM === Infinity
    ? `The UGV can reach no end of cell ${cell} or of any other, and ${reach}.`
    : `The worst placed is cell ${cell}: from the UGV, along it and back is at least ${metres(roundTripM)}, and ${reach}.`
}

function strandedError(model: LevelModel, stranded: Stranded[], reason: string): InfeasibleError {
  const named = stranded.slice(0, 3).map(({ cell }) => `cell ${cell}`)
  const list = named.join(', ') + (stranded.length > 3 ? ` and ${stranded.length - 3} more` : '')
  const cause =
    stranded[0].roundTripM === Infinity
      ? `the UGV can reach no cell's end, so one battery must cover ${list}`
      : `no sortie from the UGV and back can cover ${list}, so the first and the last sortie must`
  return new InfeasibleError(
    `Infeasible: ${cause}, but ${reason}. A full battery flies ${metres(reachOf(model))} at most. ` +
      'Raise the range or let the UGV reach more sites.',
  )
}

function reachOf(model: LevelModel): number {
  return model.instance.range / model.leastDrainM(1)
}

function sitesOf(cells: readonly Cell[]): Point[] {
  return cells.flatMap(({ a, b, ugvAtA, ugvAtB }) => [...(ugvAtA ? [a] : []), ...(ugvAtB ? [b] : [])])
}

function strandedCells(model: LevelModel): Stranded[] {
  return roundTrips(model).filter(({ roundTripM }) => roundTripM > reachOf(model) * MARGIN)
}

function roundTrips({ instance: { cells } }: LevelModel): Stranded[] {
  const sites = sitesOf(cells)
  if (sites.length === 0) return cells.map((_, cell) => ({ cell, roundTripM: Infinity }))
  const index = new Flatbush(sites.length)
  for (const { x, y } of sites) index.add(x, y)
  index.finish()
  const toSiteM = (end: Point, isSite: boolean): number =>
    isSite ? 0 : distance(end, sites[index.neighbors(end.x, end.y, 1)[0]])
  return cells.map(({ a, b, ugvAtA, ugvAtB }, cell) => ({
    cell,
    roundTripM: toSiteM(a, ugvAtA) + distance(a, b) + toSiteM(b, ugvAtB),
  }))
}

/** Looks greedily for `count` of the stranded cells of which no two fit in one sortie. */
function cellsFarApart(cells: readonly Cell[], stranded: Stranded[], reachM: number, count: number): Stranded[] | null {
  const bothM = (one: Cell, other: Cell): number =>
    distance(one.a, one.b) +
    distance(other.a, other.b) +
    Math.min(...[one.a, one.b].flatMap((end) => [distance(end, other.a), distance(end, other.b)]))
  const apart: Stranded[] = []
  for (const next of stranded) {
    if (apart.every(({ cell }) => bothM(cells[cell], cells[next.cell]) > reachM)) apart.push(next)
    if (apart.length === count) return apart
  }
  return null
}
