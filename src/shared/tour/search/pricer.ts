import type { CellEnds } from '../pass'

/** A quick, battery-free view of what an order costs. It need not be symmetric. */
export interface Estimator {
  readonly cells: readonly CellEnds[]
  /**
   * The cost of flying the pass `from` and moving on to the entry of `to`, in the unit of the price.
   * `from` is NO_PASS for the way to the first pass, and `to` is NO_PASS after the last.
   */
  estimate(from: number, to: number): number
}

/** All that the search knows of a vehicle. The orders passed in are reused: copy one to keep it. */
export interface Pricer extends Estimator {
  /**
   * The true cost of an order, or Infinity if it cannot be flown.
   * It differs from the order last kept only at positions `first` to `last`; a pricer may ignore that.
   */
  price(order: Int32Array, first: number, last: number): number
  /**
   * Says that the order just priced is the one that later orders will differ from.
   * A pricer without it is taken to be slow, and is asked about few, well-screened orders.
   */
  keep?(order: Int32Array, first: number, last: number): void
  /**
   * Lets later prices overdraw the battery at a fine, so that an order which just fails to save a stop looks promising.
   * At a strictness of 1 the fine is about what the energy is worth, and Infinity restores the true price.
   */
  soften?(strictness: number): void
}

export interface PricedOrder {
  readonly order: Int32Array
  readonly cost: number
}
