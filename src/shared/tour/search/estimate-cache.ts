import type { Estimator } from './pricer'

const MOST_SLOTS = 2 ** 20
/** Stands for Infinity, which would spoil every running sum after it. */
const DEAREST = 1e9

/** Remembers estimates in a table of bounded size, where a newer pair of passes may displace an older. */
export class EstimateCache {
  private readonly stride: number
  private readonly mask: number
  /** A key and its estimate, side by side so that a look-up reads one cache line. */
  private readonly slots: Float64Array

  constructor(private readonly estimator: Estimator) {
    const rows = 2 * estimator.cells.length + 1
    const size = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(rows * rows)))
    this.stride = rows
    this.mask = size - 1
    this.slots = new Float64Array(2 * size)
  }

  get(from: number, to: number): number {
    const key = (from + 1) * this.stride + to + 1
    const slot = 2 * (key & this.mask)
    if (this.slots[slot] !== key) this.fill(slot, key, from, to)
    return this.slots[slot + 1]
  }

  private fill(slot: number, key: number, from: number, to: number): void {
    this.slots[slot] = key
    this.slots[slot + 1] = Math.min(DEAREST, this.estimator.estimate(from, to))
  }
}
