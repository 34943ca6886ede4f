/** Bits that say how a block is laid down. With both, it is flown backwards along the same track. */
export const FLIPPED = 1
export const REVERSED = 2
export const BACKWARDS = FLIPPED | REVERSED
export const AS_IS = 0

const MOST_BLOCKS = 3

/** Refills positions `first` to `last` of an order with up to three blocks cut from those same positions. */
export class Move {
  first = 0
  last = 0
  blocks = 0
  /** What it adds to the estimate, once weighed. */
  change = NaN
  readonly starts = new Int32Array(MOST_BLOCKS)
  readonly ends = new Int32Array(MOST_BLOCKS)
  readonly lays = new Int32Array(MOST_BLOCKS)

  begin(first: number, last: number): void {
    this.first = first
    this.last = last
    this.blocks = 0
  }

  /** Appends the block at positions `start` to `end`, unless it is empty. */
  add(start: number, end: number, lay: number): void {
    if (start > end) return
    this.starts[this.blocks] = start
    this.ends[this.blocks] = end
    this.lays[this.blocks++] = lay
  }

  /** Writes the changed positions of `order` into `target`. */
  write(order: Int32Array, target: Int32Array): void {
    let position = this.first
    for (let block = 0; block < this.blocks; block++) {
      const start = this.starts[block]
      const end = this.ends[block]
      const flip = this.lays[block] & FLIPPED
      if (this.lays[block] & REVERSED)
        for (let from = end; from >= start; from--) target[position++] = order[from] ^ flip
      else for (let from = start; from <= end; from++) target[position++] = order[from] ^ flip
    }
  }
}
