import Flatbush from 'flatbush'
import { cellOf, entryOf, type CellEnds } from '../pass'

/** The cell ends nearest to each cell end. An end goes by the number of the pass that enters there. */
export class Neighbours {
  readonly count: number
  private readonly index: Flatbush
  private readonly lists: Int32Array

  constructor(
    private readonly cells: readonly CellEnds[],
    most = 20,
  ) {
    const ends = 2 * cells.length
    this.count = Math.min(most, ends - 2)
    this.lists = new Int32Array(ends * this.count).fill(-1)
    this.index = new Flatbush(ends)
    for (let end = 0; end < ends; end++) this.index.add(entryOf(cells, end).x, entryOf(cells, end).y)
    this.index.finish()
  }

  /** Rank 0 is the nearest end of another cell. */
  get(end: number, rank: number): number {
    const start = end * this.count
    if (this.lists[start] < 0) this.fill(end)
    return this.lists[start + rank]
  }

  private fill(end: number): void {
    const others = this.nearest(end, this.count, (other) => cellOf(other) !== cellOf(end))
    this.lists.set(others, end * this.count)
  }

  nearest(end: number, count: number, admits: (end: number) => boolean): number[] {
    const { x, y } = entryOf(this.cells, end)
    return this.index.neighbors(x, y, count, Infinity, admits)
  }
}
