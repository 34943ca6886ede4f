import { InputError } from '@shared/errors'
import type { Bounds } from '@shared/geo/bounds'
import { wrapLongitude } from '@shared/geo/earth'
import type { TerrainGrid } from '@shared/geo/terrain'
import { METRES_PER_DEGREE, parallelScale } from '../bounds'
import { MAX_TERRAIN_SAMPLES } from '../limits'
import { rounded } from '../numbers'
import type { Warn } from '../read-options'
import type { Patch } from './patch'
import { coordinatesAt } from './raster'
import { resample, type Layout } from './resample'

/** A small projected raster gets nodes twice as dense as its samples, which keeps it truer to them. */
const MAX_OVERSAMPLED_NODES = 1_000_000
/** Thinned further than this, terrain no longer says how high a landing place is. */
const MAX_THINNED_SPACING_M = 10

/** The patch's own samples where they fit and lie on latitude and longitude, and resampled ones otherwise. */
export async function gridOf(patch: Patch, maxNodes: number, warn: Warn): Promise<TerrainGrid> {
  const { raster, window, columns, rows } = patch
  if (columns * rows > MAX_TERRAIN_SAMPLES) throw tooMuchGround(patch, MAX_TERRAIN_SAMPLES)
  const isKeptAsItIs = patch.isGrid && columns * rows <= maxNodes
  const layout = isKeptAsItIs ? ownLayout(patch) : newLayout(patch, maxNodes, warn)
  const samplesM = await raster.read(window)
  const heightsM = isKeptAsItIs ? samplesM : resample(patch, samplesM, layout)
  return {
    name: raster.name,
    ...layout,
    west: wrapLongitude(layout.west),
    heightsM: Array.from(heightsM, (heightM) => (Number.isNaN(heightM) ? null : rounded(heightM, 1))),
  }
}

function ownLayout({ raster: { lattice }, window, columns, rows }: Patch): Layout {
  const [west, north] = coordinatesAt(lattice, window.left, window.top)
  return { north, west, latStep: -lattice.rowStep[1], lonStep: lattice.columnStep[0], columns, rows }
}

function newLayout(patch: Patch, maxNodes: number, warn: Warn): Layout {
  const { bounds, spacingM: ownM } = patch
  const nodesAt = (spacingM: number): number => {
    const { columns, rows } = layoutOver(bounds, spacingM)
    return columns * rows
  }
  let spacingM = nodesAt(ownM / 2) <= Math.min(maxNodes, MAX_OVERSAMPLED_NODES) ? ownM / 2 : ownM
  while (nodesAt(spacingM) > maxNodes) spacingM *= 1.05
  if (spacingM > ownM) {
    if (spacingM > MAX_THINNED_SPACING_M) throw tooMuchGround(patch, maxNodes)
    warn(
      `${patch.raster.name}: Thinned from ${ownM.toPrecision(2)} m to ${spacingM.toPrecision(2)} m between heights. Peaks are kept.`,
    )
  }
  return layoutOver(bounds, spacingM)
}

function layoutOver({ west, south, east, north }: Bounds, spacingM: number): Layout {
  const step = spacingM / METRES_PER_DEGREE
  const rows = Math.ceil((north - south) / step) + 1
  const columns = Math.ceil(((east - west) * parallelScale((north + south) / 2)) / step) + 1
  return { north, west, latStep: (north - south) / (rows - 1), lonStep: (east - west) / (columns - 1), columns, rows }
}

function tooMuchGround({ raster }: Patch, limit: number): InputError {
  return new InputError(
    `${raster.name}: The site spans more than ${Math.floor(limit).toLocaleString('en')} of its heights, which is the limit. Plan distant fields apart, or use coarser terrain.`,
  )
}
