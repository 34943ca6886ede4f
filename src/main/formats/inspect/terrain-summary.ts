import type { Bounds } from '@shared/geo/bounds'
import { wrapped } from '../bounds'
import { rounded } from '../numbers'
import { Patch } from '../terrain/patch'
import type { Raster } from '../terrain/raster'

const SAMPLES_AT_A_TIME = 8_000_000

export interface RasterSummary {
  name: string
  columns: number
  rows: number
  spacingM: number
  /** Of the samples' centres. */
  bounds: Bounds
  /** Null where every sample is a void. */
  minM: number | null
  maxM: number | null
  voids: number
}

export async function summariseRaster(raster: Raster): Promise<RasterSummary> {
  const { name, columns, rows } = raster
  const { spacingM, bounds } = Patch.whole(raster)
  const bandRows = Math.ceil(SAMPLES_AT_A_TIME / columns)
  let [minM, maxM, voids] = [Infinity, -Infinity, 0]
  for (let top = 0; top < rows; top += bandRows) {
    for (const heightM of await raster.read({ left: 0, top, right: columns, bottom: Math.min(rows, top + bandRows) })) {
      if (Number.isNaN(heightM)) voids++
      if (heightM < minM) minM = heightM
      if (heightM > maxM) maxM = heightM
    }
  }
  const tenths = (heightM: number): number | null => (Number.isFinite(heightM) ? rounded(heightM, 1) : null)
  return { name, columns, rows, spacingM, bounds: wrapped(bounds), minM: tenths(minM), maxM: tenths(maxM), voids }
}
