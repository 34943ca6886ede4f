import { cellOf, NO_PASS } from '../pass'
import type { EstimatedOrder } from './estimated-order'

/** Staying a while in one place means that what a move makes stale elsewhere is renewed just once. */
const DRAWS_PER_CELL = 32

/** Sweeps over the positions beside which moves are tried: all of them, or those of the cells in focus. */
export class Anchors {
  private readonly cells: Int32Array
  private readonly isInFocus: Uint8Array
  private focused = 0
  private draws = 0

  constructor(private readonly order: EstimatedOrder) {
    this.cells = new Int32Array(order.passes.length)
    this.isInFocus = new Uint8Array(order.passes.length)
  }

  get count(): number {
    return this.focused || this.cells.length
  }

  next(): number {
    if (++this.draws >= DRAWS_PER_CELL * this.count) this.draws = 0
    const index = (this.draws / DRAWS_PER_CELL) | 0
    return this.focused > 0 ? this.order.positionOfCell[this.cells[index]] : index
  }

  /** Narrows the sweep to the cells on either side of these links, or widens it to all if there are none. */
  focusOn(links: readonly number[]): void {
    this.isInFocus.fill(0)
    this.focused = 0
    for (const link of links) this.add(link)
  }

  /** Takes a link that is about to be cut into the focus, if there is one. */
  spreadTo(link: number): void {
    if (this.focused > 0) this.add(link)
  }

  private add(link: number): void {
    for (let position = link - 1; position <= link; position++) {
      const pass = this.order.passAt(position)
      if (pass === NO_PASS || this.isInFocus[cellOf(pass)]) continue
      this.isInFocus[cellOf(pass)] = 1
      this.cells[this.focused++] = cellOf(pass)
    }
  }
}
