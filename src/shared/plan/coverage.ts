import { sumBy } from '../collections'
import { courseBetween, destination, type Course, type LatLon } from '../geo/earth'
import type { PlannedCell } from './plan'

/** Part of a cell, measured from its end `a`. */
export type Span = [cell: number, fromM: number, toM: number]
type Stretch = [fromM: number, toM: number]

export interface Gap {
  /** The survey's cell that it lies on. */
  origin: number
  cell: PlannedCell
}

/** Which parts of the survey's strips have been flown with the camera on. */
export class Coverage {
  private readonly courses: Course[]
  /** For each cell, in order and apart. */
  private readonly flown: Stretch[][]
  private readonly missingM: number[]
  private readonly totalM: number

  /** A gap of up to `photoStepM` beside flown ground lies in its photos. */
  constructor(
    private readonly cells: readonly PlannedCell[],
    private readonly photoStepM: number,
  ) {
    this.courses = cells.map(({ a, b }) => courseBetween(a, b))
    this.flown = cells.map(() => [])
    this.missingM = this.courses.map(({ distanceM }) => distanceM)
    this.totalM = sumBy(this.missingM, (metres) => metres)
  }

  get fraction(): number {
    return 1 - sumBy(this.missingM, (metres) => metres) / this.totalM
  }

  get spans(): Span[] {
    return this.flown.flatMap((stretches, cell) => stretches.map((stretch): Span => [cell, ...stretch]))
  }

  /** Between two places on a cell. */
  spanOf(cell: number, from: LatLon, to: LatLon): Span {
    const [one, other] = [from, to].map(
      (place) => Math.round(100 * courseBetween(this.cells[cell].a, place).distanceM) / 100,
    )
    return [cell, Math.min(one, other), Math.max(one, other)]
  }

  add([cell, fromM, toM]: Span): void {
    const touching = this.flown[cell].filter(([start, end]) => start <= toM && end >= fromM)
    const merged: Stretch = [Math.min(fromM, ...touching.flat()), Math.max(toM, ...touching.flat())]
    this.flown[cell] = [...this.flown[cell].filter((each) => !touching.includes(each)), merged].sort(
      (a, b) => a[0] - b[0],
    )
    this.missingM[cell] = sumBy(this.gapsIn(cell), ([start, end]) => end - start)
  }

  /** What is left to fly, reaching `overlapM` into the flown ground on either side. */
  gaps(overlapM: number): Gap[] {
    return this.cells.flatMap((cell, origin) => {
      const course = this.courses[origin]
      const at = (distanceM: number): LatLon =>
        distanceM <= 0 ? cell.a : distanceM >= course.distanceM ? cell.b : destination(cell.a, { ...course, distanceM })
      return this.gapsIn(origin).map(([fromM, toM]) => ({
        origin,
        cell: { field: cell.field, a: at(fromM - overlapM), b: at(toM + overlapM) },
      }))
    })
  }

  private gapsIn(cell: number): Stretch[] {
    const flown = this.flown[cell]
    const starts = [0, ...flown.map(([, end]) => end)]
    const ends = [...flown.map(([start]) => start), this.courses[cell].distanceM]
    return starts
      .map((start, index): Stretch => [start, ends[index]])
      .filter(([start, end]) => flown.length === 0 || end - start > this.photoStepM)
  }
}
