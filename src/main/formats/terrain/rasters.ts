import { unpack } from '../archive'
import { blame, type InputFile } from '../input'
import type { ReadOptions } from '../read-options'
import { asciiGridRaster, isAsciiGrid } from './ascii-grid'
import { geoTiffRaster, isTiff } from './geotiff'
import { hgtRaster, isHgt } from './hgt'
import type { Raster } from './raster'
import { sidecarOf } from './sidecar'

/** Overviews and masks are TIFFs too. */
const SIDECAR = /\.(ovr|msk|aux)$/i

export function isTerrainFile(file: InputFile): boolean {
  return isHgt(file) || isAsciiGrid(file) || (isTiff(file) && !SIDECAR.test(file.name))
}

/** The rasters among the files, with none of their heights read yet. */
export async function openRasters(files: InputFile[], options: ReadOptions): Promise<Raster[]> {
  const rasters: Raster[] = []
  const all = unpack(files)
  for (const file of all.filter(isTerrainFile)) {
    const sidecar = sidecarOf(file, all, options)
    const opening = isTiff(file)
      ? geoTiffRaster(file, sidecar, options)
      : isHgt(file)
        ? hgtRaster(file, sidecar)
        : asciiGridRaster(file, all, sidecar, options)
    rasters.push(await opening.catch((error: unknown) => Promise.reject(blame(file.name, error))))
  }
  return rasters
}
