import type { Chemistry } from '@shared/project/vehicles'
import { interpolate } from './vector'

// Typical figures, kept apart from the station's own tables so that the two do not agree by construction.

export interface Cell {
  nominalV: number
  /** At each of `CHARGES`. */
  restingV: number[]
  /** The drop under a load that would empty the cell in an hour. */
  sagV: number
}

const CHARGES = [0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]

export const CELLS: Record<Chemistry, Cell> = {
  lipo: { nominalV: 3.7, sagV: 0.06, restingV: [3.3, 3.6, 3.68, 3.74, 3.77, 3.79, 3.83, 3.87, 3.94, 4.01, 4.1, 4.2] },
  lihv: {
    nominalV: 3.8,
    sagV: 0.06,
    restingV: [3.3, 3.62, 3.69, 3.75, 3.79, 3.82, 3.87, 3.94, 4.03, 4.13, 4.24, 4.35],
  },
  'li-ion': {
    nominalV: 3.6,
    sagV: 0.11,
    restingV: [2.9, 3.2, 3.33, 3.47, 3.57, 3.65, 3.73, 3.82, 3.92, 4.02, 4.08, 4.2],
  },
  lifepo4: {
    nominalV: 3.2,
    sagV: 0.05,
    restingV: [2.6, 3.05, 3.19, 3.25, 3.27, 3.29, 3.3, 3.31, 3.32, 3.33, 3.34, 3.42],
  },
}

export function restingCellVolts({ restingV }: Cell, charge: number): number {
  const upper = Math.max(
    1,
    CHARGES.findIndex((level) => level >= charge),
  )
  return interpolate(charge, [CHARGES[upper - 1], CHARGES[upper]], [restingV[upper - 1], restingV[upper]])
}
