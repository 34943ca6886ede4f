import { pairs } from '../collections'
import type { Chemistry, UavProfile } from './vehicles'

export interface Pack {
  /** In series. */
  cells: number
  chemistry: Chemistry
  /** The profile leaves out the cells or the chemistry. */
  isGuessed: boolean
}

export const CHEMISTRY_NAMES: Record<Chemistry, string> = {
  lipo: 'LiPo',
  lihv: 'LiHV',
  'li-ion': 'Li-ion',
  lifepo4: 'LiFePO4',
}

const CHARGES = [0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]

/** One cell's resting voltage at each of `CHARGES`. The sources are in docs/vehicle-setup.md. */
const CELL_VOLTS: Record<Chemistry, number[]> = {
  // Flat from 10% to 60%, where 0.04 V is a tenth of the pack.
  lipo: [3.27, 3.61, 3.69, 3.73, 3.77, 3.8, 3.84, 3.87, 3.95, 4.02, 4.11, 4.2],
  // An estimate: LiPo's curve, with the part above 3.69 V stretched to 4.35 V.
  lihv: [3.27, 3.61, 3.69, 3.74, 3.79, 3.83, 3.88, 3.92, 4.03, 4.12, 4.23, 4.35],
  'li-ion': [2.8, 3.17, 3.34, 3.48, 3.58, 3.66, 3.74, 3.84, 3.93, 4.03, 4.09, 4.2],
  // So flat above 10% that it tells little but whether the pack is nearly empty.
  lifepo4: [2.7, 3.07, 3.2, 3.24, 3.28, 3.29, 3.3, 3.31, 3.32, 3.33, 3.34, 3.4],
}

const COMMON_CELL_COUNTS = [2, 3, 4, 6, 8, 12, 14]
/** How far beyond its curve a cell may read: drained too deeply, or still on the charger. */
const UNDER_EMPTY_V = 0.3
const OVER_FULL_V: Record<Chemistry, number> = { lipo: 0.1, lihv: 0.1, 'li-ion': 0.1, lifepo4: 0.3 }

/** Null if the stated pack cannot have this voltage, or no common pack can. Of two that can, the fuller is taken. */
export function packOf(uav: Pick<UavProfile, 'cells' | 'chemistry'>, restingV: number): Pack | null {
  const chemistry = uav.chemistry ?? 'lipo'
  const curve = CELL_VOLTS[chemistry]
  const leastV = uav.cells === undefined ? curve[0] : curve[0] - UNDER_EMPTY_V
  const mostV = curve[curve.length - 1] + OVER_FULL_V[chemistry]
  const counts = uav.cells === undefined ? COMMON_CELL_COUNTS : [uav.cells]
  const cells = counts.find((count) => restingV >= count * leastV && restingV <= count * mostV)
  if (cells === undefined) return null
  return { cells, chemistry, isGuessed: uav.cells === undefined || uav.chemistry === undefined }
}

/** From 0 to 1. */
export function chargeAt({ cells, chemistry }: Pack, restingV: number): number {
  return interpolate(CELL_VOLTS[chemistry], CHARGES, restingV / cells)
}

export function restingVoltsAt({ cells, chemistry }: Pack, charge: number): number {
  return cells * interpolate(CHARGES, CELL_VOLTS[chemistry], charge)
}

/** As "6S LiPo". */
export function describePack({ cells, chemistry, isGuessed }: Pack): string {
  return `${cells}S ${CHEMISTRY_NAMES[chemistry]}${isGuessed ? ' (assumed)' : ''}`
}

/** Both lists rise. Beyond them, the nearer end holds. */
function interpolate(xs: number[], ys: number[], x: number): number {
  if (x <= xs[0]) return ys[0]
  for (const [index, [low, high]] of pairs(xs).entries()) {
    if (x <= high) return ys[index] + ((x - low) / (high - low)) * (ys[index + 1] - ys[index])
  }
  return ys[ys.length - 1]
}
