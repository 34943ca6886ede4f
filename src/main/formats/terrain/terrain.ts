import { InputError } from '@shared/errors'
import { widened, type Bounds } from '@shared/geo/bounds'
import type { LatLon } from '@shared/geo/earth'
import { MAX_TERRAIN_NODES, type TerrainGrid } from '@shared/geo/terrain'
import { extentOf } from '../bounds'
import { unwrapLongitude } from '../degree-plane'
import type { InputFile } from '../input'
import { warnOnConsole, type ReadOptions } from '../read-options'
import { gridOf } from './grid'
import { joinTiles } from './mosaic'
import { Patch } from './patch'
import { coordinatesAt, type Raster } from './raster'
import { openRasters } from './rasters'

export interface TerrainOptions extends ReadOptions {
  around: LatLon[]
  marginM: number
}

/** The terrain in the box round some points, finest first. It is empty if the files know no ground there. */
export async function readTerrain(files: InputFile[], options: TerrainOptions): Promise<TerrainGrid[]> {
  const { around, marginM, warn = warnOnConsole } = options
  const rasters = await openRasters(files, options)
  if (rasters.length === 0)
    throw new InputError(
      `${files.at(0)?.name}: Terrain is read from GeoTIFF, Esri ASCII grids and SRTM .hgt files, and this is none of them.`,
    )
  if (around.length === 0) return []
  const site = widened(extentOf(around), marginM)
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
