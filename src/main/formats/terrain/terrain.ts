import { InputError } from '@shared/errors'
import { wrapLongitude, type LatLon } from '@shared/geo/earth'
import { MAX_TERRAIN_NODES, type TerrainGrid } from '@shared/geo/terrain'
import { boundsOf, METRES_PER_DEGREE, parallelScale, withMargin, type Bounds } from '../bounds'
import { unwrapLongitude } from '../degree-plane'
import type { InputFile } from '../input'
import { MAX_TERRAIN_SAMPLES } from '../limits'
import { warnOnConsole, type ReadOptions, type Warn } from '../read-options'
import { joinTiles } from './mosaic'
import { Patch } from './patch'
import { coordinatesAt, type Raster } from './raster'
import { openRasters } from './rasters'
import { resample, type Layout } from './resample'

/** A small projected raster gets nodes twice as dense as its samples, which keeps it truer to them. */
const MAX_OVERSAMPLED_NODES = 1_000_000
/** Thinned further than this, terrain no longer says how high a landing place is. */
const MAX_THINNED_SPACING_M = 10

export interface TerrainOptions extends ReadOptions {
  around: LatLon[]
  marginM: number
}

/** The terrain in the box round some points, finest first. It is empty if the files know no ground there. */
export async function readTerrain(files: InputFile[], options: TerrainOptions): Promise<TerrainGrid[]> {
  const { around, marginM, warn = warnOnConsole } = options
  const rasters = await openRasters(files, options)
  if (rasters.length === 0)
    throw new InputError(`${files.at(0)?.name}: Terrain is read from GeoTIFF and SRTM .hgt files, and this is neither.`)
  if (around.length === 0) return []
  const site = withMargin(boundsOf(around), marginM)
  const reaching = rasters.map((raster) => turnedTowards(raster, site)).filter((raster) => Patch.under(raster, site))
  const patches = joinTiles(reaching).flatMap((raster) => Patch.under(raster, site) ?? [])
  const grids: TerrainGrid[] = []
  for (const patch of patches.sort((a, b) => a.spacingM - b.spacingM)) {
    const grid = await gridOf(patch, MAX_TERRAIN_NODES / patches.length, warn)
    const known = grid.heightsM.filter((heightM) => heightM !== null)
    if (known.length === 0) continue
    if (known.every((heightM) => heightM === 0))
      warn(`${grid.name}: Every height at the site is 0 m, which may stand for sea or no data.`)
    grids.push(grid)
  }
  return grids
}

/** The same raster, with its longitudes counted from the site's side of the date line. */
function turnedTowards(raster: Raster, { west, east }: Bounds): Raster {
  if (!raster.crs.isGeographic) return raster
  const { lattice, columns, rows } = raster
  const [centre] = coordinatesAt(lattice, columns / 2, rows / 2)
  const turn = 360 * Math.round((unwrapLongitude(centre, (west + east) / 2) - centre) / 360)
  return { ...raster, lattice: { ...lattice, origin: [lattice.origin[0] + turn, lattice.origin[1]] } }
}

async function gridOf(patch: Patch, maxNodes: number, warn: Warn): Promise<TerrainGrid> {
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
    heightsM: Array.from(heightsM, (heightM) => (Number.isNaN(heightM) ? null : Math.round(heightM * 10) / 10)),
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
